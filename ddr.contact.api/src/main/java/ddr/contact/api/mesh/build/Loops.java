package ddr.contact.api.mesh.build;

import java.util.Arrays;

/** Operations on the vertices around a face. */
public final class Loops {
    private Loops() {}

    static int[] pick(int[] values, int[] positions) {
        int[] picked = new int[positions.length];
        for (int k = 0; k < picked.length; k++) {
            picked[k] = values[positions[k]];
        }
        return picked;
    }

    public static int[] reversed(int[] loop) {
        int[] reversed = new int[loop.length];
        for (int k = 0; k < loop.length; k++) {
            reversed[k] = loop[loop.length - 1 - k];
        }
        return reversed;
    }

    static boolean repeats(int[] vertices) {
        for (int k = 1; k < vertices.length; k++) {
            for (int before = 0; before < k; before++) {
                if (vertices[before] == vertices[k]) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Drops the edges of no length. The result is empty if no proper polygon is left. */
    static int[] collapsed(int[] loop) {
        int[] kept = new int[loop.length];
        int count = 0;
        for (int k = 0; k < loop.length; k++) {
            if (loop[k] != loop[(k + 1) % loop.length]) {
                kept[count++] = loop[k];
            }
        }
        kept = Arrays.copyOf(kept, count);
        return count < 3 || repeats(kept) ? new int[0] : kept;
    }

    /** Returns the two triangles on either side of the diagonal from corner 0 or 1 of a quadrilateral. */
    public static int[][] halves(int[] quad, int corner) {
        return new int[][] {
            {quad[corner], quad[corner + 1], quad[corner + 2]}, {quad[corner], quad[corner + 2], quad[(corner + 3) % 4]}
        };
    }
}
