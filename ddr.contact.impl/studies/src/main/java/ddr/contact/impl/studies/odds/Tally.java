package ddr.contact.impl.studies.odds;

import ddr.contact.impl.studies.run.RunOutcome;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The runs in which a fracture slips, those in which it holds, and those that failed before that was decided. */
public record Tally(long slips, long holds, long undecided) {
    private static final double Z_95 = 1.959964;

    public static Tally of(String fracture, Stream<RunOutcome> outcomes) {
        Map<Optional<Boolean>, Long> counts =
                outcomes.collect(Collectors.groupingBy(outcome -> outcome.slips(fracture), Collectors.counting()));
        return new Tally(
                counts.getOrDefault(Optional.of(true), 0L),
                counts.getOrDefault(Optional.of(false), 0L),
                counts.getOrDefault(Optional.empty(), 0L));
    }

    public double probability() {
        return slips / (double) (slips + holds);
    }

    /** As if it had held in every undecided run. */
    public double low() {
        return lowerBound(slips);
    }

    /** As if it had slipped in them. */
    public double high() {
        return 1 - lowerBound(holds);
    }

    /** Wilson's. It takes the runs as independent, which is cautious for a Latin hypercube. */
    private double lowerBound(long successes) {
        double runs = (double) (slips + holds + undecided);
        double square = Z_95 * Z_95;
        return successes == 0
                ? 0
                : (successes + square / 2 - Z_95 * Math.sqrt(successes * (runs - successes) / runs + square / 4))
                        / (runs + square);
    }
}
