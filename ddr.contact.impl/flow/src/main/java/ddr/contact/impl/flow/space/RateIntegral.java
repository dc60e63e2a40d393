package ddr.contact.impl.flow.space;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Integrates a rate over time, through its jumps. */
public final class RateIntegral {
    private static final double TOLERANCE = 1e-12;
    private static final int DEEPEST = 44;
    /** A rate that is rough everywhere is not followed beyond this many halvings in all. */
    private static final int MOST_HALVINGS = 200_000;

    private final DoubleUnaryOperator rate;
    private int halvings;

    private RateIntegral(DoubleUnaryOperator rate) {
        this.rate = rate;
    }

    /** Simpson's rule on so many panels, each halved for as long as that changes it. */
    public static double of(DoubleUnaryOperator rate, double from, double to, int panels) {
        double[] values = new double[2 * panels + 1];
        double half = (to - from) / (2 * panels);
        // The ends are taken just inside, since a schedule may jump there, or have no value at 0.
        Arrays.setAll(
                values, k -> rate.applyAsDouble(k == 0 ? from + 1e-14 * half : k == 2 * panels ? to : from + k * half));
        double allowed = TOLERANCE
                * (to - from)
                * Arrays.stream(values).map(Math::abs).average().orElseThrow();
        RateIntegral integral = new RateIntegral(rate);
        return IntStream.range(0, panels)
                .mapToDouble(k -> integral.refine(
                        from + 2 * k * half, 2 * half, Arrays.copyOfRange(values, 2 * k, 2 * k + 3), allowed, 0))
                .sum();
    }

    private double refine(double from, double width, double[] values, double allowed, int depth) {
        double[] left = {values[0], rate.applyAsDouble(from + width / 4), values[1]};
        double[] right = {values[1], rate.applyAsDouble(from + 3 * width / 4), values[2]};
        double finer = simpson(left, width / 2) + simpson(right, width / 2);
        if (depth == DEEPEST || halvings > MOST_HALVINGS || Math.abs(finer - simpson(values, width)) <= allowed) {
            return finer;
        }
        halvings++;
        return refine(from, width / 2, left, allowed, depth + 1)
                + refine(from + width / 2, width / 2, right, allowed, depth + 1);
    }

    private static double simpson(double[] values, double width) {
        return width / 6 * (values[0] + 4 * values[1] + values[2]);
    }
}
