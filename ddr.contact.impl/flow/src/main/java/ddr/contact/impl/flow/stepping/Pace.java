package ddr.contact.impl.flow.stepping;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * What chooses the length of sub-steps.
 *
 * @param last the length of the one before, or 0 after a restart
 * @param next the length that is planned
 * @param largest the largest change of pressure so far, in any volume
 * @param largestNorm the same, of the Euclidean norm
 * @param brisk whether the coupling has last converged in a few iterations
 * @param times those of the last three sub-steps since a restart, or of fewer
 * @param history their pressures
 */
record Pace(
        double last,
        double next,
        double largest,
        double largestNorm,
        boolean brisk,
        double[] times,
        List<double[]> history) {
    private static final int KEPT = 3;

    Pace restarted(double length) {
        return new Pace(0, length, largest, largestNorm, brisk, new double[0], List.of());
    }

    Pace planning(double length) {
        return new Pace(last, length, largest, largestNorm, brisk, times, history);
    }

    Pace learning(boolean quick) {
        return new Pace(last, next, largest, largestNorm, quick, times, history);
    }

    /** Returns the pressures at a time if they keep their course, by Lagrange's formula. */
    double[] extrapolated(double time, double[] current) {
        if (history.isEmpty()) {
            return current;
        }
        double[] guess = new double[current.length];
        for (int k = 0; k < times.length; k++) {
            double weight = 1;
            for (int j = 0; j < times.length; j++) {
                weight *= j == k ? 1 : (time - times[j]) / (times[k] - times[j]);
            }
            double[] values = history.get(k);
            for (int i = 0; i < guess.length; i++) {
                guess[i] += weight * values[i];
            }
        }
        return guess;
    }

    /** Returns the error of a sub-step relative to the change of pressure, from how far it has left that course; NaN before there is one. */
    double error(Bdf2 step, double[] pressures) {
        double scale = Math.max(largestNorm, NodeValues.norm(pressures));
        return times.length < KEPT
                ? Double.NaN
                : scale == 0
                        ? 0
                        : step.span()
                                / (step.to() - times[0])
                                * NodeValues.norm(NodeValues.minus(pressures, extrapolated(step.to(), pressures)))
                                / scale;
    }

    Pace after(Bdf2 step, double[] pressures, double planned) {
        int dropped = times.length == KEPT ? 1 : 0;
        return new Pace(
                step.to() - step.from(),
                planned,
                Math.max(largest, NodeValues.largest(pressures)),
                Math.max(largestNorm, NodeValues.norm(pressures)),
                brisk,
                DoubleStream.concat(Arrays.stream(times).skip(dropped), DoubleStream.of(step.to()))
                        .toArray(),
                Stream.concat(history.stream().skip(dropped), Stream.of(pressures))
                        .toList());
    }
}
