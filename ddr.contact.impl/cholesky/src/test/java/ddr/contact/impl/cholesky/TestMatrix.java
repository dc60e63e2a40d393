package ddr.contact.impl.cholesky;

import ddr.contact.api.Workers;
import ddr.contact.impl.cholesky.Patterns.Pattern;
import ddr.contact.impl.cholesky.numeric.BlockSource;
import java.util.BitSet;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;

/** A random symmetric block matrix, made positive definite by its diagonal. */
final class TestMatrix implements BlockSource {
    final int blockSize;
    final int size;
    final Pattern pattern;
    final double[][] blocks;

    private final Random random;

    TestMatrix(int blockSize, Pattern pattern, Random random) {
        this.blockSize = blockSize;
        this.pattern = pattern;
        this.random = random;
        size = pattern.nodes() * blockSize;
        blocks = new double[pattern.columns().length][];
        BitSet all = new BitSet();
        all.set(0, pattern.nodes());
        redraw(all);
    }

    @Override
    public void read(int row, int entry, double[] block) {
        if (entry < pattern.rowStart()[row] || entry >= pattern.rowStart()[row + 1]) {
            throw new IllegalArgumentException("Entry " + entry + " is not in row " + row + ".");
        }
        System.arraycopy(blocks[entry], 0, block, 0, block.length);
    }

    Analysis analyse(BitSet changing, Workers workers) {
        return Analysis.of(blockSize, pattern.rowStart(), pattern.columns(), changing, workers);
    }

    double[] diagonalBlock(int node) {
        return blocks[pattern.rowStart()[node + 1] - 1];
    }

    /** Draws new blocks in the rows and columns of some nodes. */
    void redraw(BitSet nodes) {
        int[] links = new int[pattern.nodes()];
        forEachBlock((row, column, entry) -> {
            links[row]++;
            links[column]++;
            if (nodes.get(row) || nodes.get(column)) {
                blocks[entry] = random.doubles(blockSize * blockSize, -1, 1).toArray();
            }
        });
        nodes.stream().forEach(node -> {
            double[] block = diagonalBlock(node);
            for (int i = 0; i < blockSize; i++) {
                for (int j = 0; j < i; j++) {
                    block[j * blockSize + i] = block[i * blockSize + j];
                }
                block[i * blockSize + i] += links[node] * blockSize;
            }
        });
    }

    double[] times(double[] x) {
        double[] product = new double[size];
        forEachScalar((i, j, value) -> product[i] += value * x[j]);
        return product;
    }

    DMatrixRMaj dense() {
        DMatrixRMaj dense = new DMatrixRMaj(size, size);
        forEachScalar(dense::set);
        return dense;
    }

    private void forEachScalar(ScalarVisitor visitor) {
        forEachBlock((row, column, entry) -> {
            for (int k = 0; k < blockSize * blockSize; k++) {
                int i = row * blockSize + k / blockSize;
                int j = column * blockSize + k % blockSize;
                visitor.visit(i, j, blocks[entry][k]);
                if (row != column) {
                    visitor.visit(j, i, blocks[entry][k]);
                }
            }
        });
    }

    private void forEachBlock(BlockVisitor visitor) {
        for (int row = 0; row < pattern.nodes(); row++) {
            for (int entry = pattern.rowStart()[row]; entry < pattern.rowStart()[row + 1]; entry++) {
                visitor.visit(row, pattern.columns()[entry], entry);
            }
        }
    }

    private interface BlockVisitor {
        void visit(int row, int column, int entry);
    }

    private interface ScalarVisitor {
        void visit(int row, int column, double value);
    }
}
