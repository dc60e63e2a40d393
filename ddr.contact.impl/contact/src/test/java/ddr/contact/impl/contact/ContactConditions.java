package ddr.contact.impl.contact;

import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.Vector3;
import ddr.contact.api.discretisation.LoadRule;
import ddr.contact.api.model.Problem;
import ddr.contact.api.model.ShearStrength;
import ddr.contact.api.solver.FaceResult;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.Step;
import java.util.stream.IntStream;

/** Checks a solution against the statement of the contact problem: the laws on each face, and {@link Equilibrium}. */
final class ContactConditions {
    private static final double TOLERANCE = 1e-5;

    private ContactConditions() {}

    static void check(Problem problem, Solution solution, Scheme scheme, LoadRule rule) {
        checkLaws(problem, solution);
        Equilibrium.check(problem, solution, scheme, rule);
    }

    static void checkLaws(Problem problem, Solution solution) {
        Step before = null;
        for (Step step : solution.steps()) {
            double stress = step.faces().stream()
                    .mapToDouble(face -> face.traction().norm() + Math.abs(face.fluidPressure()))
                    .max()
                    .orElse(0);
            double length = IntStream.range(0, solution.split().vertexCount())
                    .mapToDouble(v -> step.displacement(v).norm())
                    .max()
                    .orElse(0);
            double compliance =
                    problem.mesh().cellDiameter(0) / problem.materials().get(0).shear();
            for (int index = 0; index < step.faces().size(); index++) {
                int face = solution.split().fractureFace(index);
                Vector3 at = problem.mesh().faceCentre(face);
                ShearStrength strength =
                        problem.fractures().get(problem.fractureOf(face)).law().at(at.x(), at.y(), at.z(), step.time());
                FaceResult result = step.faces().get(index);
                Vector3 motion = before == null
                        ? result.jump()
                        : result.jump().minus(before.faces().get(index).jump());
                boolean mayLackCohesion = solution.warnings().stream().anyMatch(text -> text.contains("no cohesion"));
                checkFace(
                        result,
                        step.substeps() > 1 ? Vector3.ZERO : motion,
                        strength,
                        mayLackCohesion,
                        TOLERANCE * (stress + length / compliance),
                        TOLERANCE * (length + stress * compliance));
            }
            before = step;
        }
    }

    private static void checkFace(
            FaceResult face,
            Vector3 motion,
            ShearStrength strength,
            boolean mayLackCohesion,
            double stress,
            double length) {
        Vector3 normal = face.normal();
        double pressure = face.traction().dot(normal);
        double gap = -face.jump().dot(normal);
        assertTrue(pressure >= -stress, "the sides pull on each other");
        assertTrue(gap >= -length, "the sides overlap");
        assertTrue(gap <= length || pressure <= stress, "an open face is under pressure");

        Vector3 shear = face.traction().minus(normal.times(pressure));
        Vector3 slip = motion.minus(normal.times(motion.dot(normal)));
        double bound =
                face.state().isOpen() ? strength.whenOpen() : strength.cohesion() + strength.friction() * pressure;
        assertTrue(gap <= length || face.state().isOpen(), "a face with a gap is called closed");
        assertTrue(shear.norm() <= bound + stress, "the shear exceeds its bound");
        if (slip.norm() > 10 * length) {
            double miss = shear.minus(slip.times(bound / slip.norm())).norm();
            double missWithoutCohesion = shear.minus(slip.times(strength.friction() * pressure / slip.norm()))
                    .norm();
            assertTrue(
                    miss <= 100 * stress || (mayLackCohesion && missWithoutCohesion <= 100 * stress),
                    "friction does not oppose the slip");
        }
    }
}
