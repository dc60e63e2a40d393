package ddr.contact.shell.verify;

import ddr.contact.shell.cli.Numbers;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A logarithmic scale.
 *
 * @param low the decimal logarithm of the value at the start
 * @param start the position in the picture of the lowest value
 */
record LogAxis(double low, double high, double start, double end) {
    private static final double MARGIN = 0.06;
    private static final double FEWEST_DECADES = 0.5;

    /** Over more decades than this, only powers of ten get a tick. */
    private static final double FINELY_TICKED = 2.5;

    static LogAxis around(DoubleStream values, double start, double end) {
        DoubleSummaryStatistics range = values.map(Math::log10).summaryStatistics();
        if (range.getCount() == 0) {
            range.accept(0);
        }
        double middle = (range.getMin() + range.getMax()) / 2;
        double reach = (0.5 + MARGIN) * Math.max(FEWEST_DECADES, range.getMax() - range.getMin());
        return new LogAxis(middle - reach, middle + reach, start, end);
    }

    double position(double value) {
        return start + (end - start) * (Math.log10(value) - low) / (high - low);
    }

    List<Double> ticks() {
        return candidates()
                .filter(tick -> Math.log10(tick) >= low && Math.log10(tick) <= high)
                .toList();
    }

    private Stream<Double> candidates() {
        if (low > 0 && high < 2) {
            // Sizes of meshes double.
            return Stream.of(2.0, 4.0, 8.0, 16.0, 32.0, 64.0);
        }
        List<Integer> digits = high - low > FINELY_TICKED ? List.of(1) : List.of(1, 2, 5);
        return IntStream.rangeClosed((int) Math.floor(low), (int) Math.ceil(high))
                .boxed()
                .flatMap(decade -> digits.stream().map(digit -> digit * Math.pow(10, decade)));
    }

    String label(double tick) {
        int exponent = (int) Math.floor(Math.log10(tick) + 1e-9);
        boolean plain = low > -3 && high < 4;
        return plain ? Numbers.brief(tick, 2) : Math.round(tick / Math.pow(10, exponent)) + "e" + exponent;
    }
}
