package ddr.contact.impl.flow;

import ddr.contact.api.Vector3;
import ddr.contact.api.discretisation.PiecewisePolynomial;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.FaceResult;
import ddr.contact.api.solver.Pressures;
import ddr.contact.api.solver.ProbeResult;
import ddr.contact.api.solver.Simulation;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.Step;
import ddr.contact.impl.flow.stepping.FlowSimulation;
import ddr.contact.impl.flow.stepping.SolidProblem;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Adds what the probes read to the steps of a simulation that keeps its polynomials. */
final class ProbedSimulation implements Simulation {
    private final Simulation inner;
    private final boolean keepsPolynomials;
    private Problem problem;
    private List<PlacedProbe> probes;
    private Pressures committed = Pressures.NONE;
    private Pressures current = Pressures.NONE;

    ProbedSimulation(Simulation inner, Problem problem, List<PlacedProbe> probes, boolean keepsPolynomials) {
        this.inner = inner;
        this.problem = problem;
        this.probes = probes;
        this.keepsPolynomials = keepsPolynomials;
    }

    @Override
    public Step step() {
        Step step = inner.step();
        PiecewisePolynomial field = step.displacementField().orElseThrow();
        Map<String, ProbeResult> readings = new LinkedHashMap<>();
        probes.forEach(probe -> readings.put(
                probe.name(), new ProbeResult(probe.displacement(problem.mesh(), field), pressure(probe, step))));
        Step.Builder read = step.toBuilder().probes(readings);
        return (keepsPolynomials ? read.reconstruction(field, step.jumpField().orElseThrow()) : read).build();
    }

    @Override
    public Solution outline() {
        return inner.outline();
    }

    @Override
    public Step attempt(double time, Pressures pressures) {
        current = committed;
        Step step = inner.attempt(time, pressures);
        current = pressures;
        return step;
    }

    @Override
    public void suggest(List<FaceResult> faces) {
        inner.suggest(faces);
    }

    @Override
    public double[] volumeStrains() {
        return inner.volumeStrains();
    }

    @Override
    public PiecewisePolynomial response(List<Vector3> tractions, List<Vector3> jumps) {
        return inner.response(tractions, jumps);
    }

    @Override
    public void commit() {
        inner.commit();
        committed = current;
    }

    @Override
    public void rollBack() {
        inner.rollBack();
        current = committed;
    }

    @Override
    public void restart(Problem next) {
        List<PlacedProbe> placed = PlacedProbe.all(next);
        inner.restart(problem.flow().isPresent() || next.flow().isPresent() ? next : SolidProblem.of(next));
        problem = next;
        probes = placed;
    }

    @Override
    public void restore(Step step, Pressures pressures) {
        inner.restore(step, pressures);
        committed = pressures;
        current = pressures;
    }

    @Override
    public void close() {
        inner.close();
    }

    private double pressure(PlacedProbe probe, Step step) {
        Vector3 at = probe.at();
        if (probe.faces().length > 0) {
            return Arrays.stream(probe.faces())
                    .map(inner.outline().split()::fractureIndex)
                    .mapToDouble(index -> inner instanceof FlowSimulation flow
                            ? flow.pressureOnFracture(index, at)
                            : step.faces().get(index).fluidPressure())
                    .average()
                    .orElseThrow();
        }
        return Arrays.stream(probe.cells())
                .mapToDouble(cell -> inner instanceof FlowSimulation flow
                        ? flow.pressureInCell(cell, at)
                        : given(cell, at, step.time()))
                .average()
                .orElseThrow();
    }

    private double given(int cell, Vector3 at, double time) {
        return Double.isNaN(current.inCell(cell))
                ? problem.materials()
                        .get(problem.materialOf(cell))
                        .porePressureChange()
                        .map(field -> field.at(at.x(), at.y(), at.z(), time))
                        .orElse(0.0)
                : current.inCell(cell);
    }
}
