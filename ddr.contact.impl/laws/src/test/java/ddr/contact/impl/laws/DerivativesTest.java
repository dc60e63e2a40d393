package ddr.contact.impl.laws;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import ddr.contact.api.model.FractureLaw;
import ddr.contact.api.model.Key;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each law's derivatives against central differences, at seeded states. */
class DerivativesTest {
    static Stream<Map<String, Double>> joints() {
        return Stream.of(
                Map.of("friction", 0.6, "cohesion", 1e5),
                Map.of("gap", 1e-4, "normal_stiffness", 2e10),
                Map.of("normal_stiffness", 2e10, "max_closure", 4e-4),
                Map.of("friction", 0.6, "dilation", 0.2, "max_dilation", 1e-4),
                Map.of("friction", 0.6, "residual_friction", 0.4, "weakening_slip", 5e-4),
                Map.of(
                        "friction",
                        0.6,
                        "rate_state.a",
                        0.01,
                        "rate_state.b",
                        0.015,
                        "rate_state.distance",
                        1e-4,
                        "rate_state.reference_rate",
                        1e-6,
                        "rate_state.damping",
                        5e6),
                Map.of(
                        "friction",
                        0.02,
                        "rate_state.a",
                        0.1,
                        "rate_state.b",
                        0.05,
                        "rate_state.distance",
                        1e2,
                        "rate_state.reference_rate",
                        1e-3));
    }

    @ParameterizedTest
    @MethodSource("joints")
    void derivativesAreThoseOfTheValues(Map<String, Double> keys) {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            double pressure = random.nextDouble(1e5, 5e7);
            double slip = Math.pow(10, random.nextDouble(-6, -3));
            Sums at = new Sums(keys, pressure, slip);
            Sums[] pressed = {new Sums(keys, pressure * (1 + 1e-5), slip), new Sums(keys, pressure * (1 - 1e-5), slip)};
            Sums[] slid = {new Sums(keys, pressure, slip * (1 + 1e-5)), new Sums(keys, pressure, slip * (1 - 1e-5))};
            for (double[][] part : new double[][][] {
                {at.strength, pressed[0].strength, pressed[1].strength, slid[0].strength, slid[1].strength},
                {at.gap, pressed[0].gap, pressed[1].gap, slid[0].gap, slid[1].gap}
            }) {
                double size = Math.abs(part[0][0]) + Math.abs(part[0][1] * pressure) + Math.abs(part[0][2] * slip);
                // The laws' shares of the strength can cancel, and the difference magnifies their rounding.
                size += part[0] == at.strength ? 1e-2 * pressure : 0;
                assertEquals((part[1][0] - part[2][0]) / 2e-5, part[0][1] * pressure, 1e-8 * size);
                assertEquals((part[3][0] - part[4][0]) / 2e-5, part[0][2] * slip, 1e-8 * size);
            }
        }
    }

    /** A closed face in its first second of slip, with each sum followed by its two derivatives. */
    private static final class Sums implements FractureLaw.Face, FractureLaw.Values {
        private final Map<String, Double> keys;
        private final double pressure;
        private final double slip;
        private final double[] strength = new double[3];
        private final double[] gap = new double[3];

        Sums(Map<String, Double> keys, double pressure, double slip) {
            this.keys = keys;
            this.pressure = pressure;
            this.slip = slip;
            StandardLaws.all().stream()
                    .filter(law -> law.keys().stream().map(Key::name).anyMatch(keys::containsKey))
                    .forEach(law -> law.on(this).respond(this));
        }

        @Override
        public double get(String key, double otherwise) {
            return keys.getOrDefault(key, otherwise);
        }

        @Override
        public void warn(String message) {
            fail(message);
        }

        @Override
        public double timeStep() {
            return 1;
        }

        @Override
        public boolean isClosed() {
            return true;
        }

        @Override
        public double normalTraction() {
            return pressure;
        }

        @Override
        public double initialNormalTraction() {
            return 3e6;
        }

        @Override
        public double slip() {
            return slip;
        }

        @Override
        public double accumulatedSlip() {
            return slip;
        }

        @Override
        public double netSlip() {
            return slip;
        }

        @Override
        public double previous(int field) {
            return 2;
        }

        @Override
        public void set(int field, double value) {
            assertTrue(value > 0);
        }

        @Override
        public void addStrength(double value, double byNormalTraction, double bySlip) {
            add(strength, value, byNormalTraction, bySlip);
        }

        @Override
        public void addGap(double value, double byNormalTraction, double byNetSlip) {
            add(gap, value, byNormalTraction, byNetSlip);
        }

        @Override
        public void addShearCompliance(double value) {
            fail();
        }

        @Override
        public void impose(double alongStrike, double upDip, double opening) {
            fail();
        }

        @Override
        public void addWeakening(double fastest, double unresolved) {
            assertTrue(fastest >= unresolved);
        }

        @Override
        public void limitStep(double share, boolean mayRunAway) {
            assertTrue(share >= 0);
        }

        private static void add(double[] sums, double... values) {
            Arrays.setAll(sums, k -> sums[k] + values[k]);
        }
    }
}
