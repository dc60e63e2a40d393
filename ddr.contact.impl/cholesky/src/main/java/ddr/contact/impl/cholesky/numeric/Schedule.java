package ddr.contact.impl.cholesky.numeric;

import static ddr.contact.impl.cholesky.symbolic.EliminationTree.ROOT;

import ddr.contact.api.Workers;
import ddr.contact.impl.cholesky.symbolic.EliminationTree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntToDoubleFunction;

/**
 * Shares a forest in postorder among workers. A small subtree is one task, and so is each item above those. Tasks start in an order
 * that follows the forest, so an item can {@link #await} any item that comes before it without a deadlock.
 */
final class Schedule {
    private static final int SUBTREES_PER_WORKER = 16;
    private static final long SPIN_NANOS = 100_000;
    private static final long SLEEP_NANOS = 50_000;

    private final Workers workers;
    private final boolean shared;
    private final List<Task> upward = new ArrayList<>();
    private final List<Task> downward = new ArrayList<>();
    private final AtomicIntegerArray finishedIn;
    private int sweep;

    /** Plans the sweeps. Below a total cost of {@code worthSharing}, the calling thread does all the work. */
    Schedule(int[] parent, IntToDoubleFunction cost, double worthSharing, Workers workers) {
        this.workers = workers;
        finishedIn = new AtomicIntegerArray(parent.length);
        double[] subtreeCost = new double[parent.length];
        double total = 0;
        for (int item = 0; item < parent.length; item++) {
            subtreeCost[item] += cost.applyAsDouble(item);
            if (parent[item] == ROOT) {
                total += subtreeCost[item];
            } else {
                subtreeCost[parent[item]] += subtreeCost[item];
            }
        }
        shared = workers.count() > 1 && total >= worthSharing;
        plan(parent, cost, subtreeCost, shared ? total / (SUBTREES_PER_WORKER * workers.count()) : total);
    }

    /** Visits every item, starting each after its descendants have started. */
    void upward(Visitor visitor) {
        run(upward, true, visitor);
    }

    /** Visits every item, starting each after its ancestors have started. */
    void downward(Visitor visitor) {
        run(downward, false, visitor);
    }

    /** Waits until the current sweep has finished an item. */
    void await(int item) {
        if (finishedIn.get(item) == sweep) {
            return;
        }
        long start = System.nanoTime();
        while (finishedIn.get(item) != sweep) {
            if (System.nanoTime() - start < SPIN_NANOS) {
                Thread.onSpinWait();
            } else {
                workers.checkCancelled();
                LockSupport.parkNanos(SLEEP_NANOS);
            }
        }
    }

    /** Subtrees go largest first, and the items above them by the work that is left on their way to the root. */
    private void plan(int[] parent, IntToDoubleFunction cost, double[] subtreeCost, double limit) {
        int[] first = EliminationTree.firstDescendants(parent);
        double[] pathCost = new double[parent.length];
        List<Task> subtrees = new ArrayList<>();
        List<Task> top = new ArrayList<>();
        int item = parent.length - 1;
        while (item >= 0) {
            if (subtreeCost[item] > limit) {
                pathCost[item] = cost.applyAsDouble(item) + (parent[item] == ROOT ? 0 : pathCost[parent[item]]);
                top.add(new Task(item, item, pathCost[item]));
                item--;
            } else {
                subtrees.add(new Task(first[item], item, subtreeCost[item]));
                item = first[item] - 1;
            }
        }
        Comparator<Task> urgentFirst =
                Comparator.comparingDouble(Task::urgency).reversed().thenComparingInt(Task::last);
        subtrees.sort(urgentFirst);
        top.sort(urgentFirst);
        upward.addAll(subtrees);
        upward.addAll(top);
        top.sort(urgentFirst.reversed());
        downward.addAll(top);
        downward.addAll(subtrees);
    }

    private void run(List<Task> tasks, boolean ascending, Visitor visitor) {
        sweep++;
        AtomicInteger next = new AtomicInteger();
        if (shared) {
            workers.run(worker -> work(worker, tasks, next, ascending, visitor));
        } else {
            work(0, tasks, next, ascending, visitor);
        }
    }

    private void work(int worker, List<Task> tasks, AtomicInteger next, boolean ascending, Visitor visitor) {
        for (int index = next.getAndIncrement(); index < tasks.size(); index = next.getAndIncrement()) {
            Task task = tasks.get(index);
            for (int i = 0; i <= task.last - task.first; i++) {
                int item = ascending ? task.first + i : task.last - i;
                workers.checkCancelled();
                visitor.visit(worker, item);
                finishedIn.setRelease(item, sweep);
            }
        }
    }

    /** The work on one item. */
    @FunctionalInterface
    interface Visitor {
        void visit(int worker, int item);
    }

    private record Task(int first, int last, double urgency) {}
}
