package ddr.contact.impl.flow.stepping;

import ddr.contact.api.solver.FaceResult;
import ddr.contact.api.solver.FailedStep;
import ddr.contact.api.solver.Simulation;
import ddr.contact.api.solver.Step;
import ddr.contact.impl.flow.space.FlowModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Contact as the flow drives it. It counts the work from one reported time to the next. */
final class Mechanics {
    final Simulation simulation;

    private final FlowModel model;
    private final List<Double> residuals = new ArrayList<>();
    private @Nullable Step committed;
    private @Nullable Step attempted;
    private int linearIterations;
    private int solves;

    Mechanics(FlowModel model, Simulation simulation) {
        this.model = model;
        this.simulation = simulation;
    }

    /** Solves from the committed sub-step, and may stop at a share of the first residual. */
    Deformation attempt(double time, double[] loads, double reduction) {
        solves++;
        if (attempted != null && attempted.time() == time) {
            simulation.suggest(attempted.faces());
        }
        Step step = simulation.attempt(time, model.pressures(loads), reduction);
        residuals.addAll(step.residuals()
                .subList(residuals.isEmpty() ? 0 : 1, step.residuals().size()));
        residuals.set(residuals.size() - 1, step.residual());
        linearIterations += step.linearIterations();
        attempted = step;
        return deformation(loads, step.faces());
    }

    void commit() {
        simulation.commit();
        committed = attempted;
    }

    Deformation restore(Step step, double[] loads) {
        simulation.restore(step, model.pressures(loads));
        committed = step;
        return deformation(loads, step.faces());
    }

    Step committedStep() {
        return Objects.requireNonNull(committed);
    }

    void resetCounts() {
        residuals.clear();
        linearIterations = 0;
        solves = 0;
    }

    int solves() {
        return solves;
    }

    Step.Builder withCounts(Step.Builder step, int substeps) {
        return step.convergence(residuals.isEmpty() ? List.of(0.0) : residuals, linearIterations, substeps);
    }

    FailedStep failedAt(double time) {
        return new FailedStep(time, Math.max(0, residuals.size() - 1), linearIterations);
    }

    private Deformation deformation(double[] loads, List<FaceResult> faces) {
        return model.flow.isOneWay()
                ? Deformation.none(loads)
                : new Deformation(
                        loads, model.nodes.rock.count() == 0 ? new double[0] : simulation.volumeStrains(), faces);
    }
}
