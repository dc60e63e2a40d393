package ddr.contact.impl.contact.newton;

import java.util.stream.IntStream;

/**
 * Judges a residual against what the step changes. Against the problem's whole forces, a large initial stress that is in balance
 * would hide a fault's slip under a loose tolerance.
 *
 * @param change the residual's norm under the step's loads, before anything has moved
 */
record StoppingRule(double tolerance, double change) {
    StoppingRule loosenedTo(double norm) {
        return norm > tolerance * change ? new StoppingRule(norm / change, change) : this;
    }

    double target(Residual residual) {
        return Math.max(residual.floor(tolerance), tolerance * Math.min(change, residual.scale()));
    }

    /** Each face is also held to its own motion, so that one which has not moved must obey its law. */
    boolean accepts(Residual residual, Equations equations) {
        double floor = residual.floor(tolerance);
        return residual.norm() <= floor
                || (residual.norm() <= target(residual)
                        && IntStream.range(0, equations.faceCount())
                                .allMatch(face -> residual.violations()[face]
                                        <= floor
                                                + tolerance
                                                        * equations
                                                                .conditions(face)
                                                                .face()
                                                                .stiffness()
                                                        * equations.motion(face).norm()));
    }
}
