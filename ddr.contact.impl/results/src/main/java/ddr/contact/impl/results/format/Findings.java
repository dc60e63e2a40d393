package ddr.contact.impl.results.format;

import ddr.contact.api.solver.Solution;
import ddr.contact.impl.text.Numerals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The answer of a run in a few sentences: what slips, when and how far, the margin of what holds, and the estimated error.
 *
 * @param step the index of the step that shows it
 * @param field the face field that shows it
 */
public record Findings(String text, int step, String field) {
    public static Findings of(Run run) {
        Solution solution = run.solution();
        Units units = Units.of(run);
        List<Extremes> fractures = Extremes.of(solution);
        List<Extremes> slipping = fractures.stream().filter(Extremes::slips).toList();
        Optional<Extremes> furthest = slipping.stream().max(Comparator.comparingDouble(found -> found.slip.value()));
        Optional<Extremes> widest = fractures.stream()
                .filter(found -> found.opening.value() > 0)
                .max(Comparator.comparingDouble(found -> found.opening.value()));
        Optional<Extremes> nearest = fractures.stream()
                .filter(found -> !found.slips() && found.opening.value() == 0 && Double.isFinite(found.margin.value()))
                .min(Comparator.comparingDouble(found -> found.margin.value()));

        List<String> sentences = new ArrayList<>();
        ending(solution, units).ifPresent(sentences::add);
        if (!fractures.isEmpty()) {
            sentences.add(furthest.map(most -> slip(slipping, most, fractures.size(), units))
                    .orElse(solution.converged() ? "Nothing slips." : "Until then nothing slips."));
        }
        widest.ifPresent(found -> sentences.add((furthest.equals(widest) ? "It" : found.name) + " opens by up to "
                + units.length(found.opening.value()) + units.at(found.opening.step()) + "."));
        nearest.ifPresent(found -> sentences.add((fractures.size() == 1
                        ? found.name + " would slip"
                        : "Of what holds, " + found.name + " is nearest: it would slip")
                + " with " + units.pressure(found.margin.value()) + " more fluid pressure"
                + units.at(found.margin.step()) + "."));
        solution.accuracy()
                .filter(accuracy -> accuracy.estimated() > 0)
                .ifPresent(accuracy -> sentences.add("The error of the means is "
                        + (accuracy.asked().isPresent()
                                ? "estimated at " + Numerals.brief(100 * accuracy.estimated(), 2)
                                : "roughly " + Numerals.brief(100 * accuracy.estimated(), 1))
                        + "%."));
        if (!solution.warnings().isEmpty()) {
            sentences.add(solution.warnings().size() > 1 ? "Mind the warnings." : "Mind the warning.");
        }
        String text = String.join(" ", sentences);
        return furthest.map(found -> new Findings(text, found.slip.step(), "slip"))
                .or(() -> widest.map(found -> new Findings(text, found.opening.step(), "opening")))
                .or(() -> nearest.map(found -> new Findings(text, found.margin.step(), Extremes.PRESSURE_TO_SLIP)))
                .orElse(new Findings(text, solution.steps().size() - 1, "state"));
    }

    private static Optional<String> ending(Solution solution, Units units) {
        return solution.instability()
                .map(found -> "Slip on " + found.fracture() + " turns unstable at " + units.time(found.time()) + ".")
                .or(() -> solution.failure()
                        .map(failure -> "The run stopped"
                                + solution.failedStep()
                                        .map(step -> " on the way to " + units.time(step.time()))
                                        .orElse("")
                                + "."));
    }

    private static String slip(List<Extremes> slipping, Extremes furthest, int all, Units units) {
        Extremes first = slipping.stream()
                .min(Comparator.comparingInt(found -> found.firstSlip))
                .orElseThrow();
        String amount = " by up to " + units.length(furthest.slip.value()) + " (" + units.length(furthest.meanSlip)
                + " on average)";
        if (slipping.size() == 1) {
            return first.name + " slips" + amount
                    + (first.firstSlip == furthest.slip.step()
                            ? units.at(first.firstSlip)
                            : units.at(furthest.slip.step()) + ", and first" + units.at(first.firstSlip))
                    + ".";
        }
        return (slipping.size() < all ? slipping.size() + " of " + all : all == 2 ? "Both" : "All " + all)
                + " fractures slip"
                + (units.at(0).isEmpty() ? "" : ", " + first.name + " first," + units.at(first.firstSlip)) + ". "
                + furthest.name + " goes furthest," + amount + units.at(furthest.slip.step()) + ".";
    }
}
