package ddr.contact.impl.mesh.vtu;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.mesh.MeshBuilder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One piece of an unstructured grid or of a polygonal surface, from any of VTK's formats. */
public final class GridPiece {
    private static final int MAX_CELLS_OF_ALL_DIMENSIONS = 10 * MeshBuilder.MAX_CELLS;
    private static final int MAX_COMPONENTS = 10_000;
    private static final int POLYGON = 7;

    /** The bits of {@code vtkGhostType} that mark a copy of another piece's cell, a cell that finer ones replace, and a hidden one. */
    private static final int NO_ROCK = 1 | 8 | 32;

    final Piece piece;
    final Values values;
    private final Monitor monitor;

    private GridPiece(Piece piece, Values values, Monitor monitor) {
        this.piece = piece;
        this.values = values;
        this.monitor = monitor;
    }

    /** Returns the pieces of an XML file that have cells. */
    public static List<GridPiece> parse(byte[] bytes, Monitor monitor) {
        VtuDocument document = new VtuDocument(bytes, monitor);
        Values values = new Values(document, monitor);
        return document.pieces.stream()
                .map(piece -> new GridPiece(piece, values, monitor))
                .filter(piece -> piece.cellCount() > 0)
                .toList();
    }

    /**
     * Returns a piece from arrays in memory.
     *
     * @param cells the arrays that describe the cells, by their names in the XML format
     * @param line where the cells start in their file
     */
    public static GridPiece of(
            double[] points, Map<String, double[]> cells, List<GridArray> arrays, int line, Monitor monitor) {
        BiFunction<Map<String, String>, double[], Tag> array =
                (attributes, values) -> new Tag("the array", attributes, line, new StringBuilder(), values);
        Function<Boolean, List<Tag>> data = onPoints -> arrays.stream()
                .filter(given -> given.onPoints() == onPoints)
                .map(given -> array.apply(
                        Map.of(
                                "Name",
                                given.name(),
                                "NumberOfComponents",
                                Integer.toString(given.components().size())),
                        given.values().get()))
                .toList();
        Tag grid = new Tag(
                "the grid",
                Map.of(
                        "NumberOfPoints",
                        Integer.toString(points.length / 3),
                        "NumberOfCells",
                        Integer.toString(cells.getOrDefault("types", new double[0]).length)),
                line,
                new StringBuilder());
        List<Tag> topology = cells.entrySet().stream()
                .map(entry -> array.apply(Map.of("Name", entry.getKey()), entry.getValue()))
                .toList();
        return new GridPiece(
                new Piece(grid, List.of(array.apply(Map.of(), points)), topology, data.apply(false), data.apply(true)),
                new Values(null, monitor),
                monitor);
    }

    /** Returns x, y and z of each point. */
    public double[] points() {
        return values.reals(piece.pointArray(), 3 * pointCount());
    }

    /** Returns the arrays on cells, and then those on points. */
    public List<GridArray> arrays() {
        return Stream.concat(
                        piece.cellData().stream().map(array -> array(array, false)),
                        piece.pointData().stream().map(array -> array(array, true)))
                .toList();
    }

    /** Hands over the faces of each cell of volume, or the one polygon of a cell of area, with its number in the piece. */
    public void forEachOutline(ObjIntConsumer<int[][]> taker) {
        forEachCell((cell, kind, type, lists) -> {
            for (int[][] outline : kind.outlines(lists)) {
                taker.accept(outline, cell);
            }
        });
    }

    int pointCount() {
        return piece.tag().count("NumberOfPoints", MeshBuilder.MAX_VERTICES);
    }

    int cellCount() {
        return piece.tag().count(isPolyData() ? "NumberOfPolys" : "NumberOfCells", MAX_CELLS_OF_ALL_DIMENSIONS);
    }

    /** Tells whether any cell has a volume. */
    boolean hasVolume() {
        return !isPolyData()
                && Arrays.stream(types())
                        .distinct()
                        .anyMatch(type ->
                                CellKind.of(type, piece.cellArray("types")).hasVolume());
    }

    void forEachCell(CellTaker taker) {
        int count = cellCount();
        int pointCount = pointCount();
        Runs points = new Runs(piece, "connectivity", "offsets", count, values);
        int[] types =
                isPolyData() ? IntStream.generate(() -> POLYGON).limit(count).toArray() : types();
        Tag typeArray = piece.cellArray(isPolyData() ? "offsets" : "types");
        Optional<int[]> ghosts =
                Piece.named(piece.cellData(), "vtkGhostType").map(array -> values.integers(array, count));
        PolyhedronFaces faces = null;
        for (int cell = 0; cell < count; cell++) {
            monitor.checkCancelled();
            CellKind kind = CellKind.of(types[cell], typeArray);
            if (kind == CellKind.IGNORED || (ghosts.isPresent() && (ghosts.get()[cell] & NO_ROCK) != 0)) {
                continue;
            }
            int[][] lists;
            if (kind == CellKind.POLYHEDRON) {
                faces = faces == null ? PolyhedronFaces.read(piece, count, values) : faces;
                lists = faces.of(cell);
            } else {
                lists = new int[][] {points.get(cell)};
                kind.requireFit(cell, types[cell], lists[0].length);
            }
            requirePoints(cell, lists, pointCount);
            taker.take(cell, kind, types[cell], lists);
        }
    }

    private int[] types() {
        return values.integers(piece.cellArray("types"), cellCount());
    }

    private boolean isPolyData() {
        if (!piece.tag().get("NumberOfStrips", "0").equals("0")) {
            throw piece.tag()
                    .mistake("The surface has triangle strips. Apply Triangulate in ParaView, and save it again.");
        }
        return piece.tag().attributes().containsKey("NumberOfPolys");
    }

    private GridArray array(Tag array, boolean onPoints) {
        int width =
                array.get("NumberOfComponents", "").isEmpty() ? 1 : array.count("NumberOfComponents", MAX_COMPONENTS);
        List<String> names = IntStream.range(0, width)
                .mapToObj(k -> array.get("ComponentName" + k, ""))
                .toList();
        return new GridArray(
                array.name(),
                onPoints,
                names,
                () -> values.reals(array, (int)
                        Math.min(Integer.MAX_VALUE, (long) width * (onPoints ? pointCount() : cellCount()))));
    }

    private static void requirePoints(int cell, int[][] lists, int pointCount) {
        for (int[] points : lists) {
            for (int point : points) {
                if (point < 0 || point >= pointCount) {
                    throw new InputException("Cell " + cell + " uses point " + point
                            + ", but the points are numbered 0 to " + (pointCount - 1) + ". Save the mesh again.");
                }
            }
        }
    }

    /** Takes the faces of a polyhedron, or the one list of points of any other cell. */
    @FunctionalInterface
    interface CellTaker {
        void take(int cell, CellKind kind, int type, int[][] lists);
    }
}
