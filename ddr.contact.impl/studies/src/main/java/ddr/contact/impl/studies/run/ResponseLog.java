package ddr.contact.impl.studies.run;

import ddr.contact.api.InputException;
import ddr.contact.api.solver.FractureSummary;
import ddr.contact.api.solver.Instability;
import ddr.contact.api.solver.NoSolutionException;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.Step;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Follows the fractures through the steps of one run. */
final class ResponseLog {
    private static final MathContext DIGITS = new MathContext(6);
    private static final RunOutcome.Response AT_REST = new RunOutcome.Response(0, Double.NaN, Double.NaN);

    private final double threshold;
    private final Map<String, RunOutcome.Response> responses = new LinkedHashMap<>();

    ResponseLog(double threshold) {
        this.threshold = threshold;
    }

    void add(Solution outline, Step step) {
        outline.fractures().forEach((name, group) -> {
            FractureSummary summary = Objects.requireNonNull(step.fractures().get(name));
            RunOutcome.Response before = responses.getOrDefault(name, AT_REST);
            boolean slips = threshold > 0 ? summary.slip() > threshold : summary.hasSlipped();
            double margin = DoubleStream.concat(
                            DoubleStream.of(before.pressureToSlip()),
                            IntStream.range(0, group.size())
                                    .mapToDouble(k -> step.faceField(
                                            "pressure_to_slip", outline.split().fractureIndex(group.member(k)))))
                    .filter(Double::isFinite)
                    .min()
                    .orElse(Double.NaN);
            responses.put(
                    name,
                    new RunOutcome.Response(
                            Math.max(before.slip(), rounded(summary.slip())),
                            slips && !before.slips() ? step.time() : before.firstSlip(),
                            rounded(margin)));
        });
    }

    RunOutcome solved() {
        return new RunOutcome(RunOutcome.Status.SOLVED, "", responses);
    }

    RunOutcome refused(InputException refusal) {
        return new RunOutcome(RunOutcome.Status.REFUSED, String.join(" ", refusal.mistakes()), responses);
    }

    /** Unstable slip passes any length. */
    RunOutcome failed(NoSolutionException failure) {
        failure.partial().fractures().keySet().forEach(name -> responses.putIfAbsent(name, AT_REST));
        Optional<Instability> instability = failure.partial().instability();
        instability.ifPresent(found -> responses.computeIfPresent(
                found.fracture(),
                (name, before) ->
                        before.slips() ? before : new RunOutcome.Response(before.slip(), rounded(found.time()), 0)));
        RunOutcome.Status status = instability.isPresent()
                ? RunOutcome.Status.UNSTABLE
                : failure.reason() == NoSolutionException.Reason.NO_CONVERGENCE
                        ? RunOutcome.Status.NO_CONVERGENCE
                        : RunOutcome.Status.NO_EQUILIBRIUM;
        return new RunOutcome(status, String.valueOf(failure.getMessage()), responses);
    }

    private static double rounded(double value) {
        return Double.isFinite(value) ? new BigDecimal(value, DIGITS).doubleValue() : value;
    }
}
