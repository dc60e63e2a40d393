package ddr.contact.impl.abaqus;

import ddr.contact.api.mesh.CellShape;
import ddr.contact.impl.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A type of element.
 *
 * @param sides the corners of S1, S2 and so on, as the Abaqus element library numbers them
 */
record AbaqusElement(int dimension, int nodes, int corners, String sides) {
    private static final Pattern SOLID = Pattern.compile("(?:D?C3D|AC3D|COH3D|GK3D|SC|CSS)(\\d\\d?).*");
    private static final Pattern SHEET = Pattern.compile("(?:CPEG?|CPS|DC2D|COH2D|M3D|SFM3D|R3D|STRI|DS|S)(\\d).*");
    private static final Pattern BAR = Pattern.compile("(?:T[23]D|R2D)([23]).*|B[23]([123]).*");
    private static final Map<Integer, Integer> SOLID_CORNERS =
            Map.of(4, 4, 10, 4, 5, 5, 6, 6, 15, 6, 8, 8, 20, 8, 27, 8);
    private static final Map<Integer, String> SOLID_SIDES = Map.of(
            4,
            "123 142 243 341",
            5,
            "1234 152 253 354 451",
            6,
            "123 465 1452 2563 3641",
            8,
            "1234 5876 1562 2673 3784 4851");

    /** Returns nothing for a spring, a mass or the like, and refuses a type whose omission could leave a hole in the rock. */
    static Optional<AbaqusElement> of(Card card) {
        String type = Card.key(card.require("TYPE"));
        Matcher solid = SOLID.matcher(type);
        Matcher sheet = SHEET.matcher(type);
        Matcher bar = BAR.matcher(type);
        if (solid.matches()) {
            // The pore pressure nodes of a cohesive element follow those of its walls.
            int nodes = Integer.parseInt(solid.group(1));
            Integer corners = SOLID_CORNERS.get(nodes);
            if (corners != null) {
                return Optional.of(new AbaqusElement(
                        3,
                        type.matches("COH.*P") ? nodes * 3 / 2 : nodes,
                        corners,
                        SOLID_SIDES.getOrDefault(corners, "")));
            }
        } else if (sheet.matches() && "34689".contains(sheet.group(1))) {
            int nodes = Integer.parseInt(sheet.group(1));
            boolean triangle = nodes == 3 || nodes == 6;
            return Optional.of(new AbaqusElement(
                    2, type.matches("COH.*P") ? 6 : nodes, triangle ? 3 : 4, triangle ? "12 23 31" : "12 23 34 41"));
        } else if (bar.matches()) {
            return Optional.of(
                    new AbaqusElement(1, "3".equals(bar.group(1)) || "2".equals(bar.group(2)) ? 3 : 2, 2, ""));
        } else if (type.matches("(SPRING|DASHPOT|MASS|ROTARYI|CONN|GAP|DCOUP).*")) {
            return Optional.empty();
        }
        throw card.mistake("Elements of the type " + Words.quote(type)
                + " are not read. Use solid or plane elements, such as C3D8, C3D10 or CPE4.");
    }

    CellShape shape() {
        return switch (corners) {
            case 4 -> CellShape.TETRAHEDRON;
            case 5 -> CellShape.PYRAMID;
            case 6 -> CellShape.PRISM;
            default -> CellShape.HEXAHEDRON;
        };
    }

    /** The middle node of a quadratic bar comes second. */
    int[] cornersOf(int[] vertices) {
        return dimension == 1 ? new int[] {vertices[0], vertices[nodes - 1]} : Arrays.copyOf(vertices, corners);
    }

    List<int[]> sidesOf(int[] vertices) {
        return sides.isEmpty()
                ? List.of()
                : Arrays.stream(sides.split(" "))
                        .map(side ->
                                side.chars().map(digit -> vertices[digit - '1']).toArray())
                        .toList();
    }
}
