package ddr.contact.impl.studies.output;

import ddr.contact.impl.studies.odds.SweepAnalysis;
import ddr.contact.impl.studies.run.RunOutcome;
import ddr.contact.impl.text.Escapes;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The text of {@code runs.csv}: one row for each run. */
public final class RunTable {
    static final String SIGNATURE = "run,status,";

    private RunTable() {}

    public static String of(
            List<String> parameters, IntFunction<Map<String, Double>> values, List<RunOutcome> outcomes) {
        List<String> fractures = SweepAnalysis.fractures(outcomes);
        StringBuilder text = new StringBuilder(SIGNATURE);
        Stream.concat(
                        parameters.stream(),
                        fractures.stream()
                                .flatMap(name -> Stream.of(".slips", ".slip", ".first_slip", ".pressure_to_slip")
                                        .map(name::concat)))
                .forEach(heading -> text.append(Escapes.csv(heading)).append(','));
        text.append("failure\n");
        for (int run = 0; run < outcomes.size(); run++) {
            RunOutcome outcome = outcomes.get(run);
            text.append(run + 1).append(',').append(outcome.status().word()).append(',');
            values.apply(run)
                    .values()
                    .forEach(value -> text.append(number(value)).append(','));
            for (String fracture : fractures) {
                RunOutcome.Response response = outcome.fractures()
                        .getOrDefault(fracture, new RunOutcome.Response(Double.NaN, Double.NaN, Double.NaN));
                text.append(outcome.slips(fracture)
                        .map(slips -> slips ? "1," : "0,")
                        .orElse(","));
                DoubleStream.of(response.slip(), response.firstSlip(), response.pressureToSlip())
                        .forEach(value -> text.append(number(value)).append(','));
            }
            text.append(outcome.failed() ? Escapes.csv(outcome.failure()) : "").append('\n');
        }
        return text.toString();
    }

    private static String number(double value) {
        return Double.isFinite(value) ? Double.toString(value).replaceFirst("\\.0$", "") : "";
    }
}
