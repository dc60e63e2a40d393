package ddr.contact.impl.contact.patch;

import ddr.contact.api.Vector3;
import ddr.contact.impl.contact.discrete.Nodal;
import ddr.contact.impl.contact.newton.NodeSpace;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * A few fracture faces, and the rock around them condensed onto them, with all else held still.
 *
 * @param rockNodes the other nodes that move
 * @param stiffness the force on the faces for their jumps
 * @param rows the lower triangle, in which each of the rock's unknowns has been eliminated from the rows above it
 */
record Patch(int[] faces, int[] rockNodes, DMatrixRMaj stiffness, double[][] rows) {
    /** Takes the matrix of the faces' nodes and then the rock's. There is no patch if the faces and the rim do not hold the rock. */
    static Optional<Patch> condense(int[] faces, int[] rockNodes, DMatrixRMaj matrix) {
        int split = 3 * faces.length;
        int size = matrix.numRows;
        double[][] rows = new double[size][];
        Arrays.setAll(rows, i -> Arrays.copyOfRange(matrix.data, i * size, i * size + i + 1));
        // The outermost nodes go first and fill in least. EJML's Cholesky cannot skip the zeros, and takes ten times as
        // long.
        for (int k = size - 1; k >= split; k--) {
            double[] pivot = rows[k];
            if (!(pivot[k] > 0)) {
                return Optional.empty();
            }
            for (int i = 0; i < k; i++) {
                if (pivot[i] != 0) {
                    subtract(pivot[i] / pivot[k], pivot, rows[i], 0);
                }
            }
        }
        DMatrixRMaj stiffness = new DMatrixRMaj(split, split);
        for (int i = 0; i < split; i++) {
            for (int j = 0; j <= i; j++) {
                stiffness.set(i, j, rows[i][j]);
                stiffness.set(j, i, rows[i][j]);
            }
        }
        return Optional.of(new Patch(faces, rockNodes, stiffness, rows));
    }

    /** Returns how each node moves with a change of the jumps. */
    Map<Integer, Vector3> motion(double[] change, NodeSpace space) {
        Map<Integer, Vector3> moves = new HashMap<>();
        for (int k = 0; k < faces.length; k++) {
            moves.put(space.node(faces[k]), Nodal.get(change, k));
        }
        double[] motion = Arrays.copyOf(change, rows.length);
        for (int k = change.length; k < motion.length; k++) {
            for (int j = 0; j < k; j++) {
                motion[k] -= rows[k][j] * motion[j];
            }
            motion[k] /= rows[k][k];
        }
        for (int k = 0; k < rockNodes.length; k++) {
            moves.put(rockNodes[k], Nodal.get(motion, faces.length + k));
        }
        return moves;
    }

    /** A loop in a small method of its own is compiled early, and to vector instructions. */
    static void subtract(double factor, double[] pivot, double[] row, int from) {
        for (int j = from; j < row.length; j++) {
            row[j] -= factor * pivot[j];
        }
    }
}
