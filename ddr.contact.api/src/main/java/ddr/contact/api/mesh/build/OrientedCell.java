package ddr.contact.api.mesh.build;

import ddr.contact.api.IndexLists;
import ddr.contact.api.InputException;
import ddr.contact.api.mesh.CellShape;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** One cell, with its faces turning anticlockwise from outside. */
final class OrientedCell {
    final CellShape shape;
    final int[] vertices;
    final int[][] loops;

    private OrientedCell(CellShape shape, int[] vertices, int[][] loops) {
        this.shape = shape;
        this.vertices = vertices;
        this.loops = loops;
    }

    static OrientedCell of(MeshInput draft, int cell, Points points) {
        CellShape shape = draft.shapes.get(cell);
        int[] entries = draft.cells.copy(cell);
        if (shape == CellShape.POLYHEDRON) {
            int[][] loops = new int[entries.length][];
            Arrays.setAll(loops, k -> points.renumbered(draft.polygons.copy(entries[k])));
            return polyhedron(loops, points, draft.labels[cell]);
        }
        StandardCell standard = StandardCell.of(shape);
        int[] vertices = points.renumbered(entries);
        int[][] loops = standard.faces(vertices);
        if (Loops.repeats(vertices)) {
            return polyhedron(loops, points, draft.labels[cell]);
        }
        // One face and the vertex opposite it settle a tetrahedron, at a quarter of the cost.
        if (shape == CellShape.TETRAHEDRON
                ? points.height(vertices[0], vertices[3], points.areaVector(loops[0])) > 0
                : points.isInsideOut(loops)) {
            vertices = standard.mirrored(vertices);
            loops = standard.faces(vertices);
        }
        return new OrientedCell(shape, vertices, loops);
    }

    private static OrientedCell polyhedron(int[][] given, Points points, long label) {
        int[][] loops = Arrays.stream(given)
                .map(Loops::collapsed)
                .filter(loop -> loop.length > 0)
                .toArray(int[][]::new);
        if (loops.length < 4) {
            throw new InputException(
                    "Element " + label + " is degenerate: it has fewer than four proper faces, and so zero volume."
                            + " Remove it, or mesh again.");
        }
        int[] vertices = distinctVertices(loops);
        if (vertices.length != distinctVertices(given).length || !turnAlike(loops)) {
            throw new InputException(
                    "The faces of element " + label + " do not enclose one volume. Each of its edges must belong to"
                            + " exactly two of its faces, and a face must list every node on its edges, once.");
        }
        if (points.isInsideOut(loops)) {
            Arrays.setAll(loops, k -> Loops.reversed(loops[k]));
        }
        return new OrientedCell(CellShape.POLYHEDRON, vertices, loops);
    }

    private static int[] distinctVertices(int[][] loops) {
        return Arrays.stream(loops).flatMapToInt(Arrays::stream).distinct().toArray();
    }

    /** Reverses faces until neighbours run along their edge in opposite directions; false if they form no single closed surface. */
    private static boolean turnAlike(int[][] loops) {
        VertexSets edges = new VertexSets(3 * loops.length, 6 * loops.length);
        Lists uses = new Lists(loops.length, 6 * loops.length);
        for (int[] loop : loops) {
            for (int k = 0; k < loop.length; k++) {
                uses.append(edges.intern(new int[] {loop[k], loop[(k + 1) % loop.length]}));
            }
            uses.close();
        }
        IndexLists facesOfEdges = uses.freeze().transpose(edges.lists().count());
        int[] senses = new int[loops.length];
        senses[0] = 1;
        Deque<Integer> pending = new ArrayDeque<>();
        pending.add(0);
        while (!pending.isEmpty()) {
            int face = pending.remove();
            for (int k = 0; k < loops[face].length; k++) {
                int edge = uses.get(face, k);
                if (facesOfEdges.size(edge) != 2) {
                    return false;
                }
                int other = facesOfEdges.get(edge, 0) + facesOfEdges.get(edge, 1) - face;
                int sense = loops[other][uses.indexOf(other, edge)] == loops[face][k] ? -senses[face] : senses[face];
                if (senses[other] == 0) {
                    senses[other] = sense;
                    pending.add(other);
                } else if (senses[other] != sense) {
                    return false;
                }
            }
        }
        Arrays.setAll(loops, face -> senses[face] < 0 ? Loops.reversed(loops[face]) : loops[face]);
        return Arrays.stream(senses).allMatch(sense -> sense != 0);
    }
}
