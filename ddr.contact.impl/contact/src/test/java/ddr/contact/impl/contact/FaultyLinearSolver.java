package ddr.contact.impl.contact;

import ddr.contact.api.Workers;
import ddr.contact.api.linear.ElementMatrices;
import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.linear.LinearSolver;
import ddr.contact.api.linear.LinearSystem;
import ddr.contact.api.linear.NodeCondition;
import ddr.contact.impl.linear.MultilevelSolver;
import java.util.List;

/** Reports a singular matrix for its first few solves. */
record FaultyLinearSolver(int failures) implements LinearSolver {
    @Override
    public long memory(ElementMatrices matrices, LinearMethod method) {
        return 0;
    }

    @Override
    public LinearSystem assemble(ElementMatrices matrices, LinearMethod method, Workers workers) {
        LinearSystem system = new MultilevelSolver().assemble(matrices, method, workers);
        return new LinearSystem() {
            private int solves;

            @Override
            public void multiply(double[] x, double[] product) {
                system.multiply(x, product);
            }

            @Override
            public Outcome solve(List<NodeCondition> conditions, double[] b, double[] x, double tolerance) {
                return solves++ < failures
                        ? new Outcome(0, Double.POSITIVE_INFINITY, LinearMethod.DIRECT)
                        : system.solve(conditions, b, x, tolerance);
            }

            @Override
            public void close() {
                system.close();
            }
        };
    }
}
