package ddr.contact.impl.scheme.ddr;

import static ddr.contact.impl.scheme.ddr.ReferenceShapes.NODES;

import ddr.contact.impl.polytope.Polyhedron;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/** The operators of a tetrahedron: those of the reference one, with the nodes in another order. */
final class TetrahedronOperators implements CellOperators {
    private final ReferenceShapes reference;
    private final int[] columns = new int[NODES];
    private final double[] sum = new double[NODES * (NODES + 1) / 2];

    TetrahedronOperators(ReferenceShapes reference) {
        this.reference = reference;
    }

    @Override
    public void build(Polyhedron cell) {
        ReferenceShapes.listVertexSets(cell, columns);
        for (int node = 0; node < NODES; node++) {
            columns[node] = reference.column(columns[node]);
        }
    }

    @Override
    public Reconstruction reconstruction() {
        return reference.tetrahedron();
    }

    @Override
    public int column(int node) {
        return columns[node];
    }

    @Override
    public void stabilisation(Polyhedron cell, double[] weights, DMatrixRMaj matrix) {
        Arrays.fill(sum, 0);
        for (int node = 0; node < NODES - 1; node++) {
            add(weights[node], reference.stabilisation(columns[node]));
        }
        matrix.reshape(NODES, NODES);
        for (int i = 0; i < NODES; i++) {
            for (int j = 0; j <= i; j++) {
                int row = Math.max(columns[i], columns[j]);
                matrix.data[i * NODES + j] = sum[row * (row + 1) / 2 + Math.min(columns[i], columns[j])];
            }
        }
    }

    private void add(double weight, double[] term) {
        for (int at = 0; at < sum.length; at++) {
            sum[at] += weight * term[at];
        }
    }
}
