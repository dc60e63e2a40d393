package ddr.contact.impl.flow.keys;

import ddr.contact.api.InputException;
import ddr.contact.api.io.CaseEntry;
import ddr.contact.api.io.CaseTable;
import ddr.contact.api.model.Flow;
import ddr.contact.api.model.Fracture;
import ddr.contact.api.model.GivenKeys;
import ddr.contact.api.model.Key;
import ddr.contact.api.model.Problem;
import ddr.contact.impl.text.Words;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The table {@code [flow]}, which gathers the keys of flow from all other tables. */
@Component
public final class FlowTable implements CaseTable {
    @Override
    public String name() {
        return "flow";
    }

    @Override
    public List<Key> keys() {
        return List.of(
                Key.of("viscosity", Key.Kind.NUMBER).in(Key.Range.POSITIVE),
                Key.of("compressibility", Key.Kind.NUMBER).in(Key.Range.NOT_NEGATIVE),
                Key.of("density", Key.Kind.NUMBER).in(Key.Range.NOT_NEGATIVE),
                Key.of("coupling", Key.Kind.TEXT),
                Key.of("tolerance", Key.Kind.NUMBER).in(Key.Range.POSITIVE),
                Key.of("step_tolerance", Key.Kind.NUMBER).in(Key.Range.POSITIVE));
    }

    @Override
    public void check(GivenKeys given) {
        Entries.require(given, "flow", "viscosity");
    }

    @Override
    public Problem extend(Problem problem, Function<String, List<CaseEntry>> entries) {
        if (entries.apply(name()).isEmpty()) {
            refuseStrayKeys(entries);
            return problem;
        }
        CaseEntry table = entries.apply(name()).get(0);
        Flow.Builder flow = fluid(table);
        for (int k = 0; k < problem.materials().size(); k++) {
            flow.pores(
                    problem.materials().get(k),
                    PoreKeys.read(entries.apply("material").get(k)));
        }
        for (int k = 0; k < problem.fractures().size(); k++) {
            Fracture fracture = problem.fractures().get(k);
            CaseEntry entry = entries.apply("fracture").get(k);
            Entries.placed(entry, "sealing", () -> flow.conduit(fracture, ConduitKeys.read(entry)));
        }
        for (int k = 0; k < problem.boundaries().size(); k++) {
            DrainageKeys.read(
                    entries.apply("boundary").get(k), problem.boundaries().get(k), flow);
        }
        entries.apply("well").forEach(entry -> Entries.placed(entry, "name", () -> flow.well(WellTable.read(entry))));
        return Entries.placed(table, "density", () -> problem.withFlow(flow.build()));
    }

    private static Flow.Builder fluid(CaseEntry table) {
        Flow.Builder flow =
                Flow.ofViscosity(table.get("viscosity", Double.class).orElseThrow());
        table.get("compressibility", Double.class).ifPresent(flow::compressibility);
        table.get("density", Double.class).ifPresent(flow::density);
        table.get("tolerance", Double.class)
                .ifPresent(value -> Entries.placed(table, "tolerance", () -> flow.tolerance(value)));
        table.get("step_tolerance", Double.class)
                .ifPresent(value -> Entries.placed(table, "step_tolerance", () -> flow.stepTolerance(value)));
        String coupling = table.get("coupling", String.class).orElse("full");
        String plain = Words.fold(coupling).replaceAll("[-_ ]", "");
        if (!plain.equals("full") && !plain.equals("oneway")) {
            throw new InputException(table.place("coupling") + "coupling is " + Words.quote(coupling)
                    + "; give \"full\" or \"one-way\".");
        }
        return flow.oneWay(plain.equals("oneway"));
    }

    private static void refuseStrayKeys(Function<String, List<CaseEntry>> entries) {
        List<String> mistakes = Stream.of(new PoreKeys(), new ConduitKeys(), new DrainageKeys(), new WellTable())
                .flatMap(table -> entries.apply(table.name()).stream()
                        .flatMap(entry -> table.keys().stream()
                                .map(Key::name)
                                .filter(key -> entry.get(key, Object.class).isPresent())
                                .limit(1)
                                .map(key -> entry.place(key) + (table.repeats() ? "A well" : key)
                                        + " needs a fluid; add a [flow] table with its viscosity.")))
                .toList();
        if (!mistakes.isEmpty()) {
            throw new InputException(mistakes);
        }
    }
}
