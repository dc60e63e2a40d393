package ddr.contact.impl.contact.load;

import ddr.contact.api.IndexLists;
import ddr.contact.api.Vector3;
import ddr.contact.api.Workers;
import ddr.contact.api.discretisation.CellKernel;
import ddr.contact.impl.contact.discrete.Condensation;
import ddr.contact.impl.contact.discrete.DiscreteModel;
import ddr.contact.impl.contact.discrete.Nodal;
import ddr.contact.impl.contact.discrete.Scales;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The right side of the paper's (3.5a) at one time, condensed and in the jump basis. */
public final class LoadVector {
    /** Cells are integrated in parallel and summed in order, a batch at a time, so the result is the same for any thread count. */
    private static final int BATCH = 1 << 14;

    private final double[] forces;
    private final double[] interior;
    private final int interiorSize;
    private double grossSquared;

    /** Writes a cell's load, and tells whether it has any. */
    interface Source {
        boolean integrate(CellKernel kernel, int cell, double[] load);
    }

    LoadVector(DiscreteModel model, Condensation condensation, Workers workers, Source loads) {
        int cells = model.mesh().cellCount();
        forces = new double[3 * model.space().nodeCount()];
        interiorSize = 3 * model.space().interiorNodeCount();
        interior = new double[interiorSize * cells];
        List<CellKernel> kernels =
                Stream.generate(model.space()::newKernel).limit(workers.count()).toList();
        for (int start = 0; start < cells; start += BATCH) {
            int first = start;
            double[][] batch = new double[Math.min(BATCH, cells - first)][];
            workers.forRange(batch.length, (worker, from, to) -> {
                double[] local = new double[model.largestCellSize()];
                for (int cell = first + from; cell < first + to; cell++) {
                    if (loads.integrate(kernels.get(worker), cell, local)) {
                        condensation.condenseLoad(cell, local, model.cellSize(cell));
                        batch[cell - first] = local.clone();
                    }
                }
            });
            for (int k = 0; k < batch.length; k++) {
                if (batch[k] != null) {
                    scatter(model, first + k, batch[k]);
                }
            }
        }
        model.basis().transformLoad(forces);
    }

    /** Adds other loads. */
    void add(LoadVector other) {
        Arrays.setAll(forces, i -> forces[i] + other.forces[i]);
        Arrays.setAll(interior, i -> interior[i] + other.interior[i]);
        grossSquared += other.grossSquared;
    }

    /** Takes away what of the loads at the start is out of balance. */
    void balance(LoadVector unbalanced) {
        Arrays.setAll(forces, i -> forces[i] - unbalanced.forces[i]);
        Arrays.setAll(interior, i -> interior[i] - unbalanced.interior[i]);
    }

    /** The nodal forces, which the caller must not change. */
    public double[] forces() {
        return forces;
    }

    /** The size of the cells' loads, as stresses, before those of neighbours cancel. */
    public double gross() {
        return Math.sqrt(grossSquared);
    }

    /** Writes what {@link Condensation#recover} needs of a cell. */
    public void copyInterior(int cell, double[] local, int offset) {
        System.arraycopy(interior, interiorSize * cell, local, offset, interiorSize);
    }

    private void scatter(DiscreteModel model, int cell, double[] local) {
        IndexLists nodes = model.space().cellNodes();
        double area = Scales.crossSection(model.mesh(), cell);
        for (int k = 0; k < nodes.size(cell); k++) {
            Vector3 force = Nodal.get(local, k);
            Nodal.add(forces, nodes.get(cell, k), force);
            grossSquared += force.dot(force) / (area * area);
        }
        System.arraycopy(local, 3 * nodes.size(cell), interior, interiorSize * cell, interiorSize);
    }
}
