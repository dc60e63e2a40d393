package ddr.contact.impl.linear.assembly;

import ddr.contact.api.Workers;
import ddr.contact.api.linear.ElementMatrices;
import ddr.contact.impl.linear.sparse.Block3;
import ddr.contact.impl.linear.sparse.BlockRows;
import ddr.contact.impl.linear.sparse.Chunks;
import ddr.contact.impl.linear.sparse.Transposition;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Sums element matrices. Runs of neighbouring elements are coloured so that those of one colour share no node: threads then need
 * no locks, and every sum is taken in the same order whatever their number.
 */
public final class Assembler {
    private static final int SHORTEST_RUN = 16;
    private static final int MOST_RUNS = 2048;
    private static final int ELEMENTS_BETWEEN_CHECKS = 16;

    private final Layout layout;
    private final BlockRows matrix;
    private final ElementMatrices.Source source;
    private int[] ascending = new int[0];

    private Assembler(Layout layout, BlockRows matrix, ElementMatrices.Source source) {
        this.layout = layout;
        this.matrix = matrix;
        this.source = source;
    }

    /** Adds all elements to the lower triangle of a matrix that has their {@link Pattern}. */
    public static void assemble(
            ElementMatrices matrices, Layout layout, Transposition nodeElements, BlockRows matrix, Workers workers) {
        int count = layout.elements.length;
        int runLength = Math.max(SHORTEST_RUN, 2 * Integer.highestOneBit(count / MOST_RUNS));
        Assembler[] assemblers = new Assembler[workers.count()];
        for (List<Integer> runs : colour(nodeElements, Chunks.count(count, runLength), runLength)) {
            Chunks.run(workers, runs.size(), 1, (worker, from, to) -> {
                if (assemblers[worker] == null) {
                    assemblers[worker] = new Assembler(layout, matrix, matrices.newSource());
                }
                int first = runs.get(from) * runLength;
                assemblers[worker].addElements(first, Math.min(count, first + runLength), workers);
            });
        }
    }

    /** Returns the runs of each colour. */
    private static List<List<Integer>> colour(Transposition nodeElements, int runCount, int runLength) {
        BitSet[] earlierNeighbours = earlierNeighbours(nodeElements, runCount, runLength);
        List<List<Integer>> runsOfColour = new ArrayList<>();
        int[] colours = new int[runCount];
        for (int run = 0; run < runCount; run++) {
            BitSet taken = new BitSet();
            BitSet neighbours = earlierNeighbours[run];
            for (int other = neighbours.nextSetBit(0); other >= 0; other = neighbours.nextSetBit(other + 1)) {
                taken.set(colours[other]);
            }
            colours[run] = taken.nextClearBit(0);
            if (colours[run] == runsOfColour.size()) {
                runsOfColour.add(new ArrayList<>());
            }
            runsOfColour.get(colours[run]).add(run);
        }
        return runsOfColour;
    }

    private static BitSet[] earlierNeighbours(Transposition nodeElements, int runCount, int runLength) {
        BitSet[] neighbours = new BitSet[runCount];
        for (int run = 0; run < runCount; run++) {
            neighbours[run] = new BitSet(run);
        }
        int shift = Integer.numberOfTrailingZeros(runLength);
        int[] runs = new int[runCount];
        for (int node = 0; node + 1 < nodeElements.starts.length; node++) {
            int count = 0;
            for (int at = nodeElements.starts[node]; at < nodeElements.starts[node + 1]; at++) {
                int run = nodeElements.rows[at] >> shift;
                if (count == 0 || runs[count - 1] != run) {
                    for (int k = 0; k < count; k++) {
                        neighbours[run].set(runs[k]);
                    }
                    runs[count++] = run;
                }
            }
        }
        return neighbours;
    }

    private void addElements(int from, int to, Workers workers) {
        for (int element = from; element < to; element++) {
            if (element % ELEMENTS_BETWEEN_CHECKS == 0) {
                workers.checkCancelled();
            }
            int first = layout.starts[element];
            int size = layout.starts[element + 1] - first;
            sortLocalNodes(first, size);
            double[] local = source.matrix(layout.elements[element]);
            for (int rank = 0; rank < size; rank++) {
                addRow(local, first, size, rank);
            }
        }
    }

    private void sortLocalNodes(int first, int size) {
        if (ascending.length < size) {
            ascending = new int[size];
        }
        for (int local = 0; local < size; local++) {
            int at = local;
            while (at > 0 && layout.nodes[first + ascending[at - 1]] > layout.nodes[first + local]) {
                ascending[at] = ascending[at - 1];
                at--;
            }
            ascending[at] = local;
        }
    }

    /** Both the row's columns and the element's nodes ascend, so one walk along the row finds every block. */
    private void addRow(double[] local, int first, int size, int rank) {
        int[] columns = matrix.columns;
        double[] values = matrix.values;
        int width = 3 * size;
        int entry = matrix.starts[layout.nodes[first + ascending[rank]]];
        for (int k = 0; k <= rank; k++) {
            int column = layout.nodes[first + ascending[k]];
            while (columns[entry] != column) {
                entry++;
            }
            int at = 3 * (ascending[rank] * width + ascending[k]);
            int to = Block3.SIZE * entry;
            values[to] += local[at];
            values[to + 1] += local[at + 1];
            values[to + 2] += local[at + 2];
            values[to + 3] += local[at + width];
            values[to + 4] += local[at + width + 1];
            values[to + 5] += local[at + width + 2];
            values[to + 6] += local[at + 2 * width];
            values[to + 7] += local[at + 2 * width + 1];
            values[to + 8] += local[at + 2 * width + 2];
        }
    }
}
