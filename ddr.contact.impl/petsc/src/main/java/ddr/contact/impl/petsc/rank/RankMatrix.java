package ddr.contact.impl.petsc.rank;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import ddr.contact.impl.petsc.wire.Received;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A rank's rows of the stiffness. Conditions are written into it, over blocks that are saved so that it can be restored. */
final class RankMatrix {
    final Pointer handle;
    final int first;
    final int nodes;

    private final Petsc petsc;
    private final List<SavedRow> saved = new ArrayList<>();
    private boolean changed;

    /** The blocks of one node's row that conditions touch, as three rows of scalars. */
    private record SavedRow(int node, int[] columns, double[] values) {
        double[] block(int place) {
            double[] block = new double[NodeBlocks.BLOCK];
            Arrays.setAll(block, k -> values[at(place, k)]);
            return block;
        }

        int at(int place, int entry) {
            return 3 * (entry / 3 * columns.length + place) + entry % 3;
        }
    }

    RankMatrix(Petsc petsc, Received layout) {
        this.petsc = petsc;
        first = layout.integer();
        int[] near = layout.integers();
        nodes = near.length;
        handle = petsc.matrix(3 * nodes, 3 * nodes);
        petsc.call("MatXAIJSetPreallocation", handle, 3, near, layout.integers(), null, null);
    }

    boolean owns(int node) {
        return node >= first && node < first + nodes;
    }

    /** Each element comes as its nodes, and then the three rows of each that this rank owns. */
    void add(Received elements) {
        while (elements.hasMore()) {
            int[] columns = elements.integers();
            int[] rows = Arrays.stream(columns).filter(this::owns).toArray();
            petsc.call(
                    "MatSetValuesBlocked",
                    handle,
                    rows.length,
                    rows,
                    columns.length,
                    columns,
                    elements.reals(),
                    Petsc.ADD);
        }
    }

    /** Saves what conditions on some nodes, in rising order, will touch. Returns the places of those that are among it. */
    int[] constrain(int[] conditioned) {
        restore();
        saved.clear();
        BitSet needed = new BitSet();
        IntUnaryOperator placeOf = node -> Arrays.binarySearch(conditioned, node);
        for (int node = first; node < first + nodes; node++) {
            boolean whole = placeOf.applyAsInt(node) >= 0;
            int[] columns = Arrays.stream(columnsOf(node))
                    .filter(column -> whole || placeOf.applyAsInt(column) >= 0)
                    .toArray();
            if (columns.length > 0) {
                Arrays.stream(columns).map(placeOf).filter(place -> place >= 0).forEach(needed::set);
                saved.add(new SavedRow(node, columns, values(node, columns)));
            }
        }
        return needed.stream().toArray();
    }

    double[] diagonalBlock(int node) {
        return values(node, new int[] {node});
    }

    void impose(Map<Integer, NodeBlocks> conditions) {
        for (SavedRow row : saved) {
            NodeBlocks own = conditions.get(row.node);
            double[] values = new double[row.values.length];
            for (int place = 0; place < row.columns.length; place++) {
                NodeBlocks other = conditions.get(row.columns[place]);
                double[] block =
                        own == null ? row.block(place) : NodeBlocks.product(own.projection(), row.block(place));
                block = other == null ? block : NodeBlocks.product(block, other.free());
                for (int k = 0; k < block.length; k++) {
                    values[row.at(place, k)] =
                            block[k] + (own != null && row.columns[place] == row.node ? own.addend()[k] : 0);
                }
            }
            insert(row, values);
        }
        petsc.assemble(handle);
        changed = true;
    }

    void restore() {
        if (changed) {
            saved.forEach(row -> insert(row, row.values));
            petsc.assemble(handle);
            changed = false;
        }
    }

    private void insert(SavedRow row, double[] values) {
        petsc.call(
                "MatSetValuesBlocked",
                handle,
                1,
                new int[] {row.node},
                row.columns.length,
                row.columns,
                values,
                Petsc.INSERT);
    }

    private int[] columnsOf(int node) {
        Memory count = Petsc.slot();
        Memory columns = Petsc.slot();
        petsc.call("MatGetRow", handle, 3 * node, count, columns, null);
        int[] scalars = petsc.indices(columns.getPointer(0), count.getInt(0));
        petsc.call("MatRestoreRow", handle, 3 * node, count, columns, null);
        return IntStream.range(0, scalars.length / 3)
                .map(k -> scalars[3 * k] / 3)
                .toArray();
    }

    private double[] values(int node, int[] columns) {
        double[] values = new double[NodeBlocks.BLOCK * columns.length];
        petsc.call("MatGetValues", handle, 3, scalars(new int[] {node}), 3 * columns.length, scalars(columns), values);
        return values;
    }

    static int[] scalars(int[] nodes) {
        return IntStream.range(0, 3 * nodes.length)
                .map(k -> 3 * nodes[k / 3] + k % 3)
                .toArray();
    }
}
