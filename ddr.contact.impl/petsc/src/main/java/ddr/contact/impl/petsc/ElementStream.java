package ddr.contact.impl.petsc;

import ddr.contact.api.Workers;
import ddr.contact.api.linear.ElementMatrices;
import ddr.contact.impl.petsc.job.Ranks;
import ddr.contact.impl.petsc.wire.Message;
import ddr.contact.impl.petsc.wire.Order;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Computes the element matrices, and streams each row to the rank that owns it. The root keeps none. */
final class ElementStream {
    private static final int BATCH_BYTES = 1 << 18;

    private ElementStream() {}

    static void send(ElementMatrices matrices, Partition partition, Ranks ranks, Workers workers) {
        List<ElementMatrices.Source> sources =
                Stream.generate(matrices::newSource).limit(workers.count()).toList();
        workers.forRange(partition.elements.length, (worker, from, to) -> {
            Map<Integer, Message> batches = new HashMap<>();
            for (int place = from; place < to; place++) {
                int[] nodes = partition.membersOf(partition.elements[place]).toArray();
                int[] owners = Arrays.stream(nodes).map(partition::owner).toArray();
                double[] matrix = sources.get(worker).matrix(partition.elements[place]);
                for (int rank : Arrays.stream(owners).distinct().toArray()) {
                    Message batch = batches.computeIfAbsent(rank, unused -> Message.of(Order.ELEMENTS))
                            .put(nodes)
                            .put(rowsOf(rank, owners, matrix));
                    if (batch.size() > BATCH_BYTES) {
                        ranks.send(rank, batch);
                        batches.remove(rank);
                    }
                }
            }
            batches.forEach(ranks::send);
        });
        ranks.ask(rank -> Message.of(Order.ASSEMBLE));
    }

    private static double[] rowsOf(int rank, int[] owners, double[] matrix) {
        int length = 9 * owners.length;
        int[] own =
                IntStream.range(0, owners.length).filter(k -> owners[k] == rank).toArray();
        double[] rows = new double[length * own.length];
        for (int k = 0; k < own.length; k++) {
            System.arraycopy(matrix, length * own[k], rows, length * k, length);
        }
        return rows;
    }
}
