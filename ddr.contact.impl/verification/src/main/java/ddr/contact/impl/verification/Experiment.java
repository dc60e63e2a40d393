package ddr.contact.impl.verification;

import static ddr.contact.impl.verification.SeparableField.Factor.COSINE;
import static ddr.contact.impl.verification.SeparableField.Factor.CUBE;
import static ddr.contact.impl.verification.SeparableField.Factor.LINEAR;
import static ddr.contact.impl.verification.SeparableField.Factor.ONE;
import static ddr.contact.impl.verification.SeparableField.Factor.QUARTIC;
import static ddr.contact.impl.verification.SeparableField.Factor.SINE;
import static ddr.contact.impl.verification.SeparableField.Factor.SQUARE;

import ddr.contact.api.InputException;

/** The paper's three problems with a manufactured solution. Each solution holds for any positive Lam&eacute; coefficient. */
public enum Experiment {
    /** Section 6.1: closed for z &gt; 0 and open below. */
    FRICTIONLESS,
    /** Section 6.2: closed, stuck for z &gt; 0 and slipping below. */
    TRESCA,
    /** Section 6.3: a field with no divergence, plus that of 6.2 over the Lam&eacute; coefficient. */
    INCOMPRESSIBLE;

    private static final double QUARTER_TURN = Math.PI / 2;

    ExactSolution solution(double lame) {
        if (!(lame > 0 && Double.isFinite(lame))) {
            throw new InputException("The Lame coefficient is " + lame + "; give a positive value, such as 1 or 1e4.");
        }
        return switch (this) {
            case FRICTIONLESS ->
                new ExactSolution(lame, 0, pressed(new SeparableField(QUARTER_TURN), 1, 1), opened(1), opened(2));
            case TRESCA -> sheared(lame, new SeparableField(1), 1);
            case INCOMPRESSIBLE -> sheared(lame, solenoidal(), 1 / lame);
        };
    }

    private static SeparableField pressed(SeparableField base, double size, double sliding) {
        return base.plus(0, -size, SINE, COSINE, SQUARE)
                .plus(1, sliding * size, ONE, ONE, SQUARE)
                .plus(2, size, SQUARE, ONE, SQUARE);
    }

    private static SeparableField opened(double size) {
        return new SeparableField(QUARTER_TURN)
                .plus(0, size, COSINE, ONE, QUARTIC)
                .plus(1, 4 * size, COSINE, ONE, CUBE)
                .plus(2, -4 * size / QUARTER_TURN, SINE, ONE, CUBE);
    }

    private static ExactSolution sheared(double lame, SeparableField base, double size) {
        SeparableField shear = base.plus(0, -size, ONE, LINEAR, ONE);
        return new ExactSolution(
                lame, size, pressed(shear, size, 1), pressed(shear, size / 4, 2), pressed(shear, size / 4, 1));
    }

    private static SeparableField solenoidal() {
        return new SeparableField(1)
                .plus(0, 1, CUBE, COSINE, ONE)
                .plus(0, 1, CUBE, ONE, SINE)
                .plus(1, -3, SQUARE, SINE, ONE)
                .plus(2, 3, SQUARE, ONE, COSINE);
    }
}
