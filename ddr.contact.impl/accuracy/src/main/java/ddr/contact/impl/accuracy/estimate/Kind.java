package ddr.contact.impl.accuracy.estimate;

import ddr.contact.api.Vector3;
import ddr.contact.api.discretisation.PiecewisePolynomial;
import ddr.contact.api.solver.FaceResult;
import ddr.contact.api.solver.FractureSummary;
import ddr.contact.api.solver.Simulation;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.Step;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** The two kinds of a fracture's means. Each has a part along the fracture and one across it, a scale, and a dual solution. */
public enum Kind {
    JUMP(1),

    /** Slip and the dual of a normal traction are of opposite symmetry at a rim, so their errors mostly cancel. */
    TRACTION(0.1);

    /** A mean below this share of the scale may be the mesh's own noise, whose directions are random, so it counts for less. */
    private static final double FAINT = 0.02;

    /** Tractions below this share of the fluid pressure are measured against that. */
    private static final double LEAST_OF_PRESSURE = 0.01;

    /** What counts of the residual in the rock. */
    final double inRock;

    Kind(double inRock) {
        this.inRock = inRock;
    }

    /** Returns the slip or the shear traction. */
    double along(FractureSummary fracture) {
        return this == JUMP ? fracture.slip() : fracture.shearTraction();
    }

    /** Returns the opening or the normal traction. */
    double across(FractureSummary fracture) {
        return this == JUMP ? fracture.opening() : fracture.normalTraction();
    }

    double size(FractureSummary fracture) {
        return Math.max(along(fracture), Math.abs(across(fracture)));
    }

    double change(FractureSummary from, FractureSummary to) {
        return Math.max(Math.abs(along(to) - along(from)), Math.abs(across(to) - across(from)));
    }

    /** Returns what the errors in a step are relative to. */
    double scale(Step step) {
        double largest =
                step.fractures().values().stream().mapToDouble(this::size).max().orElse(0);
        double pressure = step.faces().stream()
                .mapToDouble(face -> Math.abs(face.fluidPressure()))
                .max()
                .orElse(0);
        return this == JUMP || largest > LEAST_OF_PRESSURE * pressure ? largest : pressure;
    }

    /** Solves for the field whose work on any error is the sum of that error's means, in the simulation's last attempt. */
    PiecewisePolynomial dual(Simulation simulation, Step step, double scale) {
        Solution outline = simulation.outline();
        List<Vector3> none = Collections.nCopies(step.faces().size(), Vector3.ZERO);
        Vector3[] weights = none.toArray(Vector3[]::new);
        double thickness = outline.split().mesh().thickness().orElse(1);
        outline.fractures().forEach((name, group) -> {
            FractureSummary means = Objects.requireNonNull(step.fractures().get(name));
            double along = Math.min(1, along(means) / scale / FAINT);
            double across = Math.min(1, Math.abs(across(means)) / scale / FAINT) * (this == JUMP ? -1 : 1);
            for (int k = 0; k < group.size(); k++) {
                int index = outline.split().fractureIndex(group.member(k));
                FaceResult face = step.faces().get(index);
                weights[index] = weights[index].plus(direction(face)
                        .times(along)
                        .plus(face.normal().times(across))
                        .times(1 / (means.area() * thickness)));
            }
        });
        return this == JUMP
                ? simulation.response(Arrays.asList(weights), none)
                : simulation.response(none, Arrays.asList(weights));
    }

    private Vector3 direction(FaceResult face) {
        Vector3 vector = this == JUMP ? face.jump() : face.traction();
        double size = this == JUMP ? face.slip() : face.shearTraction();
        return size > 0
                ? vector.minus(face.normal().times(vector.dot(face.normal()))).times(1 / size)
                : Vector3.ZERO;
    }
}
