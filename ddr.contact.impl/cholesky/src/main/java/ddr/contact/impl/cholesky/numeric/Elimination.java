package ddr.contact.impl.cholesky.numeric;

import static ddr.contact.impl.cholesky.symbolic.EliminationTree.ROOT;

import ddr.contact.api.Workers;
import ddr.contact.impl.cholesky.symbolic.Structure;
import ddr.contact.impl.cholesky.symbolic.Supernodes;
import java.util.Arrays;
import java.util.BitSet;

/** The numeric factorisation: finds the panels that are out of date and shares them among the workers. */
public final class Elimination {
    private static final double FLOPS_WORTH_SHARING = 2e6;

    private final Structure structure;
    private final Supernodes supernodes;
    private final Schedule schedule;
    private final PanelWorker[] panelWorkers;

    /** The panels that must be computed from the matrix. */
    private final boolean[] stale;

    /** Whether the late panels must be computed, at least from their Schur complement. */
    private boolean lateStale;

    public Elimination(Structure structure, Factor factor, Changes changes, Workers workers) {
        this.structure = structure;
        supernodes = structure.supernodes;
        int[] parent = new int[supernodes.panels()];
        Arrays.setAll(parent, supernodes::panelParent);
        schedule = new Schedule(parent, this::flops, FLOPS_WORTH_SHARING, workers);
        panelWorkers = new PanelWorker[workers.count()];
        Arrays.setAll(panelWorkers, worker -> new PanelWorker(structure, factor, schedule, changes, workers));
        stale = new boolean[parent.length];
        invalidateAll();
    }

    public void invalidateAll() {
        Arrays.fill(stale, true);
    }

    public void invalidateLate() {
        lateStale = true;
    }

    /** Notes that the matrix has changed in these columns and in the rows of the same numbers. */
    public void invalidate(BitSet columns) {
        for (int panel = 0; panel < stale.length && !columns.isEmpty(); panel++) {
            stale[panel] = stale[panel] || readsAny(panel, columns);
            if (stale[panel] && supernodes.panelParent(panel) != ROOT) {
                stale[supernodes.panelParent(panel)] = true;
            }
        }
    }

    /** Brings the factor up to date. After a failure, the panels that were not finished remain to be done. */
    public void run(BlockSource source) {
        schedule.upward((worker, panel) -> {
            if (stale[panel]) {
                panelWorkers[worker].compute(panel, source, true);
                stale[panel] = false;
            } else if (lateStale && supernodes.isLatePanel(panel)) {
                panelWorkers[worker].repeat(panel);
            }
        });
        lateStale = false;
    }

    /** Factorises the early columns, and leaves the late ones as their Schur complement. */
    public void runEarly(BlockSource source) {
        schedule.upward((worker, panel) -> panelWorkers[worker].compute(panel, source, false));
    }

    private boolean readsAny(int panel, BitSet columns) {
        for (int column = supernodes.panelStart[panel]; column < supernodes.panelStart[panel + 1]; column++) {
            if (columns.get(column)) {
                return true;
            }
            for (int slot = structure.blockStart[column]; slot < structure.blockStart[column + 1]; slot++) {
                if (columns.get(structure.blockRow[slot])) {
                    return true;
                }
            }
        }
        return false;
    }

    private double flops(int panel) {
        return (double) supernodes.panelSize(panel) * supernodes.panelHeight(panel) * supernodes.blockSize;
    }
}
