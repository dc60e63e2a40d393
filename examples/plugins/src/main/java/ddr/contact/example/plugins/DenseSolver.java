package ddr.contact.example.plugins;

import ddr.contact.api.IndexLists;
import ddr.contact.api.InputException;
import ddr.contact.api.Workers;
import ddr.contact.api.linear.ElementMatrices;
import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.linear.LinearSolver;
import ddr.contact.api.linear.LinearSystem;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.osgi.service.component.annotations.Component;

/** Solves small systems by dense LU. It ranks below the product's solver, so it serves only while that one is stopped. */
@Component(property = "service.ranking:Integer=-1")
public final class DenseSolver implements LinearSolver {
    /** A factorisation cannot be cancelled, so it has to be short. */
    private static final int MOST_NODES = 300;

    @Override
    public long memory(ElementMatrices matrices, LinearMethod method) {
        long size = 3L * matrices.nodeCount();
        return 3 * size * size * Double.BYTES;
    }

    @Override
    public LinearSystem assemble(ElementMatrices matrices, LinearMethod method, Workers workers) {
        if (matrices.nodeCount() > MOST_NODES) {
            throw new InputException("The dense solver takes at most " + MOST_NODES + " nodes. Use another.");
        }
        RealMatrix sum = MatrixUtils.createRealMatrix(3 * matrices.nodeCount(), 3 * matrices.nodeCount());
        ElementMatrices.Source source = matrices.newSource();
        IndexLists nodes = matrices.elementNodes();
        for (int element = 0; element < nodes.count(); element++) {
            workers.checkCancelled();
            double[] matrix = source.matrix(element);
            int size = 3 * nodes.size(element);
            for (int i = 0; i < size; i++) {
                int row = 3 * nodes.get(element, i / 3) + i % 3;
                for (int j = 0; j < size; j++) {
                    sum.addToEntry(row, 3 * nodes.get(element, j / 3) + j % 3, matrix[i * size + j]);
                }
            }
        }
        return new DenseSystem(sum);
    }
}
