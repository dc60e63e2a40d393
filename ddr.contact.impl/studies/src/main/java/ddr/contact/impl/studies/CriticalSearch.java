package ddr.contact.impl.studies;

import ddr.contact.api.InputException;
import ddr.contact.api.solver.NoSolutionException;
import ddr.contact.impl.studies.odds.SweepAnalysis;
import ddr.contact.impl.studies.run.Lane;
import ddr.contact.impl.studies.run.Relay;
import ddr.contact.impl.studies.run.RunOutcome;
import ddr.contact.impl.text.Numerals;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Brackets the value at which each fracture starts to slip. All fractures share all runs. */
final class CriticalSearch {
    /** The range is cut into this many cells, of which a scan takes every {@link #SCAN}-th end. */
    private static final int CELLS = 1024;

    private static final int SCAN = 128;

    private final String parameter;
    private final double from;
    private final double to;
    private final Lane lane;
    private final Relay relay;
    private final NavigableMap<Integer, RunOutcome> runs = new TreeMap<>();

    CriticalSearch(String parameter, double from, double to, Lane lane, Relay relay) {
        if (from == to || !Double.isFinite(to - from)) {
            throw new InputException("The range of " + parameter + " is from " + from + " to " + to
                    + "; give two different finite ends.");
        }
        this.parameter = parameter;
        this.from = from;
        this.to = to;
        this.lane = lane;
        this.relay = relay;
    }

    /** Returns the fractures in the order in which they slip. */
    Map<String, OptionalDouble> find() {
        for (int place = 0;
                place == 0 || (place <= CELLS && fractures().stream().anyMatch(name -> first(name) > CELLS));
                place += SCAN) {
            solve(place, Double.NaN);
        }
        List<String> fractures = fractures();
        for (Optional<String> open = unsettled(fractures).findFirst();
                open.isPresent();
                open = unsettled(fractures).findFirst()) {
            int high = first(open.get());
            solve(
                    (high + Objects.requireNonNull(runs.lowerKey(high))) / 2,
                    1 - unsettled(fractures).count() / (double) fractures.size());
        }
        Map<String, OptionalDouble> critical = new LinkedHashMap<>();
        fractures.stream()
                .sorted(Comparator.comparingInt(this::first))
                .forEach(name -> critical.put(name, conclude(name)));
        relay.report(1, runs.size() + " runs");
        return critical;
    }

    /** Returns the runs by the value of the parameter. */
    NavigableMap<Double, RunOutcome> runs() {
        NavigableMap<Double, RunOutcome> byValue = new TreeMap<>();
        runs.forEach((place, outcome) -> byValue.put(value(place), outcome));
        return byValue;
    }

    private OptionalDouble conclude(String fracture) {
        int place = first(fracture);
        RunOutcome outcome = runs.get(place);
        if (outcome == null) {
            return OptionalDouble.empty();
        }
        if (outcome.slips(fracture).isEmpty()) {
            relay.warning("From " + describe(place)
                    + " the run stops short, so the fractures that hold until then are given that value. "
                    + outcome.failure());
        } else if (place == 0) {
            relay.warning("Something slips already at " + describe(0)
                    + ". Start the range where all holds; it may run downwards, as for a friction.");
        }
        return OptionalDouble.of(value(Math.max(0, place - 0.5)));
    }

    private Stream<String> unsettled(List<String> fractures) {
        return fractures.stream()
                .filter(name -> first(name) > 0 && first(name) <= CELLS && !runs.containsKey(first(name) - 1));
    }

    /** A run with no equilibrium is not one in which a fracture is safe. */
    private int first(String fracture) {
        return runs.entrySet().stream()
                .filter(run -> run.getValue().slips(fracture).orElse(true))
                .mapToInt(Map.Entry::getKey)
                .findFirst()
                .orElse(CELLS + 1);
    }

    private List<String> fractures() {
        return SweepAnalysis.fractures(runs.values());
    }

    private void solve(int place, double progress) {
        relay.report(progress, describe(place));
        RunOutcome outcome = lane.run(Map.of(parameter, value(place)));
        String message = "With " + describe(place) + ": " + outcome.failure();
        if (outcome.status() == RunOutcome.Status.REFUSED) {
            throw new InputException(message);
        }
        if (outcome.status() == RunOutcome.Status.NO_CONVERGENCE) {
            throw new NoSolutionException(NoSolutionException.Reason.NO_CONVERGENCE, message, lane.outline());
        }
        runs.put(place, outcome);
    }

    private String describe(int place) {
        return parameter + " = " + Numerals.brief(value(place), 6);
    }

    private double value(double place) {
        return from + (to - from) * place / CELLS;
    }
}
