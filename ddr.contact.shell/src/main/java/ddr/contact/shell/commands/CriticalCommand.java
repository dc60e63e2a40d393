package ddr.contact.shell.commands;

import ddr.contact.api.InputException;
import ddr.contact.api.study.Studies;
import ddr.contact.impl.json.Json;
import ddr.contact.shell.cli.Command;
import ddr.contact.shell.cli.CommonOptions;
import ddr.contact.shell.cli.Invocation;
import ddr.contact.shell.cli.Numbers;
import ddr.contact.shell.cli.Option;
import ddr.contact.shell.cli.Syntax;
import ddr.contact.shell.cli.Table;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Finds the value of a parameter at which each fracture slips. It returns those values by fracture, with null for one that holds. */
@Component
public final class CriticalCommand implements Command {
    private static final String NAME = "critical";
    private static final Option VARY =
            Option.value("--vary", "NAME=FROM:TO", "the parameter, and a range that starts where all holds");

    @Override
    public Syntax syntax() {
        return Cases.syntax(NAME, "Find the value of a parameter at which each fracture slips.")
                .options(
                        VARY,
                        CaseStudy.SLIP,
                        CommonOptions.SCHEME,
                        CaseStudy.out(NAME),
                        CommonOptions.JSON,
                        CommonOptions.QUIET)
                .example("critical examples/fault-reactivation/case.toml --vary injection=0:20e6")
                .example("critical case.toml --vary friction=0.9:0.3 --slip 0.01");
    }

    @Override
    public Map<String, @Nullable Double> run(Invocation call) throws IOException {
        Variation varied = Variation.of(
                VARY,
                call.arguments()
                        .text(VARY)
                        .orElseThrow(() -> new InputException(
                                "critical needs a parameter and its range, as in --vary injection=0:20e6.")));
        List<Double> range = varied.range();
        Studies studies = call.service(Studies.class);
        CaseStudy source = new CaseStudy(call, NAME, "");
        String parameter = source.parameter(varied.parameter());
        Map<String, @Nullable Double> critical = new LinkedHashMap<>();
        Table table = new Table("fracture", "slips from " + parameter);
        int digits = 4 + (int) Math.max(0, Math.log10(Math.abs(range.get(0) / (range.get(1) - range.get(0)))));
        studies.critical(source.study(), parameter, range.get(0), range.get(1), call.monitor())
                .forEach((name, value) -> {
                    critical.put(name, value.isPresent() ? value.getAsDouble() : null);
                    table.row(name, value.isPresent() ? Numbers.brief(value.getAsDouble(), digits) : "-");
                });
        call.println(
                call.arguments().has(CommonOptions.JSON)
                        ? Json.of(Json.object("parameter", parameter, "critical", critical))
                        : table + "\nEach value is within "
                                + Numbers.brief(Math.abs(range.get(1) - range.get(0)) / 2000, 2)
                                + " of where the runs start to slip"
                                + (critical.containsValue(null) ? "; - holds throughout" : "") + ".\nResults are in "
                                + source.folder() + "; open report.html there.");
        return critical;
    }
}
