package ddr.contact.impl.accuracy.estimate;

import ddr.contact.api.discretisation.PiecewisePolynomial;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.SplitMesh;
import ddr.contact.api.model.Problem;
import ddr.contact.api.model.Stress;
import ddr.contact.api.solver.FractureSummary;
import ddr.contact.api.solver.Simulation;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.Step;
import ddr.contact.impl.accuracy.refine.CellErrors;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Each cell's share in the error of the fractures' means, at its worst over a load path. No sign is kept, so the sum is rather too large. */
public final class ErrorIndicator {
    /** Dual solutions are costly, so they are found in so many even steps, and once a mean has changed by a share of its scale. */
    private static final int EVEN_STEPS = 4;

    private static final double LARGE_CHANGE = 1.0 / 3;

    /** Means below this share of what the rock's stress could cause are rounding, and no scale for errors. */
    private static final double NEGLIGIBLE = 1e-6;

    private final Problem problem;

    /** The jump of a crack as large as all fractures, per stress. */
    private final double compliance;

    private final RockResidual rock;
    private final List<Track> tracks;
    private int steps;

    public ErrorIndicator(Problem problem, RockResidual rock) {
        this.problem = problem;
        this.rock = rock;
        Mesh mesh = problem.mesh();
        int[] faces = IntStream.range(0, mesh.faceCount())
                .filter(face -> problem.fractureOf(face) >= 0)
                .toArray();
        compliance = ContactResidual.width(
                        mesh, IntStream.of(faces).mapToDouble(mesh::faceArea).sum())
                / IntStream.of(faces)
                        .mapToDouble(face ->
                                problem.elasticity(mesh.faceCell(face, 0)).shear())
                        .max()
                        .orElse(1);
        tracks = Stream.of(Kind.values()).map(Track::new).toList();
    }

    /** Takes each step in turn, with its reconstruction, before the simulation commits it. */
    public void add(Simulation simulation, Step step) {
        long count = problem.times().size();
        boolean even = (steps + 1L) * EVEN_STEPS / count > (long) steps * EVEN_STEPS / count;
        steps++;
        double stress = IntStream.range(0, problem.mesh().cellCount())
                .mapToDouble(cell -> size(step.stress(cell)))
                .max()
                .orElse(0);
        for (Track track : tracks) {
            double rounding = NEGLIGIBLE * stress * (track.kind == Kind.JUMP ? compliance : 1);
            track.scale = Math.max(track.scale, Math.max(rounding, track.kind.scale(step)));
        }
        List<Track> due =
                tracks.stream().filter(track -> even || track.hasChanged(step)).toList();
        if (!due.isEmpty()) {
            ContactResidual contact =
                    new ContactResidual(problem, simulation.outline().split(), step);
            due.forEach(track -> track.measure(simulation, step, contact));
        }
    }

    /** Returns the shares, relative to the kind's scale. */
    public CellErrors of(Kind kind) {
        Track track = tracks.get(kind.ordinal());
        CellErrors relative = CellErrors.none(problem.mesh().cellCount());
        relative.add(scale(kind) > 0 ? 1 / scale(kind) : 0, track.worst, cell -> cell);
        return relative;
    }

    /** Returns what the errors of a kind are relative to. A motion that the mesh may hide is all error. */
    public double scale(Kind kind) {
        Track track = tracks.get(kind.ordinal());
        return Math.max(track.scale, track.hidden);
    }

    private static double size(Stress stress) {
        return stress.vonMises() + Math.abs(stress.xx() + stress.yy() + stress.zz()) / 3;
    }

    private final class Track {
        final Kind kind;
        final CellErrors worst = CellErrors.none(problem.mesh().cellCount());
        Map<String, FractureSummary> measured = Map.of();
        double scale;
        double hidden;

        Track(Kind kind) {
            this.kind = kind;
        }

        boolean hasChanged(Step step) {
            return step.fractures().entrySet().stream().anyMatch(now -> {
                FractureSummary before = measured.get(now.getKey());
                return (before == null ? kind.size(now.getValue()) : kind.change(before, now.getValue()))
                        > LARGE_CHANGE * scale;
            });
        }

        void measure(Simulation simulation, Step step, ContactResidual contact) {
            measured = step.fractures();
            Solution outline = simulation.outline();
            double[] onFaces = new double[step.faces().size()];
            outline.fractures()
                    .values()
                    .forEach(group -> addMeans(
                            outline.split(),
                            group,
                            kind == Kind.JUMP ? contact::hiddenMotion : contact::missedPressure,
                            onFaces));
            hidden = Math.max(hidden, Arrays.stream(onFaces).sum());
            if (measured.values().stream().anyMatch(fracture -> kind.size(fracture) > 0)) {
                PiecewisePolynomial dual = kind.dual(simulation, step, scale);
                double[] inRock = rock.of(step.displacementField().orElseThrow(), contact::poreStress, dual);
                Arrays.setAll(worst.inRock(), cell -> Math.max(worst.inRock()[cell], kind.inRock * inRock[cell]));
                Arrays.setAll(onFaces, index -> onFaces[index] + contact.missedWork(index, dual));
            }
            double[] inCells = new double[problem.mesh().cellCount()];
            for (int index = 0; index < onFaces.length; index++) {
                inCells[outline.split().plusCell(index)] += onFaces[index] / 2;
                inCells[outline.split().minusCell(index)] += onFaces[index] / 2;
            }
            Arrays.setAll(worst.onFractures(), cell -> Math.max(worst.onFractures()[cell], inCells[cell]));
        }

        private void addMeans(SplitMesh split, Group group, IntToDoubleFunction error, double[] onFaces) {
            int[] faces = IntStream.range(0, group.size()).map(group::member).toArray();
            double area =
                    IntStream.of(faces).mapToDouble(split.mesh()::faceArea).sum();
            for (int face : faces) {
                onFaces[split.fractureIndex(face)] += error.applyAsDouble(split.fractureIndex(face))
                        * split.mesh().faceArea(face)
                        / area;
            }
        }
    }
}
