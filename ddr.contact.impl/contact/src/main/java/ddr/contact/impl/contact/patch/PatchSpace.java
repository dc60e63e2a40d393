package ddr.contact.impl.contact.patch;

import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.linear.LinearSystem;
import ddr.contact.api.linear.NodeCondition;
import ddr.contact.impl.contact.discrete.Matrix3;
import ddr.contact.impl.contact.discrete.Nodal;
import ddr.contact.impl.contact.discrete.Scales;
import ddr.contact.impl.contact.load.StepLoads;
import ddr.contact.impl.contact.newton.NodeSpace;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The faces of a patch under a fixed load, with a dense factorisation as their linear solver. */
record PatchSpace(DMatrixRMaj stiffness, Scales scales, Forces forces) implements NodeSpace, LinearSystem {
    @Override
    public LinearSystem system() {
        return this;
    }

    @Override
    public int nodeCount() {
        return stiffness.numRows / 3;
    }

    @Override
    public int node(int face) {
        return face;
    }

    @Override
    public Forces load(StepLoads loads, double[] x) {
        return forces;
    }

    @Override
    public double[] expand(StepLoads loads, double[] x) {
        return x;
    }

    @Override
    public void multiply(double[] x, double[] product) {
        CommonOps_DDRM.mult(stiffness, DMatrixRMaj.wrap(x.length, 1, x), DMatrixRMaj.wrap(x.length, 1, product));
    }

    @Override
    public boolean takesTangents() {
        return true;
    }

    /** The two equations of a condition act in orthogonal directions, so their sum says the same as both. */
    @Override
    public Outcome solve(List<NodeCondition> conditions, double[] b, double[] x, double tolerance) {
        int size = b.length;
        double[][] rows = new double[size][size + 1];
        for (NodeCondition condition : conditions) {
            int at = 3 * condition.node();
            Matrix3 free = Matrix3.of(condition.free());
            double[] mix = free.times(Matrix3.IDENTITY.plus(Matrix3.of(condition.transfer())))
                    .toArray();
            double[] own = free.times(Matrix3.of(condition.spring()).plus(Matrix3.of(condition.tangent())))
                    .plus(Matrix3.IDENTITY.minus(free).times(stiffness.get(at, at)))
                    .toArray();
            for (int k = 0; k < mix.length; k++) {
                double[] row = rows[at + k / 3];
                for (int j = 0; j < size; j++) {
                    row[j] += mix[k] * stiffness.data[(at + k % 3) * size + j];
                }
                row[size] += mix[k] * b[at + k % 3];
                row[at + k % 3] += own[k];
            }
        }
        eliminate(rows, x);
        conditions.forEach(condition ->
                Nodal.set(x, condition.node(), Matrix3.of(condition.free()).times(Nodal.get(x, condition.node()))));
        return new Outcome(1, Double.isFinite(Nodal.squared(x)) ? 0 : Double.POSITIVE_INFINITY, LinearMethod.DIRECT);
    }

    @Override
    public void close() {}

    private static void eliminate(double[][] rows, double[] x) {
        int size = x.length;
        for (int k = 0; k < size; k++) {
            int best = k;
            for (int i = k + 1; i < size; i++) {
                best = Math.abs(rows[i][k]) > Math.abs(rows[best][k]) ? i : best;
            }
            double[] pivot = rows[best];
            rows[best] = rows[k];
            rows[k] = pivot;
            for (int i = k + 1; i < size; i++) {
                double[] row = rows[i];
                if (row[k] != 0) {
                    Patch.subtract(row[k] / pivot[k], pivot, row, k);
                }
            }
        }
        for (int k = size - 1; k >= 0; k--) {
            x[k] = rows[k][size];
            for (int j = k + 1; j < size; j++) {
                x[k] -= rows[k][j] * x[j];
            }
            x[k] /= rows[k][k];
        }
    }
}
