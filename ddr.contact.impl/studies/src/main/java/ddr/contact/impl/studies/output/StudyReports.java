package ddr.contact.impl.studies.output;

import ddr.contact.api.study.SweepResult;
import ddr.contact.impl.studies.odds.SweepAnalysis;
import ddr.contact.impl.studies.odds.Tally;
import ddr.contact.impl.studies.run.RunOutcome;
import ddr.contact.impl.text.Numerals;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The pages of the two kinds of study. */
public final class StudyReports {
    /** The table has every fracture, and the charts those that are likeliest to slip. */
    private static final int MOST_CHARTED = 40;

    private StudyReports() {}

    public static String ofSweep(SweepAnalysis analysis, SweepResult result, double slip, List<String> warnings) {
        List<Map.Entry<String, SweepResult.Odds>> likeliest = result.fractures().entrySet().stream()
                .sorted(Comparator.comparingDouble(entry -> -entry.getValue().probability()))
                .toList();
        StudyPage page = new StudyPage(
                "Probability of slip",
                likeliest.stream()
                        .findFirst()
                        .map(first -> verdict(first.getKey(), first.getValue(), result, slip))
                        .orElse("No run has a fracture that it could solve."));
        page.table(
                List.of("Fracture", "Probability", "95% interval", "What matters, by its share of the variance"),
                likeliest.stream()
                        .map(entry -> List.of(
                                entry.getKey(),
                                percent(entry.getValue().probability()),
                                interval(entry.getValue()),
                                ranking(entry.getValue()))));
        for (Map.Entry<String, SweepResult.Odds> entry :
                likeliest.subList(0, Math.min(MOST_CHARTED, likeliest.size()))) {
            page.element("h2", entry.getKey());
            for (String parameter : entry.getValue().importance().keySet()) {
                page.chart(
                        parameter,
                        "Probability of slip",
                        Objects.requireNonNull(analysis.bins().get(parameter)).stream()
                                .map(bin -> {
                                    Tally tally = analysis.tally(entry.getKey(), bin);
                                    return new IntervalChart.Point(
                                            bin.value(), tally.probability(), tally.low(), tally.high());
                                })
                                .toList(),
                        1);
            }
        }
        if (result.failed() > 0) {
            page.element("h2", "Runs that stopped short")
                    .table(
                            List.of("How", "Runs", "The first"),
                            analysis.outcomes().stream()
                                    .filter(RunOutcome::failed)
                                    .collect(Collectors.groupingBy(
                                            RunOutcome::status, TreeMap::new, Collectors.toList()))
                                    .values()
                                    .stream()
                                    .map(some -> List.of(
                                            some.get(0).status().word(),
                                            String.valueOf(some.size()),
                                            some.get(0).failure())));
        }
        return page.finish(warnings);
    }

    /** Takes the fractures in the order in which they slip. */
    public static String ofCritical(
            String parameter,
            Map<String, OptionalDouble> critical,
            NavigableMap<Double, RunOutcome> runs,
            double slip,
            List<String> warnings) {
        StudyPage page = new StudyPage(
                "Critical " + parameter,
                critical.entrySet().stream()
                        .filter(entry -> entry.getValue().isPresent())
                        .findFirst()
                        .map(first -> first.getKey() + " is the first that " + slips(slip) + ", at " + parameter + " = "
                                + Numerals.brief(first.getValue().getAsDouble(), 4) + ".")
                        .orElse("No fracture " + slips(slip) + " between " + Numerals.brief(runs.firstKey(), 6)
                                + " and " + Numerals.brief(runs.lastKey(), 6) + "."));
        page.table(
                List.of("Fracture", parameter),
                critical.entrySet().stream()
                        .map(entry -> List.of(
                                entry.getKey(),
                                entry.getValue().isPresent()
                                        ? Numerals.brief(entry.getValue().getAsDouble(), 4)
                                        : "holds throughout")));
        for (String fracture : critical.keySet().stream().limit(MOST_CHARTED).toList()) {
            List<IntervalChart.Point> points = runs.entrySet().stream()
                    .filter(run -> !run.getValue().failed())
                    .flatMap(run -> Stream.ofNullable(run.getValue().fractures().get(fracture))
                            .map(response -> new IntervalChart.Point(run.getKey(), response.slip(), 0, 0)))
                    .toList();
            points.stream()
                    .mapToDouble(IntervalChart.Point::y)
                    .filter(most -> most > 0)
                    .max()
                    .ifPresent(most -> page.element("h2", fracture).chart(parameter, "Mean slip", points, most));
        }
        return page.finish(warnings);
    }

    private static String verdict(String fracture, SweepResult.Odds odds, SweepResult result, double slip) {
        return fracture + " " + slips(slip) + " in " + percent(odds.probability()) + " of " + result.runs()
                + " runs (95% interval: " + interval(odds) + ")"
                + (result.fractures().size() > 1 ? ", and no other fracture more often." : ".")
                + odds.importance().entrySet().stream()
                        .findFirst()
                        .filter(first -> odds.importance().size() > 1 && first.getValue() > 0)
                        .map(first -> " " + first.getKey() + " matters most.")
                        .orElse("")
                + (result.failed() > 0 ? " " + result.failed() + " runs stopped short; see below." : "");
    }

    private static String slips(double slip) {
        return slip > 0 ? "slips by more than " + Numerals.brief(slip, 4) : "slips";
    }

    private static String ranking(SweepResult.Odds odds) {
        return odds.importance().entrySet().stream()
                .map(entry -> entry.getKey() + " " + Math.round(100 * entry.getValue()) + "%")
                .collect(Collectors.joining(", "));
    }

    private static String interval(SweepResult.Odds odds) {
        return percent(odds.low()) + " to " + percent(odds.high());
    }

    private static String percent(double share) {
        return Double.isNaN(share) ? "an unknown share" : Numerals.brief(100 * share, share > 0.999 ? 6 : 3) + "%";
    }
}
