package ddr.contact.impl.cholesky;

import ddr.contact.api.Workers;
import java.nio.DoubleBuffer;

/**
 * Computes panels on one worker, looking left: a panel gathers the updates of the finished columns and is then factorised. Updates are
 * added in a fixed order, so the result does not depend on the number of workers.
 */
final class PanelWorker {
    /** Updates are computed in parts of so many scalars, which stay in the cache. */
    private static final int PRODUCT_SIZE = 1 << 17;

    /** They are copied to the heap in pieces that stay in the first-level cache. */
    private static final int PIECE_SIZE = 2048;

    private final Structure structure;
    private final Supernodes supernodes;
    private final Factor factor;
    private final Schedule schedule;
    private final Changes changes;
    private final Pivots pivots;
    private final Workers workers;
    private final int blockSize;
    private final PanelSum sum;
    private final DenseCholesky dense;
    private final DoubleBuffer product;
    private final double[] piece;

    PanelWorker(Structure structure, Factor factor, Schedule schedule, Changes changes, Pivots pivots, Workers workers) {
        this.structure = structure;
        this.factor = factor;
        this.schedule = schedule;
        this.changes = changes;
        this.pivots = pivots;
        this.workers = workers;
        supernodes = structure.supernodes;
        blockSize = supernodes.blockSize;
        sum = new PanelSum(structure);
        dense = new DenseCholesky(factor.routines, pivots);
        int widestRow = 0;
        long largest = 0;
        for (int panel = 0; panel < supernodes.panels(); panel++) {
            widestRow = Math.max(widestRow, supernodes.panelWidth(panel) * blockSize * blockSize);
            largest = Math.max(largest, supernodes.panelSize(panel));
        }
        product = factor.allocate(Math.max(widestRow, Math.min(largest, PRODUCT_SIZE)));
        piece = new double[Math.max(widestRow, PIECE_SIZE)];
    }

    /** Computes a panel from the matrix. */
    void compute(int panel, BlockSource source) {
        sum.begin(panel);
        sum.read(source);
        sum.change(changes, false);
        sum.writeDiagonal(pivots.diagonal);
        addUpdates(panel, false);
        if (supernodes.isLatePanel(panel)) {
            sum.write(factor.complement(panel));
        }
        finish(panel);
    }

    /** Computes a late panel from the Schur complement that {@link #compute} has kept. */
    void repeat(int panel) {
        sum.begin(panel);
        sum.read(factor.complement(panel));
        finish(panel);
    }

    private void finish(int panel) {
        if (supernodes.isLatePanel(panel)) {
            sum.change(changes, true);
            addUpdates(panel, true);
        }
        Tile target = factor.panel(panel);
        sum.write(target);
        int height = supernodes.panelHeight(panel) * blockSize;
        for (int left = supernodes.firstPanel[supernodes.owner[panel]]; left < panel; left++) {
            schedule.await(left);
            workers.checkCancelled();
            Tile rows = factor.fromFrontRow(left, supernodes.panelTop(panel));
            factor.routines.subtractProduct(height, target.stride(), rows.stride(), rows, rows, target);
        }
        dense.factorise(height, target.stride(), target, supernodes.panelStart[panel] * blockSize);
    }

    private void addUpdates(int panel, boolean late) {
        for (int update = structure.updateStart[panel]; update < structure.updateStart[panel + 1]; update++) {
            int source = structure.updateSource[update];
            if (supernodes.late[source] == late) {
                schedule.await(supernodes.firstPanel[source + 1] - 1);
                addUpdate(panel, source, structure.updateRow[update]);
            }
        }
    }

    private void addUpdate(int panel, int source, int first) {
        int end = structure.rowStart[source + 1];
        int columns = 1;
        while (first + columns < end && structure.rows[first + columns] < supernodes.panelStart[panel + 1]) {
            columns++;
        }
        sum.aim(first, columns);
        int width = columns * blockSize;
        int step = product.capacity() / (width * blockSize);
        for (int row = first; row < end; row += step) {
            int count = Math.min(step, end - row);
            multiply(source, row, count, first, new Tile(product, 0, width));
            scatter(row, count, width);
        }
    }

    /** Sums over the panels of the source before anything is scattered. */
    private void multiply(int source, int firstRow, int count, int firstColumn, Tile result) {
        int toFront = supernodes.width(source) - structure.rowStart[source];
        for (int panel = supernodes.firstPanel[source]; panel < supernodes.firstPanel[source + 1]; panel++) {
            Tile rows = factor.fromFrontRow(panel, firstRow + toFront);
            Tile columns = factor.fromFrontRow(panel, firstColumn + toFront);
            if (panel == supernodes.firstPanel[source]) {
                factor.routines.negatedProduct(count * blockSize, result.stride(), rows.stride(), rows, columns, result);
            } else {
                factor.routines.subtractProduct(count * blockSize, result.stride(), rows.stride(), rows, columns, result);
            }
            workers.checkCancelled();
        }
    }

    private void scatter(int firstRow, int count, int width) {
        int rowSize = width * blockSize;
        int step = piece.length / rowSize;
        for (int done = 0; done < count; done += step) {
            int rows = Math.min(step, count - done);
            product.get(done * rowSize, piece, 0, rows * rowSize);
            sum.add(piece, firstRow + done, rows, width);
        }
    }
}
