package ddr.contact.impl.cholesky.ordering;

import static ddr.contact.impl.cholesky.ordering.Separation.LEFT;
import static ddr.contact.impl.cholesky.ordering.Separation.RIGHT;
import static ddr.contact.impl.cholesky.ordering.Separation.SEPARATOR;

import ddr.contact.api.Workers;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/**
 * Finds a small vertex separator by the multilevel scheme of Karypis and Kumar (1998): coarsen the graph, separate the coarsest one, and
 * refine the separator on the way back.
 */
final class VertexSeparator {
    private static final int COARSEST = 120;
    private static final int SEEDS = 4;

    /** Independent attempts start from a graph that is so many times smaller. */
    private static final int ATTEMPT_SHRINKAGE = 12;

    /** The largest separators cause most of the fill, so only pieces of more than this share of the graph get several attempts and exact cuts. */
    private static final int IMPORTANT_SHARE = 50;

    private static final int ATTEMPTS = 3;

    /** The most bands that are cut, each around the separator of the last. */
    private static final int CUTS = 3;

    /** Coarsening has stalled, as it does on a star, when it leaves this share of the vertices. */
    private static final double STALLED = 0.9;

    private final SplittableRandom random;
    private final Workers workers;

    VertexSeparator(SplittableRandom random, Workers workers) {
        this.random = random;
        this.workers = workers;
    }

    /** Separates a piece of a graph of {@code wholeSize} vertices. Neither side is the whole piece. */
    Separation separate(Graph graph, int wholeSize) {
        Separation components = shareComponents(graph);
        if (components.weight[RIGHT] > 0) {
            return components;
        }
        Refinement refinement = new Refinement(graph.size, workers);
        if (graph.size <= wholeSize / IMPORTANT_SHARE) {
            return descend(graph, 0, 1, refinement);
        }
        return straighten(
                descend(graph, Math.max(COARSEST, graph.size / ATTEMPT_SHRINKAGE), ATTEMPTS, refinement), refinement);
    }

    /** With an empty side, as in a clique, the smallest cut would be none at all, and the piece would never shrink. */
    private Separation straighten(Separation separation, Refinement refinement) {
        Separation best = separation;
        for (int round = 0; round < CUTS && best.weight[LEFT] > 0 && best.weight[RIGHT] > 0; round++) {
            Separation cut = refinement.refine(new Band(best).cut(workers));
            if (cut.cost() >= best.cost()) {
                break;
            }
            best = cut;
        }
        return best;
    }

    private Separation descend(Graph graph, int branchSize, int attempts, Refinement refinement) {
        if (attempts > 1 && graph.size <= branchSize) {
            return best(attempts, () -> descend(graph, 0, 1, refinement));
        }
        if (graph.size > COARSEST) {
            Coarsening coarsening = new Coarsening(graph, graph.totalWeight * 3L / (2 * COARSEST), random, workers);
            if (coarsening.size() < STALLED * graph.size) {
                Separation coarse = descend(coarsening.contract(), branchSize, attempts, refinement);
                return refinement.refine(coarse.project(graph, coarsening.coarseVertex));
            }
        }
        return best(SEEDS, () -> refinement.refine(grow(graph)));
    }

    private static Separation best(int attempts, Supplier<Separation> attempt) {
        Separation best = attempt.get();
        for (int i = 1; i < attempts; i++) {
            Separation other = attempt.get();
            if (other.cost() < best.cost()) {
                best = other;
            }
        }
        return best;
    }

    /** Grows the left side breadth first from a random vertex of a connected graph. The frontier is the separator. */
    private Separation grow(Graph graph) {
        byte[] part = new byte[graph.size];
        Arrays.fill(part, RIGHT);
        Separation separation = new Separation(graph, part);
        int[] queue = new int[graph.size];
        queue[0] = random.nextInt(graph.size);
        separation.move(queue[0], SEPARATOR);
        int end = 1;
        for (int head = 0; head < end && separation.weight[LEFT] < separation.weight[RIGHT]; head++) {
            separation.move(queue[head], LEFT);
            for (int edge = graph.start[queue[head]]; edge < graph.start[queue[head] + 1]; edge++) {
                if (part[graph.neighbours[edge]] == RIGHT) {
                    separation.move(graph.neighbours[edge], SEPARATOR);
                    queue[end++] = graph.neighbours[edge];
                }
            }
        }
        return separation;
    }

    /** Gives each connected component to the side that is lighter so far, so a connected graph leaves the right side empty. */
    private Separation shareComponents(Graph graph) {
        byte[] part = new byte[graph.size];
        Arrays.fill(part, SEPARATOR);
        int[] queue = new int[graph.size];
        int[] sizes = new int[2];
        int end = 0;
        for (int seed = 0; seed < graph.size; seed++) {
            if (part[seed] == SEPARATOR) {
                byte side = sizes[LEFT] <= sizes[RIGHT] ? LEFT : RIGHT;
                int begin = end;
                part[seed] = side;
                queue[end++] = seed;
                for (int head = begin; head < end && end < graph.size; head++) {
                    end = spread(graph, queue[head], part, queue, end);
                    if (head % Graph.CHECK_INTERVAL == 0) {
                        workers.checkCancelled();
                    }
                }
                sizes[side] += end - begin;
            }
        }
        return new Separation(graph, part);
    }

    private static int spread(Graph graph, int vertex, byte[] part, int[] queue, int queued) {
        int end = queued;
        for (int edge = graph.start[vertex]; edge < graph.start[vertex + 1]; edge++) {
            int other = graph.neighbours[edge];
            if (part[other] == SEPARATOR) {
                part[other] = part[vertex];
                queue[end++] = other;
            }
        }
        return end;
    }
}
