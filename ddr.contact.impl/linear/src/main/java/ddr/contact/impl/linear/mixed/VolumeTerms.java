package ddr.contact.impl.linear.mixed;

import ddr.contact.api.IndexLists;
import ddr.contact.api.Vector3;
import ddr.contact.api.Workers;
import ddr.contact.api.linear.ElementMatrices;
import ddr.contact.impl.linear.assembly.Layout;
import ddr.contact.impl.linear.sparse.Block3;
import ddr.contact.impl.linear.sparse.BlockRows;
import ddr.contact.impl.linear.sparse.Chunks;
import ddr.contact.impl.linear.sparse.Transposition;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The part B' R B of the matrix that makes rock nearly incompressible. B has a row for each such element: its change of volume. */
final class VolumeTerms {
    /** The ratio of L to G that stays in the matrix. */
    static final double KEPT = 8;

    private static final int CHUNK = 4096;

    /** Of a row's largest entry. With ddr, all but the faces' are rounding. */
    private static final double NEGLIGIBLE = 1e-12;

    /** The diagonal of R. */
    final double[] ratios;

    private final int[] starts;
    private final int[] nodes;
    private final double[] values;
    private final Transposition byNode;
    private final Workers workers;

    private record Row(double ratio, int[] nodes, double[] values) {}

    VolumeTerms(ElementMatrices matrices, Layout layout, Workers workers) {
        this.workers = workers;
        Row[] all = new Row[layout.elements.length];
        Chunks.run(workers, all.length, CHUNK, (worker, from, to) -> {
            ElementMatrices.Source source = matrices.newSource();
            IntStream.range(from, to).forEach(element -> all[element] = row(source, layout, element));
        });
        List<Row> rows = Stream.of(all).filter(row -> row.ratio > 0).toList();
        ratios = rows.stream().mapToDouble(Row::ratio).toArray();
        starts = new int[rows.size() + 1];
        IntStream.range(0, rows.size()).forEach(k -> starts[k + 1] = starts[k] + rows.get(k).nodes.length);
        nodes = rows.stream().flatMapToInt(row -> Arrays.stream(row.nodes)).toArray();
        values = rows.stream().flatMapToDouble(row -> Arrays.stream(row.values)).toArray();
        byNode = Transposition.of(starts, nodes, layout.nodeCount());
    }

    static boolean areGiven(ElementMatrices matrices) {
        ElementMatrices.Source source = matrices.newSource();
        IndexLists elements = matrices.elementNodes();
        return IntStream.range(0, elements.count())
                .anyMatch(element -> source.volumeTerm(element, new double[3 * elements.size(element)]) > KEPT);
    }

    /** Adds a multiple of the terms to the lower triangle. */
    void addTo(BlockRows lower, double factor) {
        Chunks.run(workers, lower.rowCount(), CHUNK, (worker, from, to) -> {
            for (int node = from; node < to; node++) {
                for (int at = byNode.starts[node]; at < byNode.starts[node + 1]; at++) {
                    addToRow(lower, byNode.rows[at], byNode.entries[at], factor);
                }
            }
        });
    }

    /** Writes B x. */
    void changes(double[] x, double[] changes) {
        Chunks.run(workers, ratios.length, CHUNK, (worker, from, to) -> {
            for (int row = from; row < to; row++) {
                double sum = 0;
                for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
                    int at = 3 * nodes[entry];
                    sum += values[3 * entry] * x[at]
                            + values[3 * entry + 1] * x[at + 1]
                            + values[3 * entry + 2] * x[at + 2];
                }
                changes[row] = sum;
            }
        });
    }

    /** Writes B' p. */
    void forces(double[] pressures, double[] forces) {
        Chunks.run(workers, forces.length / 3, CHUNK, (worker, from, to) -> {
            Arrays.fill(forces, 3 * from, 3 * to, 0);
            for (int node = from; node < to; node++) {
                for (int at = byNode.starts[node]; at < byNode.starts[node + 1]; at++) {
                    for (int axis = 0; axis < 3; axis++) {
                        forces[3 * node + axis] += values[3 * byNode.entries[at] + axis] * pressures[byNode.rows[at]];
                    }
                }
            }
        });
    }

    /** Returns the length of a row of B. */
    double size(int row) {
        return Math.sqrt(Arrays.stream(values, 3 * starts[row], 3 * starts[row + 1])
                .map(value -> value * value)
                .sum());
    }

    private void addToRow(BlockRows lower, int row, int entry, double factor) {
        int node = nodes[entry];
        for (int other = starts[row]; other < starts[row + 1]; other++) {
            int place = Arrays.binarySearch(lower.columns, lower.starts[node], lower.starts[node + 1], nodes[other]);
            for (int k = 0; place >= 0 && k < Block3.SIZE; k++) {
                lower.values[Block3.SIZE * place + k] +=
                        factor * ratios[row] * (values[3 * entry + k / 3] * values[3 * other + k % 3]);
            }
        }
    }

    private static Row row(ElementMatrices.Source source, Layout layout, int element) {
        int first = layout.starts[element];
        double[] vector = new double[3 * (layout.starts[element + 1] - first)];
        double ratio = source.volumeTerm(layout.elements[element], vector) - KEPT;
        double least = NEGLIGIBLE * Arrays.stream(vector).map(Math::abs).max().orElse(0);
        int[] kept = IntStream.range(0, vector.length / 3)
                .filter(local -> Vector3.of(vector, 3 * local).norm() > least)
                .toArray();
        return new Row(
                ratio,
                Arrays.stream(kept).map(local -> layout.nodes[first + local]).toArray(),
                IntStream.range(0, 3 * kept.length)
                        .mapToDouble(k -> vector[3 * kept[k / 3] + k % 3])
                        .toArray());
    }
}
