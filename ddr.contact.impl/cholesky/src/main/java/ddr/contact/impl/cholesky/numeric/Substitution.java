package ddr.contact.impl.cholesky.numeric;

import static ddr.contact.impl.cholesky.symbolic.EliminationTree.ROOT;

import ddr.contact.api.Workers;
import ddr.contact.impl.cholesky.symbolic.Structure;
import ddr.contact.impl.cholesky.symbolic.Supernodes;
import java.nio.DoubleBuffer;
import java.util.Arrays;

/**
 * The two triangular solves. Going forward, each supernode hands what it subtracts from later rows to its parent alone, so workers
 * never write to the same place and the result does not depend on their number.
 */
public final class Substitution {
    /** A smaller factor is swept faster than a worker wakes. */
    private static final double ENTRIES_WORTH_SHARING = 2e5;

    private final Structure structure;
    private final Supernodes supernodes;
    private final Factor factor;
    private final Changes changes;
    private final Schedule schedule;
    private final int blockSize;

    /** For each row below a supernode, its row in the parent's front. */
    private final int[] parentRow;

    /** For each row below a supernode, what the supernode's subtree adds to the right side. */
    private final double[] handed;

    private final double[] solution;
    private final double[][] fronts;
    private final DoubleBuffer[] buffers;

    public Substitution(Structure structure, Factor factor, Changes changes, Workers workers) {
        this.structure = structure;
        this.factor = factor;
        this.changes = changes;
        supernodes = structure.supernodes;
        blockSize = supernodes.blockSize;
        schedule = new Schedule(supernodes.parent, this::entries, ENTRIES_WORTH_SHARING, workers);
        parentRow = new int[structure.rows.length];
        handed = new double[Math.multiplyExact(parentRow.length, blockSize)];
        solution = new double[supernodes.order.length * blockSize];
        int[] place = new int[supernodes.order.length];
        int tallest = 0;
        for (int s = 0; s < supernodes.count; s++) {
            tallest = Math.max(tallest, supernodes.height(s) * blockSize);
            locateChildren(s, place);
        }
        fronts = new double[workers.count()][tallest];
        buffers = new DoubleBuffer[workers.count()];
        Arrays.setAll(buffers, worker -> factor.allocate(fronts[worker].length));
    }

    public static long bytes(Supernodes supernodes) {
        long vectors = (supernodes.rowsBelow() + 2L * supernodes.order.length) * supernodes.blockSize;
        return vectors * Double.BYTES + supernodes.rowsBelow() * Integer.BYTES;
    }

    public void solve(double[] x) {
        schedule.upward((worker, supernode) -> forward(supernode, x, fronts[worker], buffers[worker]));
        schedule.downward((worker, supernode) -> backward(supernode, x, fronts[worker], buffers[worker]));
    }

    /** Substitutes forward with the early columns, and leaves the right side of the Schur complement at the late nodes of x. */
    public double[] forwardEarly(double[] x) {
        schedule.upward((worker, supernode) -> {
            if (!supernodes.late[supernode]) {
                forward(supernode, x, fronts[worker], buffers[worker]);
            }
        });
        for (int early = 0; early < supernodes.count; early++) {
            if (!supernodes.late[early]
                    && supernodes.parent[early] != ROOT
                    && supernodes.late[supernodes.parent[early]]) {
                for (int row = structure.rowStart[early]; row < structure.rowStart[early + 1]; row++) {
                    for (int k = 0; k < blockSize; k++) {
                        x[supernodes.order[structure.rows[row]] * blockSize + k] += handed[row * blockSize + k];
                    }
                }
            }
        }
        return solution.clone();
    }

    /** Completes x from its values at the late nodes, and from what {@link #forwardEarly} returned. */
    public void backwardEarly(double[] forward, double[] x) {
        System.arraycopy(forward, 0, solution, 0, solution.length);
        schedule.downward((worker, supernode) -> {
            if (supernodes.late[supernode]) {
                if (supernodes.parent[supernode] != ROOT) {
                    schedule.await(supernodes.parent[supernode]);
                }
                for (int column = supernodes.start[supernode]; column < supernodes.start[supernode + 1]; column++) {
                    copyNode(x, supernodes.order[column], solution, column);
                }
            } else {
                backward(supernode, x, fronts[worker], buffers[worker]);
            }
        });
    }

    private double entries(int supernode) {
        double width = (double) supernodes.width(supernode) * blockSize;
        return width * (width / 2 + (double) supernodes.below[supernode] * blockSize);
    }

