package ddr.contact.api.mesh.build;

import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;

/**
 * Attaches surfaces that have vertices of their own to the cells' corners at the same places. Where several corners lie at one, the rock
 * was split along the surface, and they are joined.
 */
final class LooseSurfaces {
    /** As a share of the shortest edge at a vertex. */
    private static final double NEAR = 1e-4;

    /** Of a coordinate: the surface may be in single precision and the rock in double. */
    private static final double ROUNDING = 1.2e-7;

    /** No grid of cells is likely to lie across it, so few corners share a height along it. */
    private static final Vector3 SKEW = new Vector3(0.4358898943540674, 0.5656854249492380, 0.7);

    private LooseSurfaces() {}

    static void attach(MeshInput draft, Welds welds, Monitor monitor) {
        BitSet corners = draft.corners();
        int[] sorted = {};
        double[] heights = {};
        for (Map.Entry<Integer, Lists> group : draft.facesByTag.entrySet()) {
            Map<Integer, Double> loose = looseVertices(draft, group.getValue(), corners);
            if (sorted.length == 0 && !loose.isEmpty()) {
                sorted = corners.stream()
                        .boxed()
                        .sorted(Comparator.comparingDouble(
                                corner -> draft.at(corner).dot(SKEW)))
                        .mapToInt(corner -> corner)
                        .toArray();
                heights = Arrays.stream(sorted)
                        .mapToDouble(corner -> draft.at(corner).dot(SKEW))
                        .toArray();
            }
            for (Map.Entry<Integer, Double> vertex : loose.entrySet()) {
                monitor.checkCancelled();
                int[] found = near(draft, sorted, heights, draft.at(vertex.getKey()), vertex.getValue());
                Arrays.stream(found).forEach(corner -> welds.join(corner, vertex.getKey()));
                if (found.length > 1) {
                    welds.markSeam(group.getKey());
                }
            }
        }
    }

    /** Returns each with its shortest edge. */
    private static Map<Integer, Double> looseVertices(MeshInput draft, Lists faces, BitSet corners) {
        Map<Integer, Double> loose = new HashMap<>();
        for (int face = 0; face < faces.count(); face++) {
            int size = faces.size(face);
            for (int k = 0; k < size; k++) {
                int vertex = faces.get(face, k);
                for (int side = 1; side < size && !corners.get(vertex); side += Math.max(1, size - 2)) {
                    double length = draft.at(faces.get(face, (k + side) % size))
                            .minus(draft.at(vertex))
                            .norm();
                    if (length > 0) {
                        loose.merge(vertex, length, Math::min);
                    }
                }
            }
        }
        return loose;
    }

    private static int[] near(MeshInput draft, int[] sorted, double[] heights, Vector3 place, double edge) {
        double reach = Math.min(0.1 * edge, NEAR * edge + ROUNDING * place.norm());
        double height = place.dot(SKEW);
        int found = Arrays.binarySearch(heights, height - reach);
        Ints near = new Ints(2);
        for (int at = found < 0 ? -found - 1 : found; at < sorted.length && heights[at] <= height + reach; at++) {
            if (draft.at(sorted[at]).minus(place).norm() <= reach) {
                near.add(sorted[at]);
            }
        }
        return near.toArray();
    }
}
