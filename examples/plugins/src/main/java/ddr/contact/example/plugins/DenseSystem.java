package ddr.contact.example.plugins;

import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.linear.LinearSystem;
import ddr.contact.api.linear.NodeCondition;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** A dense stiffness matrix, factorised anew for each solve. */
record DenseSystem(RealMatrix stiffness) implements LinearSystem {
    private static final double SMALLEST_RELATIVE_PIVOT = 1e-13;

    @Override
    public void multiply(double[] x, double[] product) {
        System.arraycopy(stiffness.operate(x), 0, product, 0, x.length);
    }

    @Override
    public Outcome solve(List<NodeCondition> conditions, double[] b, double[] x, double tolerance) {
        RealMatrix matrix = stiffness.copy();
        RealVector right = MatrixUtils.createRealVector(b);
        double scale = stiffness.getNorm();
        conditions.forEach(condition -> impose(condition, scale, matrix, right));
        DecompositionSolver lu = new LUDecomposition(matrix, SMALLEST_RELATIVE_PIVOT * scale).getSolver();
        if (!lu.isNonSingular()) {
            Arrays.fill(x, 0);
            return new Outcome(1, Double.POSITIVE_INFINITY, LinearMethod.DIRECT);
        }
        RealVector solution = lu.solve(right);
        System.arraycopy(solution.toArray(), 0, x, 0, b.length);
        double residual = right.getDistance(matrix.operate(solution));
        return new Outcome(1, residual == 0 ? 0 : residual / right.getNorm(), LinearMethod.DIRECT);
    }

    /** The two equations of a condition act in orthogonal directions, so their sum says the same as both. */
    private static void impose(NodeCondition condition, double scale, RealMatrix matrix, RealVector right) {
        int at = 3 * condition.node();
        RealMatrix identity = MatrixUtils.createRealIdentityMatrix(3);
        RealMatrix free = block(condition.free());
        RealMatrix mix = free.multiply(identity.add(block(condition.transfer())));
        RealMatrix rows = mix.multiply(matrix.getSubMatrix(at, at + 2, 0, matrix.getColumnDimension() - 1));
        RealMatrix diagonal = rows.getSubMatrix(0, 2, at, at + 2)
                .add(free.multiply(block(condition.spring())))
                .add(identity.subtract(free).scalarMultiply(scale));
        matrix.setSubMatrix(rows.getData(), at, 0);
        matrix.setSubMatrix(diagonal.getData(), at, at);
        right.setSubVector(at, mix.operate(right.getSubVector(at, 3)));
    }

    private static RealMatrix block(double[] m) {
        return MatrixUtils.createRealMatrix(
                new double[][] {{m[0], m[1], m[2]}, {m[3], m[4], m[5]}, {m[6], m[7], m[8]}});
    }

    @Override
    public void close() {}
}