    private void locateChildren(int supernode, int[] place) {
        structure.locate(supernode, 0, place);
        for (int child = structure.lastChild(supernode); child >= 0; child = structure.previousSibling(child)) {
            for (int row = structure.rowStart[child]; row < structure.rowStart[child + 1]; row++) {
                parentRow[row] = place[structure.rows[row]];
            }
        }
    }

    private void forward(int supernode, double[] x, double[] front, DoubleBuffer buffer) {
        int first = supernodes.start[supernode];
        int own = supernodes.width(supernode) * blockSize;
        int size = supernodes.height(supernode) * blockSize;
        for (int i = 0; i < supernodes.width(supernode); i++) {
            copyNode(x, supernodes.order[first + i], front, i);
        }
        Arrays.fill(front, own, size, 0);
        for (int child = structure.lastChild(supernode); child >= 0; child = structure.previousSibling(child)) {
            schedule.await(child);
            if (supernodes.late[supernode] && !supernodes.late[child]) {
                changeHanded(child);
            }
            addHanded(child, front);
        }
        buffer.put(0, front, 0, size);
        for (int panel = supernodes.firstPanel[supernode]; panel < supernodes.firstPanel[supernode + 1]; panel++) {
            int top = supernodes.panelTop(panel) * blockSize;
            factor.routines.forward(size - top, supernodes.panelUnknowns(panel), factor.panel(panel), buffer, top);
        }
        buffer.get(0, solution, first * blockSize, own);
        buffer.get(own, handed, structure.rowStart[supernode] * blockSize, size - own);
    }

    private void backward(int supernode, double[] x, double[] front, DoubleBuffer buffer) {
        if (supernodes.parent[supernode] != ROOT) {
            schedule.await(supernodes.parent[supernode]);
        }
        int first = supernodes.start[supernode];
        int own = supernodes.width(supernode) * blockSize;
        int size = supernodes.height(supernode) * blockSize;
        gatherBelow(supernode, front);
        buffer.put(0, solution, first * blockSize, own);
        buffer.put(own, front, 0, size - own);
        for (int panel = supernodes.firstPanel[supernode + 1] - 1; panel >= supernodes.firstPanel[supernode]; panel--) {
            int top = supernodes.panelTop(panel) * blockSize;
            factor.routines.backward(size - top, supernodes.panelUnknowns(panel), factor.panel(panel), buffer, top);
        }
        buffer.get(0, solution, first * blockSize, own);
        for (int column = first; column < supernodes.start[supernode + 1]; column++) {
            copyNode(solution, column, x, supernodes.order[column]);
        }
    }

    private void addHanded(int child, double[] front) {
        for (int row = structure.rowStart[child]; row < structure.rowStart[child + 1]; row++) {
            int from = row * blockSize;
            int to = parentRow[row] * blockSize;
            if (blockSize == 3) {
                PanelSum.addThree(handed, from, front, to);
            } else {
                for (int k = 0; k < blockSize; k++) {
                    front[to + k] += handed[from + k];
                }
            }
        }
    }

    /** Early panels hold the rows of late nodes unchanged, so the changes are applied where the two kinds meet. */
    private void changeHanded(int child) {
        double[] scratch = new double[blockSize];
        for (int row = structure.rowStart[child]; row < structure.rowStart[child + 1]; row++) {
            NodeChange change = changes.at(structure.rows[row], true);
            if (change != null) {
                change.applyTransposed(blockSize, handed, row * blockSize, 1, scratch);
            }
        }
    }

    private void gatherBelow(int supernode, double[] below) {
        boolean meetsChanges = !supernodes.late[supernode] && changes.any(true);
        for (int i = 0; i < supernodes.below[supernode]; i++) {
            int row = structure.rows[structure.rowStart[supernode] + i];
            NodeChange change = meetsChanges ? changes.at(row, true) : null;
            if (change == null) {
                copyNode(solution, row, below, i);
            } else {
                change.apply(blockSize, solution, row * blockSize, below, i * blockSize);
            }
        }
    }

    private void copyNode(double[] source, int from, double[] target, int to) {
        if (blockSize == 3) {
            target[3 * to] = source[3 * from];
            target[3 * to + 1] = source[3 * from + 1];
            target[3 * to + 2] = source[3 * from + 2];
        } else {
            System.arraycopy(source, from * blockSize, target, to * blockSize, blockSize);
        }
    }
}
