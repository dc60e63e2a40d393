package ddr.contact.impl.exodus;

import ddr.contact.api.InputException;
import ddr.contact.impl.text.Words;
import java.util.Locale;

/** The families of elements, with the corners of each side as the Exodus manual numbers them. */
enum ExodusElement {
    TETRAHEDRON(4, 6, "124 234 143 132"),
    HEXAHEDRON(8, 12, "1265 2376 3487 1584 1432 5678"),
    PRISM(6, 9, "1254 2365 1463 132 456"),
    PYRAMID(5, 8, "125 235 345 415 1432"),
    TRIANGLE(3, 0, "12 23 31"),
    QUADRILATERAL(4, 0, "12 23 34 41"),
    TRIANGULAR_SHELL(3, 0, "123 132 12 23 31"),
    SHELL(4, 0, "1234 1432 12 23 34 41"),
    BAR(2, 0, "12 21"),
    POINT(1, 0, "1");

    final int corners;

    /** The nodes on the edges of a quadratic cell, which follow its corners. */
    final int edges;

    private final String sides;

    ExodusElement(int corners, int edges, String sides) {
        this.corners = corners;
        this.edges = edges;
        this.sides = sides;
    }

    /** The first three letters name the family. */
    static ExodusElement of(String type, int nodes, boolean inSpace) {
        ExodusElement element =
                switch (type.substring(0, Math.min(3, type.length())).toUpperCase(Locale.ROOT)) {
                    case "TET" -> TETRAHEDRON;
                    case "HEX" -> HEXAHEDRON;
                    case "WED" -> PRISM;
                    case "PYR" -> PYRAMID;
                    case "TRI" -> inSpace ? TRIANGULAR_SHELL : TRIANGLE;
                    case "QUA" -> inSpace ? SHELL : QUADRILATERAL;
                    case "SHE" -> nodes == 2 ? BAR : nodes == 3 || nodes == 6 ? TRIANGULAR_SHELL : SHELL;
                    case "BAR", "BEA", "TRU", "EDG" -> BAR;
                    case "SPH", "CIR" -> POINT;
                    default ->
                        throw new InputException(
                                "Elements of the type " + Words.quote(type) + " are not read. Save polyhedra as .vtu.");
                };
        if (nodes < element.corners) {
            throw NetCdf.damaged("elements of the type " + Words.quote(type) + " have " + nodes + " nodes");
        }
        return element;
    }

    boolean hasVolume() {
        return edges > 0;
    }

    /** Takes the side's number, counted from 1. */
    int[] side(int number, int[] nodes) {
        String[] all = sides.split(" ");
        if (number < 1 || number > all.length) {
            throw NetCdf.damaged("a side set names side " + number + " of an element with " + all.length);
        }
        return all[number - 1].chars().map(digit -> nodes[digit - '1']).toArray();
    }
}
