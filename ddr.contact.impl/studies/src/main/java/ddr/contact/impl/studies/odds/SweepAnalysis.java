package ddr.contact.impl.studies.odds;

import ddr.contact.api.study.SweepResult;
import ddr.contact.impl.studies.run.RunOutcome;
import ddr.contact.impl.studies.run.RunPlan;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.ranking.NaNStrategy;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/** The outcomes of a whole sweep, against each parameter. */
public final class SweepAnalysis {
    private static final int MOST_BINS = 12;

    private final List<RunOutcome> outcomes;
    private final Map<String, List<Bin>> bins = new LinkedHashMap<>();

    /** The runs with one listed value of a parameter, or with neighbouring samples, and their mean value. */
    public record Bin(double value, List<Integer> runs) {}

    /** Takes an outcome for each run of the plan. */
    public SweepAnalysis(RunPlan plan, List<RunOutcome> outcomes) {
        this.outcomes = outcomes;
        plan.parameters().forEach(parameter -> bins.put(parameter, bins(plan, parameter)));
    }

    public List<RunOutcome> outcomes() {
        return outcomes;
    }

    public Map<String, List<Bin>> bins() {
        return bins;
    }

    public Tally tally(String fracture, Bin bin) {
        return Tally.of(fracture, bin.runs().stream().map(outcomes::get));
    }

    public static List<String> fractures(Collection<RunOutcome> outcomes) {
        return outcomes.stream()
                .flatMap(outcome -> outcome.fractures().keySet().stream())
                .distinct()
                .toList();
    }

    public SweepResult result() {
        Map<String, SweepResult.Odds> odds = new LinkedHashMap<>();
        for (String fracture : fractures(outcomes)) {
            Tally tally = Tally.of(fracture, outcomes.stream());
            odds.put(
                    fracture,
                    new SweepResult.Odds(tally.probability(), tally.low(), tally.high(), importance(fracture)));
        }
        return new SweepResult(
                outcomes.size(),
                (int) outcomes.stream().filter(RunOutcome::failed).count(),
                0,
                odds);
    }

    private Map<String, Double> importance(String fracture) {
        double[] severities = outcomes.stream()
                .mapToDouble(outcome -> severity(outcome, fracture))
                .toArray();
        double[] ranks = Arrays.stream(severities).allMatch(Double::isNaN)
                ? severities
                : new NaturalRanking(NaNStrategy.FIXED).rank(severities);
        Map<String, Double> shares = new LinkedHashMap<>();
        bins.entrySet().stream()
                .map(entry -> Map.entry(entry.getKey(), explained(ranks, entry.getValue())))
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .forEach(entry -> shares.put(entry.getKey(), entry.getValue()));
        return shares;
    }

    /** Slip that ends the run is the worst there is. */
    private static double severity(RunOutcome outcome, String fracture) {
        RunOutcome.Response response = outcome.fractures().get(fracture);
        return response == null || outcome.slips(fracture).isEmpty()
                ? Double.NaN
                : outcome.failed() ? Double.MAX_VALUE : response.severity();
    }

    /** The correlation ratio, less what chance alone would give so many bins. */
    private static double explained(double[] ranks, List<Bin> bins) {
        List<double[]> groups = bins.stream()
                .map(bin -> bin.runs().stream()
                        .mapToDouble(run -> ranks[run])
                        .filter(Double::isFinite)
                        .toArray())
                .filter(group -> group.length > 0)
                .toList();
        double[] all = groups.stream().flatMapToDouble(Arrays::stream).toArray();
        double variance = StatUtils.variance(all);
        double within = groups.stream()
                .mapToDouble(group -> StatUtils.variance(group) * (group.length - 1))
                .sum();
        return variance > 0 ? Math.max(0, 1 - within / Math.max(1, all.length - groups.size()) / variance) : 0;
    }

    private static List<Bin> bins(RunPlan plan, String parameter) {
        List<Map.Entry<Double, List<Integer>>> levels = List.copyOf(IntStream.range(0, plan.size())
                .boxed()
                .collect(Collectors.groupingBy(run -> plan.value(parameter, run), TreeMap::new, Collectors.toList()))
                .entrySet());
        int count = plan.isSampled(parameter)
                ? (int) Math.min(MOST_BINS, Math.ceil(Math.sqrt(levels.size() / 2.0)))
                : levels.size();
        return IntStream.range(0, count)
                .mapToObj(k -> levels.subList(
                        (int) ((long) k * levels.size() / count), (int) ((k + 1L) * levels.size() / count)))
                .map(some -> new Bin(
                        some.stream().mapToDouble(Map.Entry::getKey).average().orElseThrow(),
                        some.stream()
                                .flatMap(level -> level.getValue().stream())
                                .toList()))
                .toList();
    }
}
