package ddr.contact.impl.cholesky.numeric;

import ddr.contact.api.Workers;
import ddr.contact.impl.cholesky.dense.Tile;
import ddr.contact.impl.cholesky.symbolic.Structure;
import ddr.contact.impl.cholesky.symbolic.Supernodes;
import java.nio.DoubleBuffer;

/**
 * Computes panels on one worker, looking left: a panel gathers the updates of the finished columns and is then factorised. Updates are
 * added in a fixed order, so the result does not depend on the number of workers.
 */
final class PanelWorker {
    /** Updates are computed in parts of at most so many rows, which stay in the cache. */
    private static final int PRODUCT_ROWS = 768;

    /** They are copied to the heap in pieces that stay in the first-level cache. */
    private static final int PIECE_SIZE = 2304;

    private final Structure structure;
    private final Supernodes supernodes;
    private final Factor factor;
    private final Schedule schedule;
    private final Changes changes;
    private final Workers workers;
    private final int blockSize;
    private final PanelSum sum;
    private final DenseCholesky dense;
    private final int productNodes;
    private final DoubleBuffer product;
    private final double[] piece;

    PanelWorker(Structure structure, Factor factor, Schedule schedule, Changes changes, Workers workers) {
        this.structure = structure;
        this.factor = factor;
        this.schedule = schedule;
        this.changes = changes;
        this.workers = workers;
        supernodes = structure.supernodes;
        blockSize = supernodes.blockSize;
        sum = new PanelSum(structure);
        dense = new DenseCholesky(factor.routines, supernodes);
        int widest = 0;
        int tallest = 0;
        for (int panel = 0; panel < supernodes.panels(); panel++) {
            widest = Math.max(widest, supernodes.panelUnknowns(panel));
            tallest = Math.max(tallest, supernodes.panelHeight(panel));
        }
        productNodes = Math.max(1, Math.min(tallest, PRODUCT_ROWS / blockSize));
        product = factor.allocate((long) productNodes * blockSize * widest);
        piece = new double[Math.max(productNodes * blockSize * blockSize, PIECE_SIZE)];
    }

    /** Computes a panel from the matrix, but a late one only as far as its Schur complement unless {@code whole}. */
    void compute(int panel, BlockSource source, boolean whole) {
        sum.begin(panel);
        sum.read(source);
        sum.change(changes, false);
        addUpdates(panel, false);
        if (supernodes.isLatePanel(panel)) {
            sum.write(factor.complement(panel));
        }
        if (whole || !supernodes.isLatePanel(panel)) {
            finish(panel);
        }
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
        int height = target.stride();
        int width = supernodes.panelUnknowns(panel);
        for (int left = supernodes.firstPanel[supernodes.owner[panel]]; left < panel; left++) {
            schedule.await(left);
            workers.checkCancelled();
            Tile rows = factor.fromFrontRow(left, supernodes.panelTop(panel));
            factor.routines.subtractProduct(height, width, supernodes.panelUnknowns(left), rows, rows, target);
        }
        dense.factorise(height, width, target, supernodes.panelStart[panel] * blockSize);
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
        for (int row = first; row < end; row += productNodes) {
            int rows = Math.min(productNodes, end - row);
            multiply(source, row, rows * blockSize, first, columns * blockSize);
            sum.aim(row, rows);
            scatter(first, columns, rows * blockSize);
        }
    }

    /** Sums over the panels of the source before anything is scattered. */
    private void multiply(int source, int firstRow, int height, int firstColumn, int width) {
        Tile result = new Tile(product, 0, height);
        int toFront = supernodes.width(source) - structure.rowStart[source];
        for (int panel = supernodes.firstPanel[source]; panel < supernodes.firstPanel[source + 1]; panel++) {
            Tile rows = factor.fromFrontRow(panel, firstRow + toFront);
            Tile columns = factor.fromFrontRow(panel, firstColumn + toFront);
            if (panel == supernodes.firstPanel[source]) {
                factor.routines.negatedProduct(height, width, supernodes.panelUnknowns(panel), rows, columns, result);
            } else {
                factor.routines.subtractProduct(height, width, supernodes.panelUnknowns(panel), rows, columns, result);
            }
            workers.checkCancelled();
        }
    }

    private void scatter(int firstColumn, int count, int height) {
        int columnSize = height * blockSize;
        int step = piece.length / columnSize;
        for (int done = 0; done < count; done += step) {
            int columns = Math.min(step, count - done);
            product.get(done * columnSize, piece, 0, columns * columnSize);
            sum.add(piece, firstColumn + done, columns, height);
        }
    }
}
