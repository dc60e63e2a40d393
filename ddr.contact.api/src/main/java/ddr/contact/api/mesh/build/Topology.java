package ddr.contact.api.mesh.build;

import ddr.contact.api.Monitor;
import ddr.contact.api.mesh.CellShape;
import java.util.BitSet;

/** The cells of a draft, joined through plane faces. */
final class Topology {
    private static final int CANCEL_MASK = 0xff;

    final CellShape[] shapes;
    final Lists cellVertices;
    final Faces faces;

    /** Cells with a face that crosses itself. */
    final BitSet twisted = new BitSet();

    /** The faces as the cells gave them, and the triangles of those that had to be cut. */
    private final Faces given;

    private final int[][][] cuts;

    Topology(MeshInput draft, Points points, Monitor monitor) {
        int cellCount = draft.cells.count();
        shapes = new CellShape[cellCount];
        cellVertices = new Lists(cellCount, draft.cells.total());
        given = new Faces(cellCount, draft.cells.total() / 2 + draft.cells.total() / 32);
        for (int cell = 0; cell < cellCount; cell++) {
            pace(cell, monitor);
            add(cell, OrientedCell.of(draft, cell, points));
        }
        cuts = new int[given.count()][][];
        int added = cutFaces(points, monitor);
        faces = added == 0 ? given : matchPieces(given.count() + added, monitor);
    }

    /** Looks for cancellation at every so many items. */
    static void pace(int item, Monitor monitor) {
        if ((item & CANCEL_MASK) == 0) {
            monitor.checkCancelled();
        }
    }

    /** Returns the faces that make up a polygon, or none if it is no face of any cell. */
    int[] facesOf(int[] loop) {
        int face = given.find(loop);
        if (face >= 0 && cuts[face] != null) {
            return findAll(faces, cuts[face]);
        }
        int[] found = findAll(faces, loop);
        for (int corner = 0; corner < 2 && loop.length == 4 && found.length == 0; corner++) {
            found = findAll(faces, Loops.halves(loop, corner));
        }
        return found;
    }

    private void add(int cell, OrientedCell shell) {
        shapes[cell] = shell.shape;
        cellVertices.add(shell.vertices);
        for (int[] loop : shell.loops) {
            given.add(loop);
        }
        given.closeCell();
    }

    /** Returns how many faces the cuts add. */
    private int cutFaces(Points points, Monitor monitor) {
        int added = 0;
        boolean onlyTriangles = given.loops().total() == 3L * cuts.length;
        for (int face = 0; !onlyTriangles && face < cuts.length; face++) {
            if (given.loops().size(face) > 3) {
                monitor.checkCancelled();
                int[][] triangles = trianglesAcross(face);
                triangles = triangles.length > 0 ? triangles : trianglesIfWarped(face, points);
                if (triangles.length > 0) {
                    cuts[face] = triangles;
                    added += triangles.length - 1;
                }
            }
        }
        return added;
    }

    /** Returns the two triangles that other cells put against a quadrilateral, or none. */
    private int[][] trianglesAcross(int face) {
        for (int corner = 0; corner < 2 && given.loops().size(face) == 4 && given.cell(face, 1) < 0; corner++) {
            int[][] halves = Loops.halves(given.loops().copy(face), corner);
            int[] found = findAll(given, halves);
            if (found.length > 0 && given.cell(found[0], 1) < 0 && given.cell(found[1], 1) < 0) {
                return halves;
            }
        }
        return new int[0][];
    }

    private int[][] trianglesIfWarped(int face, Points points) {
        SpatialPolygon polygon = new SpatialPolygon(points, given.loops().copy(face));
        int cell = given.cell(face, 0);
        boolean warped = polygon.isWarped(
                points.reach(cellVertices.indices, cellVertices.starts[cell], cellVertices.starts[cell + 1]));
        int[][] triangles = warped ? polygon.triangles() : new int[0][];
        if ((warped && triangles.length == 0) || polygon.crossesItself()) {
            twisted.set(cell);
        }
        return triangles;
    }

    private Faces matchPieces(int expectedFaces, Monitor monitor) {
        Faces pieces = new Faces(shapes.length, expectedFaces);
        for (int cell = 0; cell < shapes.length; cell++) {
            pace(cell, monitor);
            for (int face : given.ofCells.copy(cell)) {
                if (cuts[face] != null) {
                    shapes[cell] = CellShape.POLYHEDRON;
                }
                for (int[] loop : cuts[face] != null
                        ? cuts[face]
                        : new int[][] {given.loops().copy(face)}) {
                    pieces.add(given.cell(face, 0) == cell ? loop : Loops.reversed(loop));
                }
            }
            pieces.closeCell();
        }
        return pieces;
    }

    private static int[] findAll(Faces among, int[]... loops) {
        int[] found = new int[loops.length];
        for (int k = 0; k < loops.length; k++) {
            found[k] = among.find(loops[k]);
            if (found[k] < 0) {
                return new int[0];
            }
        }
        return found;
    }
}
