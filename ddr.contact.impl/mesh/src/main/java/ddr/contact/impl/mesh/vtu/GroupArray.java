package ddr.contact.impl.mesh.vtu;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The group of each cell of a piece. */
final class GroupArray {
    private static final String GMSH = "gmsh:physical";
    private static final List<String> USUAL_NAMES = List.of("attribute", "MaterialIDs", GMSH, "CellEntityIds");
    private static final int NAMES_SHOWN = 20;

    private final int[] tags;
    private final boolean zeroIsNone;

    /** Takes the array with the wanted name or, if that is empty, the first with a usual name. */
    GroupArray(Piece piece, String wanted, int cellCount, Values values) {
        Optional<Tag> array = (wanted.isEmpty() ? USUAL_NAMES : List.of(wanted))
                .stream()
                        .flatMap(name -> Piece.named(piece.cellData(), name).stream())
                        .findFirst();
        if (array.isEmpty() && !wanted.isEmpty()) {
            throw piece.tag()
                    .mistake(
                            "There is no cell array " + Tag.quoted(wanted) + " to take groups from. " + choices(piece));
        }
        tags = array.map(found -> values.integers(found, cellCount)).orElse(new int[0]);
        zeroIsNone = array.filter(found -> found.name().equalsIgnoreCase(GMSH)).isPresent();
    }

    static String absence(Piece piece) {
        return "The mesh has no groups: none of its cell arrays is called " + String.join(", ", USUAL_NAMES) + ". "
                + choices(piece);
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
