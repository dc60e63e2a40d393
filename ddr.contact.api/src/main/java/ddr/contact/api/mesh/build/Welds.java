package ddr.contact.api.mesh.build;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;

/** Which vertices become one, and the groups of faces that cause it. */
final class Welds {
    private final int[] standIns;
    private final Set<Integer> seams = new HashSet<>();

    Welds(int vertexCount) {
        standIns = IntStream.range(0, vertexCount).toArray();
    }

    void join(int one, int other) {
        int a = root(one);
        int b = root(other);
        standIns[Math.max(a, b)] = Math.min(a, b);
    }

    void markSeam(int tag) {
        seams.add(tag);
    }

    boolean isSeam(int tag) {
        return seams.contains(tag);
    }

    /** Returns for each vertex the one that stands for it: itself, or an earlier one at the same place. */
    int[] standIns() {
        // Each vertex points to an earlier one, so one pass in order reaches the roots.
        Arrays.setAll(standIns, vertex -> standIns[standIns[vertex]]);
        return standIns;
    }

    private int root(int vertex) {
        int at = vertex;
        while (standIns[at] != at) {
            standIns[at] = standIns[standIns[at]];
            at = standIns[at];
        }
        return at;
    }
}
