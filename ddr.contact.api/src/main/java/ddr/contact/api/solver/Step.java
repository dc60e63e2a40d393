package ddr.contact.api.solver;

import ddr.contact.api.Vector3;
import ddr.contact.api.discretisation.PiecewisePolynomial;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.SplitMesh;
import ddr.contact.api.model.Stress;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The solution at one time. Immutable. */
public final class Step {
    private final double time;
    private final List<Double> residuals;
    private final int linearIterations;
    private final int substeps;
    private final double[] displacements;
    private final double[] stresses;
    private final List<FaceResult> faces;
    private final Map<String, FractureSummary> fractures = new LinkedHashMap<>();
    private final Map<String, Vector3> reactions;
    private final @Nullable PiecewisePolynomial displacementField;
    private final @Nullable PiecewisePolynomial jumpField;

    private Step(Builder builder) {
        time = builder.time;
        residuals = builder.residuals;
        linearIterations = builder.linearIterations;
        substeps = builder.substeps;
        displacements = builder.displacements;
        stresses = builder.stresses;
        faces = builder.faces;
        builder.groups.forEach((name, group) -> fractures.put(name, new FractureSummary(builder.split, group, faces)));
        reactions = builder.reactions;
        displacementField = builder.displacementField;
        jumpField = builder.jumpField;
    }

    /** Starts a step; this is for solvers. */
    public static Builder builder(SplitMesh split, double time) {
        return new Builder(split, time);
    }

    /** Returns the time. */
    public double time() {
        return time;
    }

    /** Returns how many linear systems were solved, in failed attempts too. */
    public int newtonIterations() {
        return residuals.size() - 1;
    }

    /** Returns the iterations of all those solves. */
    public int linearIterations() {
        return linearIterations;
    }

    /** Returns in how many parts the step was solved: 1 unless it had to be cut. */
    public int substeps() {
        return substeps;
    }

    /** Returns the final relative residual. */
    public double residual() {
        return residuals.get(residuals.size() - 1);
    }

    /** Returns the relative residual at the start and after each Newton iteration. */
    public List<Double> residuals() {
        return residuals;
    }

    /** Returns the displacement at a vertex of {@link Solution#split}. */
    public Vector3 displacement(int splitVertex) {
        return Vector3.of(displacements, 3 * splitVertex);
    }

    /** Returns the mean total stress in a cell. */
    public Stress stress(int cell) {
        int at = 6 * cell;
        return new Stress(
                stresses[at], stresses[at + 1], stresses[at + 2], stresses[at + 3], stresses[at + 4], stresses[at + 5]);
    }

    /** Returns the result on each fracture face, numbered as in {@link Solution#split}. */
    public List<FaceResult> faces() {
        return faces;
    }

    /** Returns the means over each fracture, with the keys of {@link Solution#fractures}. */
    public Map<String, FractureSummary> fractures() {
        return Collections.unmodifiableMap(fractures);
    }

    /** Returns the force of each supported group on the body. Groups that hold one point in one direction share its force. */
    public Map<String, Vector3> reactions() {
        return reactions;
    }

    /** Returns the displacement in each cell, if {@link SolveOptions#withReconstruction} asked for it. */
    public Optional<PiecewisePolynomial> displacementField() {
        return Optional.ofNullable(displacementField);
    }

    /** Returns the jump on each fracture face, if {@link SolveOptions#withReconstruction} asked for it. */
    public Optional<PiecewisePolynomial> jumpField() {
        return Optional.ofNullable(jumpField);
    }

    /** Collects a step. */
    public static final class Builder {
        private final SplitMesh split;
        private final double time;
        private List<Double> residuals = List.of(0.0);
        private int linearIterations;
        private int substeps = 1;
        private double[] displacements = new double[0];
        private double[] stresses = new double[0];
        private List<FaceResult> faces = List.of();
        private Map<String, Group> groups = Map.of();
        private Map<String, Vector3> reactions = Map.of();
        private @Nullable PiecewisePolynomial displacementField;
        private @Nullable PiecewisePolynomial jumpField;

        private Builder(SplitMesh split, double time) {
            this.split = split;
            this.time = time;
        }

        /** Sets the residual at the start and after each iteration, the linear iterations, and the number of parts. */
        public Builder convergence(List<Double> history, int linear, int parts) {
            residuals = List.copyOf(history);
            linearIterations = linear;
            substeps = parts;
            return this;
        }

        /** Takes over three values for each split vertex, and six for each cell in the order of {@link Stress}. */
        public Builder rock(double[] vertexDisplacements, double[] cellStresses) {
            displacements = vertexDisplacements;
            stresses = cellStresses;
            return this;
        }

        /** Sets the result on each fracture face, and the groups to summarise. */
        public Builder fractures(List<FaceResult> results, Map<String, Group> named) {
            faces = List.copyOf(results);
            groups = new LinkedHashMap<>(named);
            return this;
        }

        /** Sets the force of each support. */
        public Builder reactions(Map<String, Vector3> forces) {
            reactions = Collections.unmodifiableMap(new LinkedHashMap<>(forces));
            return this;
        }

        /** Sets the polynomials on cells and on fracture faces. */
        public Builder reconstruction(PiecewisePolynomial displacement, PiecewisePolynomial jump) {
            displacementField = displacement;
            jumpField = jump;
            return this;
        }

        /** Returns the step. */
        public Step build() {
            return new Step(this);
        }
    }
}
