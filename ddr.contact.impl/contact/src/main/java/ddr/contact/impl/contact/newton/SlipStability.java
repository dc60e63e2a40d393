package ddr.contact.impl.contact.newton;

import ddr.contact.api.linear.LinearSystem;
import ddr.contact.api.linear.NodeCondition;
import ddr.contact.impl.contact.discrete.Nodal;
import ddr.contact.impl.contact.face.ContactFace;
import ddr.contact.impl.contact.face.FaceLinearisation;
import ddr.contact.impl.contact.face.TrialTraction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Slip is stable while the rock and the joints are stiffer, on the faces that slip, than those weaken. This finds the ratio of the two
 * in the worst mode, by power iteration: a drop of strength makes slip, which makes a drop of strength.
 */
public final class SlipStability {
    private static final int MOST_ITERATIONS = 40;
    private static final double TOLERANCE = 1e-4;

    /** Keeps the matrix regular where only friction holds a block, which is unstable under any weakening. */
    static final double FAINT_SPRING = 1e-7;

    private final Equations equations;
    private final NodeSpace space;
    private final TrialTraction[] trials;
    private final double[] weakening;
    private final List<NodeCondition> conditions;

    /** Takes each face's drop of strength per slip. */
    public SlipStability(Equations equations, TrialTraction[] trials, double[] weakening) {
        this.equations = equations;
        this.trials = trials;
        this.weakening = weakening;
        space = equations.space();
        conditions = new ArrayList<>(space.supports());
        for (int index = 0; index < trials.length; index++) {
            ContactFace face = equations.conditions(index).face();
            conditions.add(FaceLinearisation.withoutWeakening(
                            equations.conditions(index),
                            trials[index],
                            equations.cohesion().isBonded(index))
                    .condition(
                            space.node(index),
                            (face.loose() ? Math.max(FAINT_SPRING, equations.springs(index)) : 0) * face.stiffness(),
                            space.system().takesTangents(),
                            false));
        }
    }

    /** Returns the slip of each face in a mode that grows, if there is one. */
    public Optional<double[]> growingMode(ConvergenceLog log) {
        double[] mode = new double[trials.length];
        Arrays.setAll(mode, face -> weakening[face] > 0 ? 1 : 0);
        double last = 0;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double[] next = slipAfterDrop(mode, log);
            double ratio = work(mode, next) / work(mode, mode);
            if (!(ratio < 1)) {
                return Optional.of(Double.isFinite(ratio) ? next : mode);
            }
            // The estimates rise towards the ratio, by ever less.
            if (ratio <= 0 || (iteration > 0 && Math.abs(ratio - last) < 0.02 * (1 - ratio))) {
                break;
            }
            last = ratio;
            Arrays.setAll(mode, face -> next[face] / ratio);
        }
        return Optional.empty();
    }

    private double[] slipAfterDrop(double[] slip, ConvergenceLog log) {
        double[] forces = new double[3 * space.nodeCount()];
        for (int face = 0; face < slip.length; face++) {
            Nodal.set(
                    forces,
                    space.node(face),
                    trials[face].direction().times(area(face) * weakening[face] * slip[face]));
        }
        double[] motion = new double[forces.length];
        LinearSystem.Outcome outcome = space.system().solve(conditions, forces, motion, TOLERANCE);
        log.solved(outcome);
        double[] next = new double[slip.length];
        Arrays.setAll(
                next,
                face -> weakening[face] > 0
                        ? Nodal.get(motion, space.node(face)).dot(trials[face].direction())
                                + equations.conditions(face).shearCompliance() * weakening[face] * slip[face]
                        : 0);
        return next;
    }

    private double work(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(face -> area(face) * weakening[face] * one[face] * other[face])
                .sum();
    }

    private double area(int face) {
        return equations.conditions(face).face().area();
    }
}
