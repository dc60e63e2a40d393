package ddr.contact.impl.contact.newton;

import ddr.contact.api.Vector3;
import ddr.contact.impl.contact.discrete.Nodal;
import ddr.contact.impl.contact.discrete.Scales;
import ddr.contact.impl.contact.face.ContactFace;
import ddr.contact.impl.contact.face.TrialTraction;
import ddr.contact.impl.contact.support.HeldNode;
import java.util.SplittableRandom;

/** Measures how far the current displacement is from a solution. */
final class ResidualMeasure {
    /** Below this share of the forces that cancel inside A x, the problem's own forces are no measure of a residual. */
    private static final double SMALLEST_SCALE = 1e-5;

    static final double ROUNDING = 2 * Math.ulp(1.0);

    private final Equations equations;
    private final NodeSpace space;
    private final double[] work;
    private double cancelling;
    private double cancellingMeasuredAt;

    ResidualMeasure(Equations equations, double[] work) {
        this.equations = equations;
        this.work = work;
        space = equations.space();
    }

    /** Estimates the size of the terms that cancel in A x, by giving x random signs. They set the floor that rounding leaves. */
    static double cancelling(NodeSpace space, double[] x) {
        SplittableRandom random = new SplittableRandom(1);
        double[] scrambled = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            scrambled[i] = random.nextBoolean() ? x[i] : -x[i];
        }
        double[] product = new double[x.length];
        space.system().multiply(scrambled, product);
        return Math.sqrt(space.scales().squared(product));
    }

    Residual measure() {
        Scales scales = space.scales();
        System.arraycopy(equations.unbalanced(), 0, work, 0, work.length);
        double forces = Math.pow(equations.forces().gross(), 2);
        for (HeldNode held : space.heldNodes()) {
            Vector3 force = Nodal.get(work, held.node());
            Nodal.set(work, held.node(), held.free().times(force));
            forces += scales.squared(held.node(), force.minus(held.free().times(force)));
        }
        TrialTraction[] trials = new TrialTraction[equations.faceCount()];
        double[] violations = new double[trials.length];
        double viscous = 0;
        double largestTraction = 0;
        for (int index = 0; index < trials.length; index++) {
            ContactFace face = equations.conditions(index).face();
            int node = space.node(index);
            Vector3 traction = equations.traction(index);
            trials[index] = equations.trial(index);
            Vector3 violation = traction.minus(trials[index].traction());
            violations[index] = violation.norm();
            Nodal.set(work, node, violation.times(face.area()));
            double size = traction.norm() + Math.abs(equations.loads().fluidPressure(index));
            forces += scales.squared(node, face.normal().times(size * face.area()));
            viscous += scales.squared(node, equations.drag(index).times(face.area()));
            largestTraction = Math.max(largestTraction, size);
        }
        double norm = Math.sqrt(scales.squared(work));
        double lost = Math.hypot(cancellingNow(), equations.forces().cancelling());
        double scale = Math.max(Math.sqrt(forces), SMALLEST_SCALE * lost);
        double stress = Math.max(largestTraction, scale / Math.sqrt(work.length));
        return new Residual(norm, scale, ROUNDING * lost, Math.sqrt(viscous), stress, trials, violations);
    }

    private double cancellingNow() {
        double size = Math.sqrt(Nodal.squared(equations.values()));
        if (size > 1.5 * cancellingMeasuredAt || size < cancellingMeasuredAt / 1.5) {
            cancelling = cancelling(space, equations.values());
            cancellingMeasuredAt = size;
        }
        return cancelling;
    }
}
