package ddr.contact.impl.accuracy.refine;

import ddr.contact.api.IndexLists;
import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A mesh whose cells can be cut one at a time. Cells share their faces, and a face or an edge that has been cut is replaced by its parts
 * whenever it is read. So a neighbour needs no update: it simply becomes a polyhedron with more faces.
 */
final class Subdivision {
    /** As a share of the levels in a cell: a vertex this near to a cut lies on it. */
    private static final double ON_CUT = 1e-5;

    final Mesh mesh;
    final List<Vector3> points = new ArrayList<>();
    final List<Part> cells = new ArrayList<>();

    /** The vertices and the edges on the rims of fractures. */
    final BitSet rimVertices = new BitSet();

    private final Set<Long> rimEdges = new HashSet<>();
    private final Map<Long, Integer> cutEdges = new HashMap<>();
    private final BitSet onCutEdge = new BitSet();

    /** A face, or one that has been cut into two. */
    static final class Panel {
        final int[] loop;

        /** The mesh's face that it is a part of, or -1. */
        final int origin;

        /** How many cuts it has come from. */
        final int depth;

        List<Panel> halves = List.of();

        Panel(int[] loop, int origin, int depth) {
            this.depth = depth;
            this.loop = loop;
            this.origin = origin;
        }
    }

    /** A cell, with the mesh's cell that it is a part of. */
    record Part(List<Panel> faces, int origin) {}

