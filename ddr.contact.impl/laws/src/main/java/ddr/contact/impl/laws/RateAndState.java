package ddr.contact.impl.laws;

import ddr.contact.api.model.FractureLaw;
import ddr.contact.api.model.GivenKeys;
import ddr.contact.api.model.Key;
import java.util.List;

/** Dieterich's friction with the ageing law, regularised at rest, and with radiation damping. Over a step the rate is constant, and the state is exact for it. */
final class RateAndState implements FractureLaw {
    private static final String TABLE = "rate_state";
    private static final List<String> REQUIRED = List.of("a", "b", "distance", "reference_rate");
    private static final int RATE = 0;
    private static final int STATE = 1;

    /** The most by which a step may change the logarithm of the state, and half that of the rate, unless its slip is less than this share of the distance. */
    private static final double STATE_CHANGE = 0.01;

    /** A step that slips further than this many distances would damp the oscillations in which an instability starts. */
    private static final double RESOLVED_SLIP = 0.1;

    /** Relative to the reference rate. A face at rest is given this rate, which keeps the logarithms finite. */
    private static final double SLOWEST = 1e-60;

    @Override
    public List<Key> keys() {
        return List.of(
                Keys.positive(TABLE + ".a"),
                Keys.notNegative(TABLE + ".b"),
                Keys.positive(TABLE + ".distance"),
                Keys.positive(TABLE + ".reference_rate"),
                Keys.positive(TABLE + ".initial_state"),
                Keys.notNegative(TABLE + ".damping"));
    }

    @Override
    public List<String> fields() {
        return List.of("slip_rate", "state_variable");
    }

    @Override
    public boolean dependsOnRate() {
        return true;
    }

    @Override
    public void check(GivenKeys given) {
        List<String> missing =
                REQUIRED.stream().filter(key -> !given.has(TABLE + "." + key)).toList();
        if (!missing.isEmpty()) {
            given.refuse(
                    TABLE,
                    TABLE + " lacks " + String.join(", ", missing) + "; give all of " + String.join(", ", REQUIRED)
                            + ".");
        }
        given.needs(TABLE, Coulomb.FRICTION);
        given.conflict(TABLE, SlipWeakening.RESIDUAL, "friction weakens by one law or the other. Remove one.");
    }

    @Override
    public Response on(Values values) {
        double distance = values.get(TABLE + ".distance", 1);
        double reference = values.get(TABLE + ".reference_rate", 1);
        return new Friction(
                values.get(Coulomb.FRICTION, 0),
                values.get(TABLE + ".a", 1),
                values.get(TABLE + ".b", 0),
                distance,
                reference,
                values.get(TABLE + ".initial_state", distance / reference),
                values.get(TABLE + ".damping", 0));
    }

    private static double asinhOfExp(double exponent) {
        double x = Math.exp(exponent);
        return exponent > 20 ? exponent + Math.log(2) : Math.log1p(x + x * x / (1 + Math.sqrt(1 + x * x)));
    }

    private record Friction(
            double steady, double a, double b, double distance, double reference, double initialState, double damping)
            implements Response {
        @Override
        public void respond(Face face) {
            double before = Double.isNaN(face.previous(STATE)) ? initialState : face.previous(STATE);
            if (face.timeStep() > 0) {
                slide(face, before);
            } else {
                face.set(RATE, Double.isNaN(face.previous(RATE)) ? 0 : face.previous(RATE));
                face.set(STATE, before);
                face.addStrength(face.isClosed() ? Double.POSITIVE_INFINITY : 0, 0, 0);
            }
        }

        /** Coulomb's law adds the steady friction, so only the difference from it is added here. */
        private void slide(Face face, double before) {
            double time = face.timeStep();
            double pressure = face.normalTraction();
            double renewal = face.slip() / distance;
            double kept = Math.exp(-renewal);
            double aged = renewal == 0 ? 1 : -Math.expm1(-renewal) / renewal;
            double state = before * kept + time * aged;
            double stateBySlip =
                    (time * (renewal < 1e-5 ? renewal / 3 - 0.5 : (kept - aged) / renewal) - before * kept) / distance;
            double rate = face.slip() / time + SLOWEST * reference;
            double exponent =
                    Math.log(rate / (2 * reference)) + (steady + b * Math.log(reference * state / distance)) / a;
            double friction = a * asinhOfExp(exponent);
            double frictionBySlip =
                    (a / (rate * time) + b * stateBySlip / state) / Math.sqrt(1 + Math.exp(-2 * exponent));
            double drag = face.isClosed() ? damping / time : 0;
            face.addStrength(
                    (friction - steady) * pressure + drag * face.slip(),
                    friction - steady,
                    frictionBySlip * pressure + drag);
            face.set(RATE, face.slip() / time);
            face.set(STATE, state);
            if (pressure > 0) {
                double speeding = Math.abs(Math.log(rate / (face.previous(RATE) + SLOWEST * reference))) / 2;
                face.limitStep(
                        Math.min(Math.max(Math.abs(Math.log(state / before)), speeding), renewal) / STATE_CHANGE,
                        damping == 0);
                face.addWeakening(
                        b * pressure / distance,
                        renewal > RESOLVED_SLIP ? Math.max(0, (b - a) * pressure - damping * rate) / distance : 0);
            }
        }
    }
}
