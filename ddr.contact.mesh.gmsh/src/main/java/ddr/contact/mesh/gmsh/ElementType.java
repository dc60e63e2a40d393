package ddr.contact.mesh.gmsh;

import java.util.HashMap;
import java.util.Map;

/** One of Gmsh's numbered element types. Its nodes are the corners, then those on the edges, then the rest. */
record ElementType(ElementFamily family, int edgeNodes, int nodes) {
    private static final Map<Integer, ElementType> BY_NUMBER = table();

    static ElementType of(int number, Input input) {
        ElementType type = BY_NUMBER.get(number);
        if (type == null) {
            throw input.mistake("Element type " + number
                    + " is not supported. Use tetrahedra, hexahedra, prisms and pyramids of any order,"
                    + " or a .vtu file for general polyhedra.");
        }
        return type;
    }

    private static Map<Integer, ElementType> table() {
        Map<Integer, ElementType> types = new HashMap<>();
        complete(types, ElementFamily.POINT, 15);
        complete(types, ElementFamily.TRIHEDRON, 140);
        complete(types, ElementFamily.LINE, 1, 8, 26, 27, 28, 62, 63, 64, 65, 66);
        complete(types, ElementFamily.TRIANGLE, 2, 9, 21, 23, 25, 42, 43, 44, 45, 46);
        complete(types, ElementFamily.QUADRANGLE, 3, 10, 36, 37, 38, 47, 48, 49, 50, 51);
        complete(types, ElementFamily.TETRAHEDRON, 4, 11, 29, 30, 31, 71, 72, 73, 74, 75);
        complete(types, ElementFamily.HEXAHEDRON, 5, 12, 92, 93, 94, 95, 96, 97, 98);
        complete(types, ElementFamily.PRISM, 6, 13, 90, 91, 106, 107, 108, 109, 110);
        complete(types, ElementFamily.PYRAMID, 7, 14, 118, 119, 120, 121, 122, 123, 124);
        incomplete(types, ElementFamily.TRIANGLE, 3, 20, 22, 24, 52, 53, 54, 55, 56);
        incomplete(types, ElementFamily.QUADRANGLE, 2, 16, 39, 40, 41, 57, 58, 59, 60, 61);
        incomplete(types, ElementFamily.TETRAHEDRON, 3, 137, 32, 33, 79, 80, 81, 82, 83);
        incomplete(types, ElementFamily.HEXAHEDRON, 2, 17, 99, 100, 101, 102, 103, 104, 105);
        incomplete(types, ElementFamily.PRISM, 2, 18, 111, 112, 113, 114, 115, 116, 117);
        incomplete(types, ElementFamily.PYRAMID, 2, 19, 125, 126, 127, 128, 129, 130, 131);
        return Map.copyOf(types);
    }

    /** Takes the type numbers of orders 1, 2 and so on. */
    private static void complete(Map<Integer, ElementType> types, ElementFamily family, int... numbers) {
        for (int k = 0; k < numbers.length; k++) {
            types.put(numbers[k], new ElementType(family, k * family.edges, family.nodes(k + 1)));
        }
    }

    /** Takes the numbers of the types that have nodes on their edges only, by rising order. */
    private static void incomplete(
            Map<Integer, ElementType> types, ElementFamily family, int firstOrder, int... numbers) {
        for (int k = 0; k < numbers.length; k++) {
            int edgeNodes = (firstOrder + k - 1) * family.edges;
            types.put(numbers[k], new ElementType(family, edgeNodes, family.corners + edgeNodes));
        }
    }
}
