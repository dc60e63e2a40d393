package ddr.contact.impl.petsc.rank;

import com.sun.jna.Pointer;
import ddr.contact.impl.petsc.wire.Message;
import ddr.contact.impl.petsc.wire.Order;
import ddr.contact.impl.petsc.wire.Received;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Carries out the root's orders on one rank. */
final class RankSystem {
    private final Petsc petsc;
    private final RankMatrix matrix;
    private final RankInterpolation interpolation;
    private final Pointer input;
    private final Pointer output;
    private int[] needed = {};
    private @Nullable TwoLevelSolver solver;

    RankSystem(Petsc petsc, Received layout) {
        this.petsc = petsc;
        matrix = new RankMatrix(petsc, layout);
        interpolation = new RankInterpolation(petsc, matrix, layout);
        input = petsc.vector(3 * matrix.nodes);
        output = petsc.vector(3 * matrix.nodes);
    }

    void obey(Order order, Received message, Message answer) {
        switch (order) {
            case ELEMENTS -> matrix.add(message);
            case ASSEMBLE -> petsc.assemble(matrix.handle);
            case CONSTRAIN -> constrain(message.integers(), answer);
            case PREPARE -> {
                Map<Integer, NodeBlocks> conditions = new HashMap<>();
                Arrays.stream(needed).forEach(node -> conditions.put(node, NodeBlocks.read(message)));
                Objects.requireNonNull(solver).prepare(conditions);
            }
            case SOLVE -> {
                petsc.write(message.reals(), input);
                Objects.requireNonNull(solver).solve(message.real(), input, output, answer);
                answer.put(petsc.read(output, 3 * matrix.nodes));
            }
            case MULTIPLY -> {
                matrix.restore();
                petsc.write(message.reals(), input);
                petsc.call("MatMult", matrix.handle, input, output);
                answer.put(petsc.read(output, 3 * matrix.nodes));
            }
            case LAYOUT, STOP -> throw new IllegalArgumentException(order + " is out of place.");
        }
    }

    private void constrain(int[] conditioned, Message answer) {
        if (solver != null) {
            solver.close();
        }
        int[] places = matrix.constrain(conditioned);
        needed = Arrays.stream(places).map(place -> conditioned[place]).toArray();
        answer.put(places);
        Arrays.stream(conditioned).filter(matrix::owns).forEach(node -> answer.put(matrix.diagonalBlock(node)));
        solver = new TwoLevelSolver(petsc, matrix, interpolation, node -> Arrays.binarySearch(conditioned, node) >= 0);
    }
}
