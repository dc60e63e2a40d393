package ddr.contact.impl.mesh.vtu;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.io.MeshLoader;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.MeshBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Puts pieces together into one mesh. Each may belong to a named block, which becomes a group. */
public final class Grid {
    /** Single precision is too coarse when its steps pass this part of the model's size. */
    private static final double COARSE = 1e-5;

    private final MeshBuilder builder = new MeshBuilder();
    private final Cells cells = new Cells(builder);
    private final List<Part> parts = new ArrayList<>();
    private final String groupArray;
    private final Monitor monitor;

    /** Pieces repeat the points that they have in common. */
    private final Map<Vector3, Integer> pointsOfEarlierPieces = new HashMap<>();

    /** Blocks and masks have names alone, and get the tags above those of the group array. */
    private final Map<List<String>, Integer> namedTags = new HashMap<>();

    private int lastTag;
    private long firstLabel;

    /** Takes the loader's hints. */
    public Grid(Map<String, String> hints, Monitor monitor) {
        groupArray = hints.getOrDefault(MeshLoader.GROUP_ARRAY, "");
        this.monitor = monitor;
    }

    /** Adds a piece with the name of its block, which may be empty. */
    public void add(GridPiece piece, String block) {
        parts.add(new Part(piece, block));
    }

    /** Adds a warning to the mesh. */
    public void warn(String message) {
        builder.warning(message);
    }

    /** Builds the mesh. */
    public Mesh build() {
        List<Boolean> solid = parts.stream()
                .map(part -> parts.size() == 1 || part.piece.hasVolume())
                .toList();
        boolean inSpace = solid.contains(true);
        List<GroupArray> groups = IntStream.range(0, parts.size())
                .mapToObj(k -> new GroupArray(
                        parts.get(k).piece, groupArray, parts.get(k).block.isEmpty() || solid.get(k)))
                .toList();
        lastTag = groups.stream().mapToInt(GroupArray::largest).max().orElse(0);
        for (int k = 0; k < parts.size(); k++) {
            // A surface keeps its own points, so that the builder sews the rock where that is split along it.
            add(parts.get(k), groups.get(k), parts.size() > 1 && (solid.get(k) || !inSpace), solid.get(k) ? 3 : 2);
        }
        if (!cells.hasVolume() && !builder.isPlane()) {
            throw new InputException(
                    "The file has no volume cells: it is empty or a surface mesh. Use a mesh of the rock in 3D, or a 2D one in a plane of constant z.");
        }
        return builder.build(monitor);
    }

    private void add(Part part, GroupArray groups, boolean sharesPoints, int dimension) {
        int[] vertices = addPoints(part.piece, sharesPoints);
        int[] block = part.block.isEmpty() ? new int[0] : new int[] {tagOf(dimension, part.block, "block")};
        part.piece.forEachCell((cell, kind, type, lists) -> {
            for (int[] points : lists) {
                Arrays.setAll(points, k -> vertices[points[k]]);
            }
            int[] tags = Arrays.copyOf(block, block.length + (groups.covers(cell) ? 1 : 0));
            if (groups.covers(cell)) {
                tags[block.length] = groups.tag(cell);
            }
            cells.add(firstLabel + cell, tags, kind, lists);
        });
        firstLabel += part.piece.cellCount();
        PointMasks.of(part.piece).forEach((name, points) -> {
            int tag = tagOf(2, name, "mask");
            Arrays.stream(points).forEach(point -> builder.tagVertex(tag, vertices[point]));
        });
        if (part.block.isEmpty()) {
            groups.advice().ifPresent(builder::warning);
        }
    }

    private int tagOf(int dimension, String name, String kind) {
        int tag = namedTags.computeIfAbsent(List.of(kind + dimension, name), unused -> ++lastTag);
        builder.name(dimension, tag, name);
        return tag;
    }

    private int[] addPoints(GridPiece piece, boolean shared) {
        double[] xyz = piece.points();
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
        if (piece.piece.pointArray().get("type", "").equalsIgnoreCase("Float32") && isCoarse(xyz)) {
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

    private record Part(GridPiece piece, String block) {}
}
