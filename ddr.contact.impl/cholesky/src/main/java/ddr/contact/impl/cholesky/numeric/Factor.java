package ddr.contact.impl.cholesky.numeric;

import ddr.contact.api.Workers;
import ddr.contact.impl.cholesky.dense.DenseRoutines;
import ddr.contact.impl.cholesky.dense.Tile;
import ddr.contact.impl.cholesky.symbolic.Supernodes;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;

/** The memory of a factorisation: its panels, and whatever else the dense routines work on. */
public final class Factor implements AutoCloseable {
    /** Panels share slabs of 64 MB, which the C library returns to the system when they are freed. */
    private static final long SLAB_SIZE = 1 << 23;

    final DenseRoutines routines;

    private final Supernodes supernodes;
    private final List<DoubleBuffer> allocated = new ArrayList<>();
    private final Tile[] panels;
    private final Tile[] complements;

    public Factor(Supernodes supernodes, DenseRoutines routines) {
        this.supernodes = supernodes;
        this.routines = routines;
        panels = new Tile[supernodes.panels()];
        complements = new Tile[supernodes.panels()];
    }

    public static long bytes(Supernodes supernodes) {
        long size = 0;
        for (int panel = 0; panel < supernodes.panels(); panel++) {
            size += supernodes.panelSize(panel) * (supernodes.isLatePanel(panel) ? 2 : 1);
        }
        return size * Double.BYTES;
    }

    public void allocatePanels(Workers workers) {
        allocateTiles(panels, supernodes::panelSize, workers);
        allocateTiles(complements, panel -> supernodes.isLatePanel(panel) ? supernodes.panelSize(panel) : 0, workers);
    }

    /** Returns memory that lasts until {@link #close}. */
    DoubleBuffer allocate(long size) {
        DoubleBuffer memory = routines.allocate(Math.toIntExact(Math.max(1, size)));
        allocated.add(memory);
        return memory;
    }

    Tile panel(int panel) {
        return panels[panel];
    }

    /** Returns the part of a panel that starts at a row of its supernode's front. */
    Tile fromFrontRow(int panel, int row) {
        return panels[panel].from((row - supernodes.panelTop(panel)) * supernodes.blockSize, 0);
    }

    /** Returns where a late panel keeps its share of the Schur complement that the early columns leave. */
    public Tile complement(int panel) {
        return complements[panel];
    }

    @Override
    public void close() {
        allocated.forEach(routines::release);
        allocated.clear();
    }

    private void allocateTiles(Tile[] tiles, IntToLongFunction sizes, Workers workers) {
        int panel = 0;
        while (panel < tiles.length) {
            workers.checkCancelled();
            int end = panel;
            long size = 0;
            while (end < tiles.length && size < SLAB_SIZE) {
                size += sizes.applyAsLong(end++);
            }
            DoubleBuffer slab = allocate(size);
            for (int offset = 0; panel < end; panel++) {
                tiles[panel] = new Tile(slab, offset, supernodes.panelHeight(panel) * supernodes.blockSize);
                offset += (int) sizes.applyAsLong(panel);
            }
        }
    }
}
