package ddr.contact.impl.contact.newton;

import ddr.contact.impl.contact.face.TrialTraction;

/**
 * How far a displacement is from a solution. Sizes are Euclidean norms of nodal forces taken as stresses.
 *
 * @param norm what violates equilibrium and the contact conditions
 * @param scale the problem's own forces: loads, reactions and contact tractions
 * @param rounding the norm that rounding alone may leave
 * @param drag the viscous forces, which are part of the equations while they are damped
 * @param stress a typical traction
 * @param violations by how much the traction of each face misses that of its trial
 */
public record Residual(
        double norm,
        double scale,
        double rounding,
        double drag,
        double stress,
        TrialTraction[] trials,
        double[] violations) {
    /** No residual needs to be below this share of the problem's own forces, unless the tolerance is. */
    static final double NEGLIGIBLE = 1e-10;

    double relative() {
        return norm == 0 ? 0 : norm / scale;
    }

    /** A norm that is small enough whatever the step changes. */
    double floor(double tolerance) {
        return Math.max(Math.min(tolerance, NEGLIGIBLE) * scale, rounding);
    }

    /** Tractions below this cannot be told from zero. */
    public double noise() {
        return Math.max(1e-9, norm == 0 ? 0 : 100 * Math.min(norm, floor(NEGLIGIBLE)) / scale) * stress;
    }
}
