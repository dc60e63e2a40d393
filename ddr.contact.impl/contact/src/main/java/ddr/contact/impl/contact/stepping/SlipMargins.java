package ddr.contact.impl.contact.stepping;

import ddr.contact.api.Vector3;
import ddr.contact.api.solver.FaceResult;
import ddr.contact.api.solver.Step;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** For each fracture face, how near it is to slipping, and how much nearer it has come since the start. */
record SlipMargins(double[] pressureToSlip, double[] coulombChange) {
    private static final String PRESSURE_TO_SLIP = "pressure_to_slip";
    private static final String COULOMB_CHANGE = "coulomb_stress_change";

    static SlipMargins of(Step step) {
        return new SlipMargins(field(step, PRESSURE_TO_SLIP), field(step, COULOMB_CHANGE));
    }

    /** Of a first step. One at the time of the initial state is the start itself; a later one counts from the initial stress. */
    static SlipMargins first(SolvedState state, Fractures walls, double startTime) {
        return of(
                state,
                face -> state.time() == startTime
                        ? 0
                        : change(state, face, walls.starts().get(face).traction()));
    }

    SlipMargins next(SolvedState before, SolvedState state) {
        return of(
                state,
                face -> coulombChange[face]
                        + change(state, face, before.faces().get(face).traction()));
    }

    Step.Builder addTo(Step.Builder step) {
        return step.faceField(PRESSURE_TO_SLIP, pressureToSlip).faceField(COULOMB_CHANGE, coulombChange);
    }

    private static SlipMargins of(SolvedState state, IntToDoubleFunction coulombChange) {
        int faces = state.faces().size();
        return new SlipMargins(
                IntStream.range(0, faces)
                        .mapToDouble(face -> pressureToSlip(state.faces().get(face), state.history()[face].friction()))
                        .toArray(),
                IntStream.range(0, faces).mapToDouble(coulombChange).toArray());
    }

    /** Cohesion holds only until the walls part. A strength that ignores the normal traction yields to no pressure. */
    private static double pressureToSlip(FaceResult face, double friction) {
        if (face.state().isSlipping()) {
            return 0;
        }
        return friction > 0
                ? Math.min(face.normalTraction(), Math.max(0, face.shearBound() - face.shearTraction()) / friction)
                : Double.NaN;
    }

    private static double change(SolvedState state, int index, Vector3 before) {
        FaceResult face = state.faces().get(index);
        return face.shearTraction()
                - before.cross(face.normal()).norm()
                - state.history()[index].friction() * (face.normalTraction() - before.dot(face.normal()));
    }

    private static double[] field(Step step, String name) {
        return IntStream.range(0, step.faces().size())
                .mapToDouble(face -> step.faceField(name, face))
                .toArray();
    }
}
