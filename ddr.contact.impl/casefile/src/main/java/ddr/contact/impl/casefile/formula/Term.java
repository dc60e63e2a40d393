package ddr.contact.impl.casefile.formula;

import ddr.contact.api.model.ScalarField;

/** A node of a compiled formula. The factories fold what is constant. */
sealed interface Term {
    Term ZERO = new Literal(0);

    double at(double x, double y, double z, double t);

    static Term apply(Operation operation, Term left, Term right) {
        if (left instanceof Literal a && right instanceof Literal b) {
            return new Literal(operation.apply(a.value(), b.value()));
        }
        return new Application(operation, left, right);
    }

    static Term choose(Term condition, Term then, Term otherwise) {
        if (condition instanceof Literal known && !Double.isNaN(known.value())) {
            return known.value() != 0 ? then : otherwise;
        }
        return new Choice(condition, then, otherwise);
    }

    /** A number. */
    record Literal(double value) implements Term {
        @Override
        public double at(double x, double y, double z, double t) {
            return value;
        }
    }

    /** One of x, y, z and t. */
    record Coordinate(char name) implements Term {
        @Override
        public double at(double x, double y, double z, double t) {
            return switch (name) {
                case 'x' -> x;
                case 'y' -> y;
                case 'z' -> z;
                default -> t;
            };
        }
    }

    /** Data from a file. */
    record Lookup(ScalarField data) implements Term {
        @Override
        public double at(double x, double y, double z, double t) {
            return data.at(x, y, z, t);
        }
    }

    /** An operator or function with its arguments. */
    record Application(Operation operation, Term left, Term right) implements Term {
        @Override
        public double at(double x, double y, double z, double t) {
            return operation.apply(left.at(x, y, z, t), right.at(x, y, z, t));
        }
    }

    /** Evaluates only the branch that is chosen, so the other may be undefined there. */
    record Choice(Term condition, Term then, Term otherwise) implements Term {
        @Override
        public double at(double x, double y, double z, double t) {
            double test = condition.at(x, y, z, t);
            return Double.isNaN(test) ? test : (test != 0 ? then : otherwise).at(x, y, z, t);
        }
    }
}
