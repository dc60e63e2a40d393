package ddr.contact.shell.commands;

import ddr.contact.api.CancelledException;
import ddr.contact.api.InputException;
import ddr.contact.api.study.Studies;
import ddr.contact.api.study.Sweep;
import ddr.contact.api.study.SweepResult;
import ddr.contact.impl.json.Json;
import ddr.contact.shell.cli.Arguments;
import ddr.contact.shell.cli.Command;
import ddr.contact.shell.cli.CommonOptions;
import ddr.contact.shell.cli.Invocation;
import ddr.contact.shell.cli.Numbers;
import ddr.contact.shell.cli.Option;
import ddr.contact.shell.cli.Syntax;
import ddr.contact.shell.cli.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** Solves a case for many values of its parameters. It returns the {@link SweepResult}. */
@Component
public final class SweepCommand implements Command {
    private static final String NAME = "sweep";
    private static final Option VARY =
            Option.repeated("--vary", "NAME=VALUES", "a list such as 1,2,5, or FROM:TO:COUNT; may be repeated");
    private static final Option SAMPLE =
            Option.repeated("--sample", "NAME=SHAPE(...)", "normal, uniform, lognormal or triangular; may be repeated");
    private static final Option RUNS =
            Option.value("--runs", "N", "the samples for each combination of listed values (default: 100)");
    private static final Option SEED = Option.value("--seed", "N", "decides the samples (default: 1)");
    private static final Option PART =
            Option.value("--part", "K/N", "solve only the K-th of N parts, which merge in their folder");

    @Override
    public Syntax syntax() {
        return Cases.syntax(NAME, "Solve a case for many values, and give the probability of slip.")
                .options(
                        VARY,
                        SAMPLE,
                        RUNS,
                        SEED,
                        CaseStudy.SLIP,
                        PART,
                        CommonOptions.SCHEME,
                        CaseStudy.out(NAME),
                        CommonOptions.JSON,
                        CommonOptions.QUIET)
                .example(
                        "sweep examples/fault-reactivation/case.toml --vary injection=6e6:10e6:5 --sample 'friction=normal(0.6,0.05)'");
    }

    @Override
    public SweepResult run(Invocation call) throws IOException {
        Sweep sweep = sizes(call.arguments());
        List<Variation> listed = call.arguments().all(VARY).stream()
                .map(word -> Variation.of(VARY, word))
                .toList();
        List<Variation> sampled = call.arguments().all(SAMPLE).stream()
                .map(word -> Variation.of(SAMPLE, word))
                .toList();
        Studies studies = call.service(Studies.class);
        CaseStudy source = new CaseStudy(call, NAME, sweep.parts() > 1 ? "part-" + sweep.part() : "");
        for (Variation varied : listed) {
            sweep = sweep.withValues(source.parameter(varied.parameter()), varied.values());
        }
        for (Variation varied : sampled) {
            sweep = sweep.withDistribution(source.parameter(varied.parameter()), varied.distribution());
        }
        SweepResult result;
        try {
            result = studies.sweep(source.study(), sweep, call.monitor());
        } catch (CancelledException stopped) {
            call.inform("The runs so far are kept in " + source.folder() + "; the same command goes on from there.");
            throw stopped;
        }
        call.println(call.arguments().has(CommonOptions.JSON) ? json(result) : text(result, source.folder()));
        return result;
    }

    private static Sweep sizes(Arguments arguments) {
        if (!arguments.has(SAMPLE) && (!arguments.has(VARY) || arguments.has(RUNS) || arguments.has(SEED))) {
            throw new InputException(
                    arguments.has(VARY)
                            ? "--runs and --seed need a --sample; listed values are each solved once."
                            : "sweep needs something to vary; give --vary or --sample. See: help sweep");
        }
        String[] part = arguments.text(PART).orElse("1/1").split("/", -1);
        if (part.length != 2) {
            throw new InputException("--part takes a part and their number, as in 3/8.");
        }
        return Sweep.NONE
                .withSamples(
                        arguments.integer(RUNS).orElse(Sweep.NONE.samples()),
                        arguments.integer(SEED).map(Integer::longValue).orElse(Sweep.NONE.seed()))
                .withPart(Numbers.parseInteger(part[0], PART.name()), Numbers.parseInteger(part[1], PART.name()));
    }

    private static String json(SweepResult result) throws IOException {
        Map<String, Object> fractures = new LinkedHashMap<>();
        result.fractures()
                .forEach((name, odds) -> fractures.put(
                        name,
                        Json.object(
                                "slip_probability",
                                odds.probability(),
                                "interval",
                                List.of(odds.low(), odds.high()),
                                "importance",
                                odds.importance())));
        return Json.of(Json.object(
                "runs", result.runs(), "failed", result.failed(), "missing", result.missing(), "fractures", fractures));
    }

    private static String text(SweepResult result, Path folder) {
        if (result.missing() > 0) {
            return "This part is done, and others have " + Numbers.count(result.missing(), "run")
                    + " to go. The last to end writes the results to " + folder + ".";
        }
        Table table = new Table("fracture", "probability of slip", "95% from", "to", "matters most");
        result.fractures()
                .forEach((name, odds) -> table.row(
                        name,
                        Double.isNaN(odds.probability()) ? "-" : Numbers.percent(odds.probability()),
                        Numbers.percent(odds.low()),
                        Numbers.percent(odds.high()),
                        odds.importance().entrySet().stream()
                                .filter(share -> share.getValue() > 0)
                                .map(Map.Entry::getKey)
                                .findFirst()
                                .orElse("-")));
        return table + "\n" + Numbers.count(result.runs(), "run")
                + (result.failed() > 0 ? ", of which " + result.failed() + " stopped short; runs.csv says why." : ".")
                + "\nResults are in " + folder + "; open report.html there.";
    }
}
