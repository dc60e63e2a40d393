package ddr.contact.impl.cholesky;

import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Patterns of lower triangles for tests. */
public final class Patterns {
    private Patterns() {}

    /** Rows of ascending columns, each ending with the diagonal. */
    public record Pattern(int[] rowStart, int[] columns) {
        public int nodes() {
            return rowStart.length - 1;
        }
    }

    /** Links each row to those of the previous {@code band} columns for which the rule holds. */
    public static Pattern of(int nodes, int band, BiPredicate<Integer, Integer> linked) {
        int[] rowStart = new int[nodes + 1];
        IntStream.Builder columns = IntStream.builder();
        for (int row = 0; row < nodes; row++) {
            rowStart[row + 1] = rowStart[row];
            for (int column = Math.max(0, row - band); column <= row; column++) {
                if (column == row || linked.test(row, column)) {
                    columns.add(column);
                    rowStart[row + 1]++;
                }
            }
        }
        return new Pattern(rowStart, columns.build().toArray());
    }

    /** The vertices of a mesh of cubes, linked if they share a cube. */
    public static Pattern grid(int nx, int ny, int nz) {
        return of(
                nx * ny * nz,
                nx * ny + nx + 1,
                (a, b) -> Math.abs(a % nx - b % nx) <= 1
                        && Math.abs(a / nx % ny - b / nx % ny) <= 1
                        && Math.abs(a / (nx * ny) - b / (nx * ny)) <= 1);
    }

    public static Pattern random(int nodes, double meanDegree, Random random) {
        return of(nodes, nodes, (a, b) -> random.nextDouble() * nodes < meanDegree);
    }
}
