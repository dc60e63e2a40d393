package ddr.contact.impl.studies;

import ddr.contact.api.Monitor;
import ddr.contact.api.model.Problem;
import ddr.contact.api.study.Studies;
import ddr.contact.api.study.Study;
import ddr.contact.api.study.Sweep;
import ddr.contact.api.study.SweepResult;
import ddr.contact.impl.studies.odds.SweepAnalysis;
import ddr.contact.impl.studies.output.Journal;
import ddr.contact.impl.studies.output.RunTable;
import ddr.contact.impl.studies.output.StudyFolder;
import ddr.contact.impl.studies.output.StudyReports;
import ddr.contact.impl.studies.run.Lane;
import ddr.contact.impl.studies.run.Lanes;
import ddr.contact.impl.studies.run.MatrixGroups;
import ddr.contact.impl.studies.run.Relay;
import ddr.contact.impl.studies.run.RunOutcome;
import ddr.contact.impl.studies.run.RunPlan;
import ddr.contact.impl.text.Fingerprint;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentSkipListMap;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** The service. It holds no state between calls, and cancels its studies when its bundle stops. */
@Component
public final class StudyRunner implements Studies {
    private volatile boolean stopped;

    @Deactivate
    void stop() {
        stopped = true;
    }

    @Override
    public Map<String, OptionalDouble> critical(Study study, String parameter, double from, double to, Monitor monitor)
            throws IOException {
        Relay relay = new Relay(monitor, () -> stopped);
        try (Lane lane = new Lane(study, study.options().threads(), relay)) {
            CriticalSearch search = new CriticalSearch(parameter, from, to, lane, relay);
            Optional<StudyFolder> folder = study.folder().map(StudyFolder::new);
            Map<String, OptionalDouble> critical = search.find();
            if (folder.isPresent()) {
                NavigableMap<Double, RunOutcome> runs = search.runs();
                List<Double> values = List.copyOf(runs.keySet());
                folder.get()
                        .write(
                                RunTable.of(
                                        List.of(parameter),
                                        run -> Map.of(parameter, values.get(run)),
                                        List.copyOf(runs.values())),
                                StudyReports.ofCritical(parameter, critical, runs, study.slip(), relay.warnings()));
            }
            return Collections.unmodifiableMap(critical);
        }
    }

    @Override
    public SweepResult sweep(Study study, Sweep sweep, Monitor monitor) throws IOException {
        Relay relay = new Relay(monitor, () -> stopped);
        RunPlan plan = new RunPlan(sweep);
        Optional<StudyFolder> folder = study.folder().map(StudyFolder::new);
        MatrixGroups groups = new MatrixGroups(study, plan);
        Map<Integer, RunOutcome> ended = new ConcurrentSkipListMap<>();
        try (Journal journal = folder.isEmpty()
                ? null
                : folder.get().journal(fingerprint(study, sweep, groups.example()), sweep.part(), sweep.parts())) {
            ended.putAll(journal == null ? Map.of() : journal.read());
            List<List<Integer>> waiting = groups.ofPart(sweep.part(), sweep.parts(), ended::containsKey);
            long bytes = waiting.size() > 1
                    ? study.solver()
                            .check(groups.example(), study.options(), relay)
                            .bytes()
                    : 1;
            Lanes.solve(study, plan, waiting, bytes, journal == null ? ended::put : journal::add, relay);
            ended.putAll(journal == null ? Map.of() : journal.read());
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
        if (ended.size() < plan.size()) {
            return new SweepResult(
                    ended.size(),
                    (int) ended.values().stream().filter(RunOutcome::failed).count(),
                    plan.size() - ended.size(),
                    Map.of());
        }
        SweepAnalysis analysis = new SweepAnalysis(plan, List.copyOf(ended.values()));
        SweepResult result = analysis.result();
        if (folder.isPresent()) {
            folder.get()
                    .write(
                            RunTable.of(plan.parameters(), plan::values, analysis.outcomes()),
                            StudyReports.ofSweep(analysis, result, study.slip(), relay.warnings()));
        }
        return result;
    }

    private static String fingerprint(Study study, Sweep sweep, Problem example) {
        return Fingerprint.of(List.of(
                        study.identity(),
                        Fingerprint.of(example.mesh()),
                        study.solver().scheme(),
                        study.options().tolerance(),
                        study.options().load(),
                        study.slip(),
                        sweep.values(),
                        sweep.distributions(),
                        sweep.samples(),
                        sweep.seed())
                .toString());
    }
}