    Subdivision(Mesh mesh, int[] rim) {
        this.mesh = mesh;
        IntStream.range(0, mesh.vertexCount()).mapToObj(mesh::vertex).forEach(points::add);
        List<Panel> faces = IntStream.range(0, mesh.faceCount())
                .mapToObj(face -> new Panel(list(mesh.faceVertices(), face), face, 0))
                .toList();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            cells.add(new Part(
                    Arrays.stream(list(mesh.cellFaces(), cell))
                            .mapToObj(faces::get)
                            .toList(),
                    cell));
        }
        for (int edge : rim) {
            rimEdges.add(key(mesh.edgeVertex(edge, 0), mesh.edgeVertex(edge, 1)));
            rimVertices.set(mesh.edgeVertex(edge, 0));
            rimVertices.set(mesh.edgeVertex(edge, 1));
        }
    }

    static int[] list(IndexLists lists, int index) {
        int[] list = new int[lists.size(index)];
        Arrays.setAll(list, k -> lists.get(index, k));
        return list;
    }

    /** Returns the vertex at which an edge was cut, or -1. */
    int cutOf(int from, int to) {
        return onCutEdge.get(from) && onCutEdge.get(to) ? cutEdges.getOrDefault(key(from, to), -1) : -1;
    }

    /** Tells whether an edge joins two points of rims without lying on one. */
    boolean isChord(int from, int to) {
        return rimVertices.get(from) && rimVertices.get(to) && !rimEdges.contains(key(from, to));
    }

    /** Returns a cell's faces as they now are. */
    List<Panel> faces(int cell) {
        List<Panel> leaves = new ArrayList<>();
        addLeaves(cells.get(cell).faces, leaves);
        return leaves;
    }

    /** Returns a face's vertices as they now are. */
    int[] loop(Panel face) {
        int[] loop = face.loop;
        for (int k = 0; k < loop.length; ) {
            int middle = cutOf(loop[k], loop[(k + 1) % loop.length]);
            if (middle < 0) {
                k++;
            } else {
                loop = Arrays.copyOf(loop, loop.length + 1);
                System.arraycopy(loop, k + 1, loop, k + 2, loop.length - k - 2);
                loop[k + 1] = middle;
            }
        }
        return loop;
    }

    int[] vertices(int cell) {
        return faces(cell).stream()
                .flatMapToInt(face -> Arrays.stream(loop(face)))
                .distinct()
                .toArray();
    }

    /**
     * Cuts a cell where a level that is linear along its edges is zero. The part below keeps its number, and the other comes last. Tells
     * whether that could be done: in a cell that is not convex the cut may not be one polygon.
     */
    boolean cut(int cell, IntToDoubleFunction level) {
        Map<Integer, Double> levels = new HashMap<>();
        Arrays.stream(vertices(cell)).forEach(vertex -> levels.put(vertex, level.applyAsDouble(vertex)));
        double least =
                ON_CUT * levels.values().stream().mapToDouble(Math::abs).max().orElse(0);
        IntToDoubleFunction snapped =
                vertex -> Math.abs(levels.getOrDefault(vertex, 0.0)) <= least ? 0 : levels.getOrDefault(vertex, 0.0);
        List<Panel> faces = faces(cell);
        if (!faces.stream().allMatch(face -> cutsOnce(loop(face), snapped))) {
            return false;
        }
        faces.forEach(face -> cutEdges(loop(face), snapped));
        faces.forEach(face -> cutFace(face, snapped));
        List<Panel> below = new ArrayList<>();
        List<Panel> above = new ArrayList<>();
        faces(cell)
                .forEach(face -> (Arrays.stream(loop(face)).anyMatch(vertex -> snapped.applyAsDouble(vertex) < 0)
                                ? below
                                : above)
                        .add(face));
        int[] section = openRim(below);
        if (section.length < 3) {
            return false;
        }
        Panel wall = new Panel(section, -1, 0);
        below.add(wall);
        above.add(wall);
        cells.add(new Part(above, cells.get(cell).origin));
        cells.set(cell, new Part(below, cells.get(cell).origin));
        return true;
    }

    private static boolean cutsOnce(int[] loop, IntToDoubleFunction level) {
        double[] signs =
                Arrays.stream(loop).mapToDouble(level).map(Math::signum).toArray();
        int changes = 0;

        for (int k = 0; k < signs.length; k++) {
            changes += signs[k] != 0 && signs[k] != signs[(k + 1) % signs.length] ? 1 : 0;
        }
        boolean below = Arrays.stream(signs).anyMatch(sign -> sign < 0);
        boolean above = Arrays.stream(signs).anyMatch(sign -> sign > 0);
        return (below && above) ? changes == 2 : (below || above);
    }

    private void cutEdges(int[] loop, IntToDoubleFunction level) {
        for (int k = 0; k < loop.length; k++) {
            int from = loop[k];
            int to = loop[(k + 1) % loop.length];
            double before = level.applyAsDouble(from);
            double after = level.applyAsDouble(to);
            if (before * after < 0) {
                int middle = points.size();
                points.add(points.get(from)
                        .plus(points.get(to).minus(points.get(from)).times(before / (before - after))));
                cutEdges.put(key(from, to), middle);
                onCutEdge.set(from);
                onCutEdge.set(to);
                if (rimEdges.remove(key(from, to))) {
                    rimEdges.addAll(List.of(key(from, middle), key(middle, to)));
                    rimVertices.set(middle);
                }
            }
        }
    }

    private void cutFace(Panel face, IntToDoubleFunction level) {
        int[] loop = loop(face);
        int count = loop.length;
        IntPredicate isBelow = k -> level.applyAsDouble(loop[Math.floorMod(k, count)]) < 0;
        if (IntStream.range(0, count).anyMatch(isBelow)
                && Arrays.stream(loop).anyMatch(vertex -> level.applyAsDouble(vertex) > 0)) {
            int start = IntStream.range(0, count)
                    .filter(k -> !isBelow.test(k) && isBelow.test(k + 1))
                    .findFirst()
                    .orElseThrow();
            int end =
                    start + 1 + (int) IntStream.range(0, count).filter(isBelow).count();
            face.halves = Stream.of(IntStream.rangeClosed(start, end), IntStream.rangeClosed(end, start + count))
                    .map(part -> new Panel(part.map(k -> loop[k % count]).toArray(), face.origin, face.depth + 1))
                    .toList();
        }
    }

    /** Returns the loop of the edges that belong to one of some faces alone, or nothing unless they form one. */
    private int[] openRim(List<Panel> faces) {
        Map<Long, int[]> open = new LinkedHashMap<>();
        for (Panel face : faces) {
            int[] loop = loop(face);
            for (int k = 0; k < loop.length; k++) {
                int[] ends = {loop[k], loop[(k + 1) % loop.length]};
                if (open.remove(key(ends[0], ends[1])) == null) {
                    open.put(key(ends[0], ends[1]), ends);
                }
            }
        }
        List<int[]> left = new ArrayList<>(open.values());
        int[] rim = new int[left.size()];
        for (int k = 0; k < rim.length; k++) {
            int at = k == 0 ? left.get(0)[0] : rim[k - 1];
            Optional<int[]> next =
                    left.stream().filter(ends -> ends[0] == at || ends[1] == at).findFirst();
            if (next.isEmpty()) {
                return new int[0];
            }
            left.remove(next.get());
            rim[k] = next.get()[0] + next.get()[1] - at;
        }
        return Arrays.stream(rim).distinct().count() == rim.length ? rim : new int[0];
    }

    private static void addLeaves(List<Panel> faces, List<Panel> leaves) {
        for (Panel face : faces) {
            if (face.halves.isEmpty()) {
                leaves.add(face);
            } else {
                addLeaves(face.halves, leaves);
            }
        }
    }

    /** The odd factor keeps keys apart, and spreads their hashes. */
    private static long key(int one, int other) {
        return ((long) Math.min(one, other) << Integer.SIZE | Math.max(one, other)) * 0x9E3779B97F4A7C15L;
    }
}
