package ddr.contact.impl.results.format;

import ddr.contact.api.Monitor;
import ddr.contact.api.io.Case;
import ddr.contact.api.solver.Accuracy;
import ddr.contact.api.solver.FailedStep;
import ddr.contact.api.solver.FlowResult;
import ddr.contact.api.solver.FractureSummary;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.Step;
import ddr.contact.impl.json.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The content of {@code summary.json}. Fields may be added, but none is ever renamed, removed or given another meaning. */
public final class Summary {
    /** The name of the file. */
    public static final String NAME = "summary.json";

    /** Stands near the start of the file; a later run knows the file by it. */
    public static final String SIGNATURE = "\"generator\": \"DDR Contact\"";

    private static final int FORMAT = 1;

    private final Run run;
    private final Map<String, @Nullable Object> firstSlips = new LinkedHashMap<>();

    /** Finds when each fracture first slips. */
    public Summary(Run run, Monitor monitor) {
        this.run = run;
        Solution solution = run.solution();
        List<Double> times = new LazyList<>(
                solution.steps().size(), index -> solution.steps().get(index).time());
        for (String name : solution.fractures().keySet()) {
            monitor.checkCancelled();
            firstSlips.put(
                    name,
                    solution.firstSlip(name)
                            .map(step -> when(Collections.binarySearch(times, step.time()), step))
                            .orElse(null));
        }
    }

    /** Writes the file. */
    public void write(Duration writeTime, OutputStream out) throws IOException {
        Json.write(fields(writeTime), out);
        out.write('\n');
    }

    /** Returns the fields in their order. */
    public Map<String, @Nullable Object> fields(Duration writeTime) throws IOException {
        Solution solution = run.solution();
        Case source = run.source();
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("format", FORMAT);
        fields.put("generator", "DDR Contact");
        fields.put("scheme", solution.scheme());
        fields.put("converged", solution.converged());
        fields.put("failure", solution.failure().orElse(null));
        fields.put(
                "unstable",
                solution.instability()
                        .map(found ->
                                Json.object("time", found.time(), "fracture", found.fracture(), "area", found.area()))
                        .orElse(null));
        fields.put("failed_step", solution.failedStep().map(Summary::failed).orElse(null));
        fields.put(
                "warnings",
                Stream.concat(
                                source == null ? Stream.empty() : source.warnings().stream(),
                                solution.warnings().stream())
                        .distinct()
                        .toList());
        fields.put("accuracy", solution.accuracy().map(Summary::accuracy).orElse(null));
        fields.put("cells", solution.split().mesh().cellCount());
        fields.put("unknowns", solution.unknowns());
        fields.put("linear", key(solution.linear()));
        fields.put("dense_routines", solution.denseRoutines().orElse(null));
        fields.put("seconds", seconds(source == null ? Duration.ZERO : source.readTime(), writeTime));
        fields.put("inputs", source == null ? null : inputs(source));
        fields.put("versions", Versions.current());
        fields.put("first_slip", firstSlips);
        fields.put(
                "steps",
                new LazyList<>(
                        solution.steps().size(), index -> step(solution.steps().get(index))));
        return fields;
    }

    /** Returns an entry of {@code first_slip}. */
    public static Map<String, Object> when(int index, Step step) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("step", index + 1);
        fields.put("time", step.time());
        return fields;
    }

    private static Map<String, @Nullable Object> accuracy(Accuracy accuracy) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("asked", accuracy.asked().isPresent() ? accuracy.asked().getAsDouble() : null);
        fields.put("estimated", accuracy.estimated());
        fields.put("fractures", accuracy.fractures());
        fields.put(
                "meshes",
                accuracy.meshes().stream()
                        .map(round -> Json.object(
                                "cells",
                                round.cells(),
                                "unknowns",
                                round.unknowns(),
                                "estimated",
                                round.estimated(),
                                "seconds",
                                round.time().toMillis() / 1e3))
                        .toList());
        return fields;
    }

    private static Map<String, Object> failed(FailedStep step) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("time", step.time());
        fields.put("newton_iterations", step.newtonIterations());
        fields.put("linear_iterations", step.linearIterations());
        return fields;
    }

    private Map<String, Object> seconds(Duration read, Duration write) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("read", read.toMillis() / 1e3);
        fields.put("assemble", run.solution().assemblyTime().toMillis() / 1e3);
        fields.put("solve", run.solution().solveTime().toMillis() / 1e3);
        fields.put("write", write.toMillis() / 1e3);
        return fields;
    }

    private Map<String, Object> inputs(Case source) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("case", source.file().toString());
        fields.put("mesh", source.meshFile().toString());
        fields.put("parameters", source.parameters());
        fields.put("tolerance", run.options().tolerance());
        fields.put("linear", key(run.options().linear()));
        fields.put("load", key(run.options().load()));
        fields.put("threads", run.options().threads());
        fields.put("ranks", run.options().ranks());
        return fields;
    }

    /** Returns the entry of one step. */
    public Map<String, Object> step(Step step) {
        Map<String, Object> fractures = new LinkedHashMap<>();
        step.fractures().forEach((name, fracture) -> fractures.put(name, fracture(fracture, step.faceFields())));
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("time", step.time());
        fields.put("newton_iterations", step.newtonIterations());
        fields.put("linear_iterations", step.linearIterations());
        fields.put("substeps", step.substeps());
        fields.put("residual", step.residual());
        fields.put("residuals", step.residuals());
        fields.put("fractures", fractures);
        fields.put("reactions", step.reactions());
        Map<String, Object> probes = new LinkedHashMap<>();
        step.probes()
                .forEach((name, probe) -> probes.put(
                        name,
                        Json.object("displacement", probe.displacement(), "pore_pressure", probe.porePressure())));
        fields.put("probes", probes);
        step.flow().ifPresent(flow -> addFlow(flow, fields));
        return fields;
    }

    private static void addFlow(FlowResult flow, Map<String, Object> fields) {
        Map<String, Object> wells = new LinkedHashMap<>();
        flow.wells()
                .forEach((name, well) -> wells.put(
                        name, Json.object("pressure", well.pressure(), "rate", well.rate(), "volume", well.volume())));
        fields.put("wells", wells);
        fields.put("outflow", flow.outflow());
        fields.put(
                "mass_balance",
                Json.object(
                        "stored",
                        flow.stored(),
                        "injected",
                        flow.injected(),
                        "outflow",
                        flow.drained(),
                        "error",
                        flow.balanceError()));
        fields.put("coupling_iterations", flow.couplingIterations());
    }

    private Map<String, Object> fracture(FractureSummary fracture, List<String> further) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("faces", fracture.faces());
        fields.put("area", fracture.area());
        fields.put("normal_traction", fracture.normalTraction());
        fields.put("shear_traction", fracture.shearTraction());
        fields.put("opening", fracture.opening());
        fields.put("slip", fracture.slip());
        fields.put("open_fraction", fracture.openFraction());
        fields.put("slip_fraction", fracture.slipFraction());
        fields.put("fluid_pressure", fracture.fluidPressure());
        fields.put("slip_area", fracture.slipFraction() * fracture.area());
        fields.put("seismic_moment", fracture.seismicMoment());
        if (run.source() != null
                && run.source().isInSiUnits()
                && run.solution().split().mesh().thickness().isEmpty()) {
            fields.put("moment_magnitude", fracture.momentMagnitude());
        }
        further.forEach(field -> fields.putIfAbsent(field, fracture.mean(field)));
        return fields;
    }

    private static String key(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }
}
