package ddr.contact.shell.commands;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.io.Case;
import ddr.contact.api.io.CaseOptions;
import ddr.contact.api.io.CaseReader;
import ddr.contact.api.model.Problem;
import ddr.contact.api.study.Study;
import ddr.contact.shell.cli.Invocation;
import ddr.contact.shell.cli.Option;
import ddr.contact.shell.cli.Suggestion;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A case as a study: it is read again for each run, and shares with the thread's reading before all that has not changed. */
final class CaseStudy {
    static final Option SLIP =
            Option.value("--slip", "LENGTH", "count a fracture as slipping only once its mean slip passes this");

    private final Invocation call;
    private final CaseReader reader;
    private final Path folder;
    private final CaseOptions options;
    private final Case base;
    private final Map<Thread, Case> latest = new HashMap<>();

    /** Takes the ending of the default folder, and the subfolder for a mesh that has to be made. */
    CaseStudy(Invocation call, String ending, String workspace) {
        this.call = call;
        reader = call.service(CaseReader.class);
        Path usual = CaseOptions.NONE.results(Cases.file(call));
        folder = call.arguments()
                .text(out(ending))
                .map(call::path)
                .orElse(usual.resolveSibling(usual.getFileName().toString().replaceFirst("out$", ending)));
        options = Cases.options(call).withResults(folder.resolve(workspace));
        base = Cases.read(call, options);
        if (base.accuracy().isPresent()) {
            call.monitor().warning("A study solves on the mesh as it is, and passes over accuracy.");
        }
        if (base.problem().fractures().isEmpty()) {
            throw new InputException("The case has no fracture that could slip; add a [[fracture]].");
        }
    }

    static Option out(String ending) {
        return Option.value(
                "--out",
                Option.DIR,
                "the folder for results (default: the case's name with ." + ending + ", beside it)");
    }

    Path folder() {
        return folder;
    }

    /** Returns a parameter's name as the case spells it. */
    String parameter(String typed) {
        List<String> names = List.copyOf(base.parameters().keySet());
        String name = Stream.concat(
                        names.stream().filter(typed::equals), names.stream().filter(typed::equalsIgnoreCase))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "The case has no parameter \"" + typed + "\"." + Suggestion.forWord(typed, names)
                                + " Define it under [parameters], and use it in a formula."));
        if (options.parameters().keySet().stream().anyMatch(typed::equalsIgnoreCase)) {
            throw new InputException("The parameter " + name + " is both set and varied; leave out its --set.");
        }
        return name;
    }

    Study study() {
        Map<String, Long> data = new TreeMap<>();
        base.data().forEach((name, field) -> data.put(name, field.checksum()));
        String identity = List.of(
                        base.text().replace("\r\n", "\n"),
                        options.parameters(),
                        data,
                        call.context().getBundle().getVersion())
                .toString();
        return Study.of(this::problem, call.solver(base.scheme()), call.solveOptions(base.options()))
                .withSlip(call.arguments().number(SLIP).orElse(0.0))
                .withFolder(folder, identity);
    }

    /** One at a time, since the meshes of all geometries pass through one file. */
    private synchronized Problem problem(Map<String, Double> values) {
        CaseOptions changed = options;
        for (Map.Entry<String, Double> value : values.entrySet()) {
            changed = changed.withParameter(value.getKey(), value.getValue());
        }
        Monitor silent = new Monitor() {
            @Override
            public boolean isCancelled() {
                return call.monitor().isCancelled();
            }
        };
        Case read = reader.reread(latest.getOrDefault(Thread.currentThread(), base), changed, silent);
        latest.put(Thread.currentThread(), read);
        return read.problem();
    }
}
