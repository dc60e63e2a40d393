package ddr.contact.impl.mesh.vtu;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.MeshBuilder;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Puts the pieces of a file together into one mesh. */
final class Grid {
    private static final int MAX_CELLS_OF_ALL_DIMENSIONS = 10 * MeshBuilder.MAX_CELLS;

    /** The bits of {@code vtkGhostType} that mark a copy of another piece's cell, a cell that finer ones replace, and a hidden one. */
    private static final int NO_ROCK = 1 | 8 | 32;

    /** Single precision is too coarse when its steps pass this part of the model's size. */
    private static final double COARSE = 1e-5;

    private final MeshBuilder builder = new MeshBuilder();
    private final Cells cells = new Cells(builder);
    private final String groupArray;
    private final Monitor monitor;

    /** Pieces repeat the points that they have in common. */
    private final Map<Vector3, Integer> pointsOfEarlierPieces = new HashMap<>();

    private long firstLabel;

    Grid(String groupArray, Monitor monitor) {
        this.groupArray = groupArray;
        this.monitor = monitor;
    }

    void add(VtuDocument document) {
        Values values = new Values(document, monitor);
        for (Piece piece : document.pieces) {
            int cellCount = piece.tag().count("NumberOfCells", MAX_CELLS_OF_ALL_DIMENSIONS);
            if (cellCount > 0) {
                addCells(piece, cellCount, addPoints(piece, values, document.pieces.size() > 1), values);
                firstLabel += cellCount;
            }
        }
    }

    Mesh build() {
        if (!cells.hasVolume() && !builder.isPlane()) {
            throw new InputException(
                    "The file has no volume cells: it is empty or a surface mesh. Use a mesh of the rock in 3D, or a 2D one in a plane of constant z.");
        }
        return builder.build(monitor);
    }

    private int[] addPoints(Piece piece, Values values, boolean shared) {
        Tag array = piece.pointArray();
        double[] xyz = values.reals(array, 3 * piece.tag().count("NumberOfPoints", MeshBuilder.MAX_VERTICES));
        int[] vertices = new int[xyz.length / 3];
        Map<Vector3, Integer> added = new HashMap<>();
        for (int point = 0; point < vertices.length; point++) {
            monitor.checkCancelled();
            // Adding zero turns -0 into 0.
            Vector3 place = Vector3.of(xyz, 3 * point).plus(Vector3.ZERO);
            Integer earlier = shared ? pointsOfEarlierPieces.get(place) : null;
            vertices[point] = earlier != null ? earlier : builder.addVertex(place.x(), place.y(), place.z());
            if (shared) {
                added.putIfAbsent(place, vertices[point]);
            }
        }
        pointsOfEarlierPieces.putAll(added);
        if (array.get("type", "").equalsIgnoreCase("Float32") && isCoarse(xyz)) {
            builder.warning(
                    "The points are Float32, which may be too coarse for a model so far from the origin. Save them as Float64.");
        }
        return vertices;
    }

    private static boolean isCoarse(double[] xyz) {
        double farthest = 0;
        double size = 0;
        for (int k = 0; k < xyz.length; k++) {
            farthest = Math.max(farthest, Math.abs(xyz[k]));
            size = Math.max(size, Math.abs(xyz[k] - xyz[k % 3]));
        }
        return Math.ulp((float) farthest) > COARSE * size;
    }

    private void addCells(Piece piece, int count, int[] vertices, Values values) {
        Tag typeArray = piece.cellArray("types");
        int[] types = values.integers(typeArray, count);
        Runs points = new Runs(piece, "connectivity", "offsets", count, values);
        GroupArray groups = new GroupArray(piece, groupArray, count, values);
        Optional<int[]> ghosts =
                Piece.named(piece.cellData(), "vtkGhostType").map(array -> values.integers(array, count));
        PolyhedronFaces faces = null;
        for (int cell = 0; cell < count; cell++) {
            monitor.checkCancelled();
            CellKind kind = CellKind.of(types[cell], typeArray);
            if (kind == CellKind.IGNORED || (ghosts.isPresent() && (ghosts.get()[cell] & NO_ROCK) != 0)) {
                continue;
            }
            Cells.Entry entry =
                    new Cells.Entry(firstLabel + cell, groups.covers(cell), groups.covers(cell) ? groups.tag(cell) : 0);
            if (kind == CellKind.POLYHEDRON) {
                faces = faces == null ? PolyhedronFaces.read(piece, count, values) : faces;
                cells.addPolyhedron(entry, renumber(entry, vertices, faces.of(cell)));
            } else {
                cells.add(entry, kind, types[cell], renumber(entry, vertices, points.get(cell))[0]);
            }
        }
        if (groups.isAbsent()) {
            builder.warning(GroupArray.absence(piece));
        }
    }

    /** Turns the points of a piece into vertices, in place. */
    private static int[][] renumber(Cells.Entry entry, int[] vertices, int[]... lists) {
        for (int[] points : lists) {
            for (int k = 0; k < points.length; k++) {
                if (points[k] < 0 || points[k] >= vertices.length) {
                    throw new InputException("Cell " + entry.label() + " uses point " + points[k]
                            + ", but the points are numbered 0 to " + (vertices.length - 1) + ". Save the mesh again.");
                }
                points[k] = vertices[points[k]];
            }
        }
        return lists;
    }
}
