package ddr.contact.impl.contact.discrete;

/**
 * Eliminates the unknowns inside each cell by Gaussian elimination, last first, and keeps the eliminated rows for loads and for
 * recovery. Different cells may be worked on at once.
 */
public final class Condensation {
    private final int interior;
    private final double[][] eliminated;

    Condensation(int cellCount, int interiorNodes) {
        interior = 3 * interiorNodes;
        eliminated = new double[interior == 0 ? 0 : cellCount][];
    }

    /** Leaves the Schur complement in the leading block of a cell's matrix, whose rows keep their length {@code size}. */
    void condenseMatrix(int cell, double[] matrix, int size) {
        if (interior == 0) {
            return;
        }
        double[] rows = new double[interior * size];
        double[] row = new double[size];
        for (int pivot = size - 1; pivot >= size - interior; pivot--) {
            System.arraycopy(matrix, pivot * size, row, 0, pivot + 1);
            System.arraycopy(row, 0, rows, (size - 1 - pivot) * size, pivot + 1);
            for (int i = 0; i < pivot; i++) {
                subtractMultiple(row[i] / row[pivot], row, matrix, i * size, pivot);
            }
        }
        eliminated[cell] = rows;
    }

    /** Moves the interior's load to the shared nodes, and leaves in its place what {@link #recover} needs. */
    public void condenseLoad(int cell, double[] load, int size) {
        for (int k = 0; k < interior; k++) {
            int pivot = size - 1 - k;
            double[] rows = eliminated[cell];
            double factor = load[pivot] / rows[k * size + pivot];
            for (int i = 0; i < pivot; i++) {
                load[i] -= factor * rows[k * size + i];
            }
        }
    }

    /** Completes a cell's shared values with its interior ones, in whose place stands what {@link #condenseLoad} left. */
    public void recover(int cell, double[] values, int size) {
        for (int k = interior - 1; k >= 0; k--) {
            int pivot = size - 1 - k;
            double[] rows = eliminated[cell];
            double sum = values[pivot];
            for (int i = 0; i < pivot; i++) {
                sum -= rows[k * size + i] * values[i];
            }
            values[pivot] = sum / rows[k * size + pivot];
        }
    }

    private static void subtractMultiple(double factor, double[] row, double[] matrix, int offset, int length) {
        for (int j = 0; j < length; j++) {
            matrix[offset + j] -= factor * row[j];
        }
    }
}
