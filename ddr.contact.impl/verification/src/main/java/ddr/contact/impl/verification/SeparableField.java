package ddr.contact.impl.verification;

import ddr.contact.api.Vector3;
import java.util.ArrayList;
import java.util.List;

/** A displacement that is a sum of products f(x) g(y) h(z), whose derivatives follow from those of the factors. Immutable. */
final class SeparableField {
    private static final int DERIVATIVES = 3;
    private static final int PER_AXIS = DERIVATIVES * Factor.values().length;

    private final double frequency;
    private final List<Term> terms;

    /** Starts from zero; the frequency is that of every sine and cosine. */
    SeparableField(double frequency) {
        this(frequency, List.of());
    }

    private SeparableField(double frequency, List<Term> terms) {
        this.frequency = frequency;
        this.terms = terms;
    }

    /** Returns the field with one more term in a component. */
    SeparableField plus(int component, double coefficient, Factor x, Factor y, Factor z) {
        List<Term> more = new ArrayList<>(terms);
        more.add(new Term(component, coefficient, x.start(0), y.start(1), z.start(2)));
        return new SeparableField(frequency, more);
    }

    /** Returns the field and its derivatives at a point. */
    Jet at(double x, double y, double z) {
        double[] factors = new double[3 * PER_AXIS];
        tabulate(x, 0, factors);
        tabulate(y, 1, factors);
        tabulate(z, 2, factors);
        return new Jet(terms, factors);
    }

    private void tabulate(double t, int axis, double[] factors) {
        factors[Factor.ONE.start(axis)] = 1;
        for (int at = Factor.LINEAR.start(axis); at <= Factor.QUARTIC.start(axis); at += DERIVATIVES) {
            int lower = at - DERIVATIVES;
            factors[at] = t * factors[lower];
            factors[at + 1] = t * factors[lower + 1] + factors[lower];
            factors[at + 2] = t * factors[lower + 2] + 2 * factors[lower + 1];
        }
        double sine = Math.sin(frequency * t);
        double cosine = Math.cos(frequency * t);
        tabulateWave(sine, cosine, Factor.SINE.start(axis), factors);
        tabulateWave(cosine, -sine, Factor.COSINE.start(axis), factors);
    }

    private void tabulateWave(double value, double quarterTurnOn, int at, double[] factors) {
        factors[at] = value;
        factors[at + 1] = frequency * quarterTurnOn;
        factors[at + 2] = -frequency * frequency * value;
    }

    /** A function of one coordinate. The powers come first, in order. */
    enum Factor {
        ONE,
        LINEAR,
        SQUARE,
        CUBE,
        QUARTIC,
        SINE,
        COSINE;

        private int start(int axis) {
            return axis * PER_AXIS + DERIVATIVES * ordinal();
        }
    }

    /** The last three say where each factor and its derivatives stand in a table. */
    private record Term(int component, double coefficient, int x, int y, int z) {}

    /** The field near one point. */
    static final class Jet {
        private final List<Term> terms;
        private final double[] factors;

        private Jet(List<Term> terms, double[] factors) {
            this.terms = terms;
            this.factors = factors;
        }

        Vector3 value() {
            return derivative(0, 0, 0);
        }

        /** Returns the first derivative along an axis. */
        Vector3 slope(int axis) {
            return derivative(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
        }

        /** Returns the derivative of these orders, each up to 2, along x, y and z. */
        Vector3 derivative(int alongX, int alongY, int alongZ) {
            double x = 0;
            double y = 0;
            double z = 0;
            for (int k = 0; k < terms.size(); k++) {
                Term term = terms.get(k);
                double product = term.coefficient
                        * factors[term.x + alongX]
                        * factors[term.y + alongY]
                        * factors[term.z + alongZ];
                switch (term.component) {
                    case 0 -> x += product;
                    case 1 -> y += product;
                    default -> z += product;
                }
            }
            return new Vector3(x, y, z);
        }
    }
}
