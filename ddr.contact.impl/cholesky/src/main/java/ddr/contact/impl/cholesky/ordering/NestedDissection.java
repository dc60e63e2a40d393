package ddr.contact.impl.cholesky.ordering;

import ddr.contact.api.Workers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/**
 * Orders a separator after the two halves that it parts, and those likewise, down to pieces that are left to {@link MinimumDegree}. Each
 * piece seeds its own random numbers, so the order does not depend on which worker takes it.
 */
public final class NestedDissection {
    private static final int LEAF_SIZE = 128;
    private static final long IDLE_NANOS = 200_000;

    private final Graph whole;
    private final Workers workers;
    private final int[] order;
    private final PriorityBlockingQueue<Piece> waiting =
            new PriorityBlockingQueue<>(1, Comparator.comparingInt(piece -> -piece.vertices.length));
    private final AtomicInteger unfinished = new AtomicInteger();

    private NestedDissection(Graph whole, Workers workers) {
        this.whole = whole;
        this.workers = workers;
        order = new int[whole.size];
    }

    /** Returns the vertices in the order in which to eliminate them. */
    public static int[] order(Graph graph, Workers workers) {
        NestedDissection dissection = new NestedDissection(graph, workers);
        int[] vertices = new int[graph.size];
        Arrays.setAll(vertices, vertex -> vertex);
        dissection.submit(new Piece(vertices, 0));
        workers.run(worker -> dissection.work());
        return dissection.order;
    }

    private void submit(Piece piece) {
        unfinished.incrementAndGet();
        waiting.add(piece);
    }

    private void work() {
        int[] index = new int[whole.size];
        Arrays.fill(index, -1);
        while (unfinished.get() > 0) {
            workers.checkCancelled();
            Piece piece = waiting.poll();
            if (piece == null) {
                LockSupport.parkNanos(IDLE_NANOS);
                continue;
            }
            if (piece.vertices.length <= LEAF_SIZE) {
                new MinimumDegree(whole, piece.vertices, index).order(order, piece.first);
            } else {
                dissect(piece, index);
            }
            unfinished.decrementAndGet();
        }
    }

    private void dissect(Piece piece, int[] index) {
        int[] vertices = piece.vertices;
        for (int i = 0; i < vertices.length; i++) {
            index[vertices[i]] = i;
        }
        Graph graph = vertices.length == whole.size ? whole : whole.subgraph(vertices, index, workers);
        for (int vertex : vertices) {
            index[vertex] = -1;
        }
        SplittableRandom random = new SplittableRandom((long) piece.first << Integer.SIZE | vertices.length);
        Separation separation = new VertexSeparator(random, workers).separate(graph, whole.size);
        int[] left = separation.select(Separation.LEFT, vertices);
        int[] right = separation.select(Separation.RIGHT, vertices);
        int[] separator = separation.select(Separation.SEPARATOR, vertices);
        System.arraycopy(separator, 0, order, piece.first + left.length + right.length, separator.length);
        submit(new Piece(left, piece.first));
        submit(new Piece(right, piece.first + left.length));
    }

    /** Vertices of the whole graph that take the places from {@code first} on. */
    private static final class Piece {
        private final int[] vertices;
        private final int first;

        Piece(int[] vertices, int first) {
            this.vertices = vertices;
            this.first = first;
        }
    }
}
