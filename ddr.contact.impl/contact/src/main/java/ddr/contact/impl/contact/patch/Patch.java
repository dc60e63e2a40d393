package ddr.contact.impl.contact.patch;

import ddr.contact.api.Vector3;
import ddr.contact.impl.contact.discrete.Nodal;
import ddr.contact.impl.contact.newton.NodeSpace;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/**
 * A few fracture faces, and the rock around them condensed onto them, with all else held still.
 *
 * @param rockNodes the other nodes that move
 * @param stiffness the force on the faces for their jumps
 * @param following minus the motion of the rock's nodes for those jumps
 */
record Patch(int[] faces, int[] rockNodes, DMatrixRMaj stiffness, DMatrixRMaj following) {
    /** Takes the matrix of the faces' nodes and then the rock's. There is no patch if the faces and the rim do not hold the rock. */
    static Optional<Patch> condense(int[] faces, int[] rockNodes, DMatrixRMaj matrix) {
        int split = 3 * faces.length;
        int size = matrix.numRows;
        DMatrixRMaj stiffness = CommonOps_DDRM.extract(matrix, 0, split, 0, split);
        DMatrixRMaj following = new DMatrixRMaj(size - split, split);
        if (size > split) {
            DMatrixRMaj factor = CommonOps_DDRM.extract(matrix, split, size, split, size);
            if (!new CholeskyDecompositionInner_DDRM(true).decompose(factor)) {
                return Optional.empty();
            }
            DMatrixRMaj coupling = CommonOps_DDRM.extract(matrix, 0, split, split, size);
            double[] column = new double[size - split];
            for (int j = 0; j < split; j++) {
                System.arraycopy(coupling.data, j * column.length, column, 0, column.length);
                TriangularSolver_DDRM.solveL(factor.data, column, column.length);
                TriangularSolver_DDRM.solveTranL(factor.data, column, column.length);
                for (int i = 0; i < column.length; i++) {
                    following.unsafe_set(i, j, column[i]);
                }
            }
            CommonOps_DDRM.multAdd(-1, coupling, following, stiffness);
        }
        return Optional.of(new Patch(faces, rockNodes, stiffness, following));
    }

    /** Returns how each node moves with a change of the jumps. */
    Map<Integer, Vector3> motion(double[] change, NodeSpace space) {
        Map<Integer, Vector3> moves = new HashMap<>();
        for (int k = 0; k < faces.length; k++) {
            moves.put(space.node(faces[k]), Nodal.get(change, k));
        }
        DMatrixRMaj motion = new DMatrixRMaj(following.numRows, 1);
        CommonOps_DDRM.mult(-1, following, DMatrixRMaj.wrap(change.length, 1, change), motion);
        for (int k = 0; k < rockNodes.length; k++) {
            moves.put(rockNodes[k], Nodal.get(motion.data, k));
        }
        return moves;
    }
}
