package ddr.contact.impl.petsc.rank;

import com.sun.jna.Pointer;
import ddr.contact.impl.petsc.wire.Received;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntPredicate;

/** The interpolation from the vertices to a rank's nodes. A node with a condition has whole blocks, so that no pattern ever changes. */
final class RankInterpolation {
    final double[] coordinates;

    private final Petsc petsc;
    private final RankMatrix matrix;
    private final int firstVertex;
    private final int[] starts;
    private final int[] vertices;
    private final double[] weights;

    RankInterpolation(Petsc petsc, RankMatrix matrix, Received layout) {
        this.petsc = petsc;
        this.matrix = matrix;
        firstVertex = layout.integer();
        coordinates = layout.reals();
        starts = layout.integers();
        vertices = layout.integers();
        weights = layout.reals();
    }

    /** Returns a new matrix, whose rows of conditioned nodes are still to be set. */
    Pointer create(IntPredicate conditioned) {
        int[] near = new int[3 * matrix.nodes];
        int[] far = new int[near.length];
        for (int row = 0; row < near.length; row++) {
            for (int vertex : verticesOf(row / 3)) {
                (vertex >= firstVertex && 3 * (vertex - firstVertex) < coordinates.length ? near : far)[row] +=
                        conditioned.test(matrix.first + row / 3) ? 3 : 1;
            }
        }
        Pointer interpolation = petsc.matrix(near.length, coordinates.length);
        petsc.call("MatSeqAIJSetPreallocation", interpolation, 0, near);
        petsc.call("MatMPIAIJSetPreallocation", interpolation, 0, near, 0, far);
        for (int row = 0; row < near.length; row++) {
            int axis = row % 3;
            if (!conditioned.test(matrix.first + row / 3)) {
                int[] columns = Arrays.stream(verticesOf(row / 3))
                        .map(vertex -> 3 * vertex + axis)
                        .toArray();
                petsc.call(
                        "MatSetValues",
                        interpolation,
                        1,
                        new int[] {3 * matrix.first + row},
                        columns.length,
                        columns,
                        Arrays.copyOfRange(weights, starts[row / 3], starts[row / 3 + 1]),
                        Petsc.INSERT);
            }
        }
        return interpolation;
    }

    void follow(Map<Integer, NodeBlocks> conditions, Pointer interpolation) {
        conditions.forEach((node, blocks) -> {
            if (matrix.owns(node)) {
                int start = starts[node - matrix.first];
                int[] columns = RankMatrix.scalars(verticesOf(node - matrix.first));
                double[] values = new double[3 * columns.length];
                Arrays.setAll(
                        values,
                        k -> weights[start + k % columns.length / 3]
                                * blocks.following()[3 * (k / columns.length) + k % 3]);
                petsc.call(
                        "MatSetValues",
                        interpolation,
                        3,
                        RankMatrix.scalars(new int[] {node}),
                        columns.length,
                        columns,
                        values,
                        Petsc.INSERT);
            }
        });
        petsc.assemble(interpolation);
    }

    private int[] verticesOf(int local) {
        return Arrays.copyOfRange(vertices, starts[local], starts[local + 1]);
    }
}
