package ddr.contact.impl.mesh.vtu;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The group of each cell of a piece. */
final class GroupArray {
    private static final String GMSH = "gmsh:physical";
    private static final List<String> USUAL_NAMES = List.of("attribute", "MaterialIDs", GMSH, "CellEntityIds");
    private static final int NAMES_SHOWN = 20;

    private final Piece piece;
    private final int[] tags;
    private final boolean zeroIsNone;

    /** Takes the array with the wanted name or, if that is empty, the first with a usual name. */
    GroupArray(GridPiece grid, String wanted, boolean required) {
        piece = grid.piece;
        Optional<Tag> array = (wanted.isEmpty() ? USUAL_NAMES : List.of(wanted))
                .stream()
                        .flatMap(name -> Piece.named(piece.cellData(), name).stream())
                        .findFirst();
        if (array.isEmpty() && !wanted.isEmpty() && required) {
            throw piece.tag()
                    .mistake(
                            "There is no cell array " + Tag.quoted(wanted) + " to take groups from. " + choices(piece));
        }
        tags = array.map(found -> grid.values.integers(found, grid.cellCount())).orElse(new int[0]);
        zeroIsNone = array.filter(found -> found.name().equalsIgnoreCase(GMSH)).isPresent();
    }

    /** Points to the arrays that could hold groups, if none was taken. */
    Optional<String> advice() {
        return isAbsent()
                        && piece.cellData().stream()
                                .anyMatch(array -> array.get("type", "Int").contains("Int")
                                        && !array.name().matches("(?i)vtk.*|.*global_?ids.*"))
                ? Optional.of("The mesh has no groups: none of its cell arrays is called "
                        + String.join(", ", USUAL_NAMES) + ". " + choices(piece))
                : Optional.empty();
    }

    /** Leaves room above for further tags. */
    int largest() {
        return Arrays.stream(tags)
                .filter(tag -> tag < Integer.MAX_VALUE / 2)
                .max()
                .orElse(0);
    }

    boolean isAbsent() {
        return tags.length == 0;
    }

    boolean covers(int cell) {
        return !isAbsent() && !(zeroIsNone && tags[cell] == 0);
    }

    int tag(int cell) {
        return tags[cell];
    }

    private static String choices(Piece piece) {
        String names = piece.cellData().stream()
                .limit(NAMES_SHOWN)
                .map(array -> Tag.quoted(array.name()))
                .collect(Collectors.joining(", "));
        return names.isEmpty()
                ? "Add a cell array of integers."
                : "Set group_array in the case to one of " + names + ".";
    }
}
