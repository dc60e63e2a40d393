package ddr.contact.impl.cholesky;

import ddr.contact.api.Workers;
import ddr.contact.impl.cholesky.dense.DenseRoutines;
import ddr.contact.impl.cholesky.dense.Tile;
import ddr.contact.impl.cholesky.numeric.BlockSource;
import ddr.contact.impl.cholesky.numeric.Changes;
import ddr.contact.impl.cholesky.numeric.Elimination;
import ddr.contact.impl.cholesky.numeric.Factor;
import ddr.contact.impl.cholesky.numeric.NodeChange;
import ddr.contact.impl.cholesky.numeric.NotPositiveDefiniteException;
import ddr.contact.impl.cholesky.numeric.Substitution;
import ddr.contact.impl.cholesky.symbolic.Structure;
import ddr.contact.impl.cholesky.symbolic.Supernodes;
import java.util.List;

/**
 * A sparse symmetric matrix with all nodes eliminated but those that its analysis orders last. The complement itself may be
 * singular. It belongs to the thread that owns its workers, and may hold native memory until it is closed.
 */
public final class SchurComplement implements AutoCloseable {
    private final Structure structure;
    private final Factor factor;
    private final Substitution substitution;
    private double[] forward;

    /**
     * Eliminates.
     *
     * @param changes of eliminated nodes only
     * @throws NotPositiveDefiniteException if the eliminated part is not
     */
    public SchurComplement(
            Analysis analysis, BlockSource source, List<NodeChange> changes, DenseRoutines routines, Workers workers) {
        structure = new Structure(analysis.pattern, analysis.supernodes, workers);
        factor = new Factor(analysis.supernodes, routines);
        forward = new double[analysis.pattern.nodes * analysis.pattern.blockSize];
        try {
            factor.allocatePanels(workers);
            Changes applied = new Changes(structure);
            applied.replace(changes);
            new Elimination(structure, factor, applied, workers).runEarly(source);
            substitution = new Substitution(structure, factor, applied, workers);
        } catch (RuntimeException | Error failure) {
            factor.close();
            throw failure;
        }
    }

    /** Returns the complement by rows, with the remaining nodes in the given order. */
    public double[][] dense(int[] nodes) {
        Supernodes supernodes = structure.supernodes;
        int size = supernodes.blockSize;
        int[] place = new int[supernodes.order.length];
        for (int k = 0; k < nodes.length; k++) {
            place[structure.position[nodes[k]]] = k * size;
        }
        double[][] rows = new double[nodes.length * size][nodes.length * size];
        for (int panel = 0; panel < supernodes.panels(); panel++) {
            for (int j = 0; supernodes.isLatePanel(panel) && j < supernodes.panelUnknowns(panel); j++) {
                Tile tile = factor.complement(panel);
                int column = place[supernodes.panelStart[panel] + j / size] + j % size;
                for (int i = j; i < tile.stride(); i++) {
                    int row = place[structure.frontRow(supernodes.owner[panel], supernodes.panelTop(panel) + i / size)]
                            + i % size;
                    rows[column][row] = tile.values().get(tile.index(i, j));
                    rows[row][column] = rows[column][row];
                }
            }
        }
        return rows;
    }

    /** Takes a right side, and leaves that of the complement at its remaining nodes. */
    public void load(double[] b) {
        forward = substitution.forwardEarly(b);
    }

    /** Completes a solution from its values at the remaining nodes, under the last load. */
    public void recover(double[] x) {
        substitution.backwardEarly(forward, x);
    }

    @Override
    public void close() {
        factor.close();
    }
}
