package ddr.contact.impl.linear.sparse;

import ddr.contact.api.Workers;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;

/**
 * Numbers nodes by the parts of a binary tree: subdomains are its leaves, and the separators between them its forks. A node couples
 * only to parts above and below its own, and those below come first. So a row of the lower triangle touches its own subtree alone,
 * and threads can sweep different subtrees exactly as one thread would. The root is part 1, and part p forks into 2p and 2p + 1.
 */
public final class Dissection {
    private static final int DEEPEST = 7;
    private static final int SMALLEST_LEAF = 16_000;
    private static final int ROWS_BETWEEN_CHECKS = 1 << 15;
    private static final int SPINS = 5000;
    private static final long NAP_NANOS = 20_000;

    private final int leaves;
    private final int[] firsts;
    private final int[] ends;
    private final Permutation order;

    /** Takes the part of each node, and all nodes in the order that they should keep within their parts. */
    public Dissection(int depth, int[] parts, int[] sequence) {
        leaves = 1 << depth;
        firsts = new int[2 * leaves];
        int[] sizes = new int[2 * leaves];
        for (int part : parts) {
            sizes[part]++;
        }
        int count = 0;
        for (int width = leaves; width > 0; width /= 2) {
            for (int part = width; part < 2 * width; part++) {
                firsts[part] = count;
                count += sizes[part];
            }
        }
        ends = firsts.clone();
        int[] oldOfNew = new int[parts.length];
        for (int node : sequence) {
            oldOfNew[ends[parts[node]]++] = node;
        }
        order = new Permutation(oldOfNew);
    }

    /** Returns the depth of tree for a matrix of so many blocks, such that a subdomain is worth handing to a thread. */
    public static int depthFor(long blocks) {
        return Math.min(DEEPEST, Long.SIZE - 1 - Long.numberOfLeadingZeros(Math.max(1, blocks / SMALLEST_LEAF)));
    }

    /** Returns the lowest part that is, or lies above, both. */
    public static int commonPart(int first, int second) {
        int a = first;
        int b = second;
        while (a != b) {
            if (a > b) {
                a /= 2;
            } else {
                b /= 2;
            }
        }
        return a;
    }

    /** Returns a low guess at the operations of a factorisation: a cube of rock takes 1.2 times as many, and a thin slab 4 times. */
    public double factorisationFlops() {
        double cubes = 0;
        for (int part = 1; part < leaves; part++) {
            cubes += Math.pow(3.0 * (ends[part] - firsts[part]), 3);
        }
        return cubes;
    }

    public Permutation order() {
        return order;
    }

    /** Runs the task on all rows, each after those of lower number that it couples to. The task must go up through its range. */
    public void ascend(Workers workers, Rows task) {
        if (leaves == 1) {
            ascendPart(workers, 1, task);
            return;
        }
        AtomicInteger next = new AtomicInteger(leaves);
        AtomicIntegerArray childrenDone = new AtomicIntegerArray(leaves);
        workers.run(worker -> {
            for (int leaf = next.getAndIncrement(); leaf < 2 * leaves; leaf = next.getAndIncrement()) {
                int part = leaf;
                do {
                    ascendPart(workers, part, task);
                    part /= 2;
                } while (part > 0 && childrenDone.incrementAndGet(part) == 2);
            }
        });
    }

    /** Runs the task on all rows, each after those of higher number that it couples to. The task must go down through its range. */
    public void descend(Workers workers, Rows task) {
        if (leaves == 1) {
            descendPart(workers, 1, task);
            return;
        }
        AtomicInteger next = new AtomicInteger(1);
        AtomicIntegerArray done = new AtomicIntegerArray(2 * leaves);
        workers.run(worker -> {
            for (int part = next.getAndIncrement(); part < 2 * leaves; part = next.getAndIncrement()) {
                if (part > 1) {
                    await(done, part / 2, workers);
                }
                descendPart(workers, part, task);
                done.set(part, 1);
            }
        });
    }

    /** Waits are mostly short, but a thread that spins for long could keep a core from the one it waits for. */
    private static void await(AtomicIntegerArray done, int part, Workers workers) {
        for (int spins = 0; done.get(part) == 0; spins++) {
            if (spins < SPINS) {
                Thread.onSpinWait();
            } else {
                workers.checkCancelled();
                LockSupport.parkNanos(NAP_NANOS);
            }
        }
    }

    private void ascendPart(Workers workers, int part, Rows task) {
        for (int from = firsts[part]; from < ends[part]; from += ROWS_BETWEEN_CHECKS) {
            workers.checkCancelled();
            task.run(from, Math.min(ends[part], from + ROWS_BETWEEN_CHECKS));
        }
    }

    private void descendPart(Workers workers, int part, Rows task) {
        for (int to = ends[part]; to > firsts[part]; to -= ROWS_BETWEEN_CHECKS) {
            workers.checkCancelled();
            task.run(Math.max(firsts[part], to - ROWS_BETWEEN_CHECKS), to);
        }
    }

    /** Work on the rows from one up to, but not including, another. */
    @FunctionalInterface
    public interface Rows {
        void run(int from, int to);
    }
}
