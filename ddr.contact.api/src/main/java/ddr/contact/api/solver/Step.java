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
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The solution at one time. Immutable. */
public final class Step {
    private final Object identity;
    private final double time;
    private final List<Double> residuals;
    private final int linearIterations;
    private final int substeps;
    private final @Nullable Supplier<RockValues> rock;
    private final Supplier<FaceValues> faces;
    private final List<String> faceFields;
    private final Map<String, FractureSummary> fractures;
    private final Map<String, Vector3> reactions;
    private final @Nullable PiecewisePolynomial displacementField;
    private final @Nullable PiecewisePolynomial jumpField;
    private final Map<String, ProbeResult> probes;
    private final @Nullable FlowResult flow;
    private final Supplier<FlowValues> flowValues;
    private final SplitMesh split;
    private final Map<String, Group> groups;
    private final double[] shearModuli;

    /** The bulky values come from suppliers, so that a {@link StepFile} can leave them on disk. */
    Step(
            Object identity,
            Builder builder,
            Map<String, FractureSummary> fractures,
            Supplier<FaceValues> faces,
            @Nullable Supplier<RockValues> rock,
            Supplier<FlowValues> flowValues) {
        this.identity = identity;
        this.flowValues = flowValues;
        probes = builder.probes;
        flow = builder.flow;
        split = builder.split;
        groups = builder.groups;
        shearModuli = builder.shearModuli;
        time = builder.time;
        residuals = builder.residuals;
        linearIterations = builder.linearIterations;
        substeps = builder.substeps;
        faceFields = List.copyOf(builder.fields.keySet());
        reactions = builder.reactions;
        displacementField = builder.displacementField;
        jumpField = builder.jumpField;
        this.fractures = fractures;
        this.faces = faces;
        this.rock = rock;
    }

    /** Starts a step; this is for solvers. */
    public static Builder builder(SplitMesh split, double time) {
        return new Builder(split, time);
    }

    /** Starts a step with all that this one has but its reconstruction; this is for solvers that build on others. */
    public Builder toBuilder() {
        Builder copy = builder(split, time)
                .convergence(residuals, linearIterations, substeps)
                .fractures(faces(), groups)
                .shearModuli(shearModuli)
                .reactions(reactions)
                .probes(probes);
        IntStream.range(0, faceFields.size())
                .forEach(k ->
                        copy.faceField(faceFields.get(k), faces.get().fields().get(k)));
        copy.rock = rock == null ? null : rock.get();
        copy.flow = flow;
        copy.flowValues = flowValues.get();
        return copy;
    }

    /** Tells whether another step is this one, or was read from the same place of a {@link StepFile}. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Step step && step.identity.equals(identity);
    }

    @Override
    public int hashCode() {
        return identity.hashCode();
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

    /** Returns in how many parts the step was solved: 1 unless it had to be cut, or a law or a flow chose sub-steps. */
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

    /** Tells whether the step has displacements and stresses. One without them throws {@link IllegalStateException} if asked. */
    public boolean hasRock() {
        return rock != null;
    }

    /** Returns the displacement at a vertex of {@link Solution#split}. */
    public Vector3 displacement(int splitVertex) {
        return Vector3.of(rock().displacements(), 3 * splitVertex);
    }

    /** Returns the mean total stress in a cell. */
    public Stress stress(int cell) {
        double[] stresses = rock().stresses();
        int at = 6 * cell;
        return new Stress(
                stresses[at], stresses[at + 1], stresses[at + 2], stresses[at + 3], stresses[at + 4], stresses[at + 5]);
    }

    /** Returns the result on each fracture face, numbered as in {@link Solution#split}. */
    public List<FaceResult> faces() {
        return faces.get().results();
    }

    /** Returns the names of the further numbers that faces have: {@code accumulated_slip}, {@code pressure_to_slip},
     * {@code coulomb_stress_change}, and the fields of the installed laws. */
    public List<String> faceFields() {
        return faceFields;
    }

    /** Returns one of {@link #faceFields} on a fracture face, or NaN if the face's laws lack it. */
    public double faceField(String name, int face) {
        int place = faceFields.indexOf(name);
        return place < 0 ? Double.NaN : faces.get().fields().get(place)[face];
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

    /** Returns what each probe reads, by name. */
    public Map<String, ProbeResult> probes() {
        return probes;
    }

    /** Returns the wells and the balance of fluid, if the problem has a flow. */
    public Optional<FlowResult> flow() {
        return Optional.ofNullable(flow);
    }

    /** Returns the whole pore pressure in a cell, or NaN if the problem has no flow. */
    public double porePressure(int cell) {
        return flow == null ? Double.NaN : flowValues.get().porePressures()[cell];
    }

    /** Returns a copy of what a {@link FlowSolver} keeps to {@link Simulation#restore} this step. It means nothing to others. */
    public double[] flowState() {
        return flowValues.get().state().clone();
    }

    FlowValues flowValues() {
        return flowValues.get();
    }

    FaceValues faceValues() {
        return faces.get();
    }

    RockValues rock() {
        if (rock == null) {
            throw new IllegalStateException("The step at t = " + time + " was kept without its rock.");
        }
        return rock.get();
    }

    /** Collects a step. */
    public static final class Builder {
        private final SplitMesh split;
        private final double time;
        private List<Double> residuals = List.of(0.0);
        private int linearIterations;
        private int substeps = 1;
        private final Map<String, double[]> fields = new LinkedHashMap<>();
        private @Nullable RockValues rock;
        private List<FaceResult> faces = List.of();
        private Map<String, Group> groups = Map.of();
        private Map<String, Vector3> reactions = Map.of();
        private @Nullable PiecewisePolynomial displacementField;
        private @Nullable PiecewisePolynomial jumpField;
        private double[] shearModuli = {};
        private Map<String, ProbeResult> probes = Map.of();
        private @Nullable FlowResult flow;
        private FlowValues flowValues = FlowValues.NONE;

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
            rock = new RockValues(vertexDisplacements, cellStresses);
            return this;
        }

        /** Sets the result on each fracture face, and the groups to summarise. */
        public Builder fractures(List<FaceResult> results, Map<String, Group> named) {
            faces = List.copyOf(results);
            groups = new LinkedHashMap<>(named);
            return this;
        }

        /** Takes over the values of a further field, one for each fracture face. */
        public Builder faceField(String name, double[] values) {
            fields.put(name, values);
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

        /** Takes over the shear modulus at each fracture face, without which there is no seismic moment. */
        public Builder shearModuli(double[] values) {
            shearModuli = values;
            return this;
        }

        /** Sets what each probe reads. */
        public Builder probes(Map<String, ProbeResult> results) {
            probes = Collections.unmodifiableMap(new LinkedHashMap<>(results));
            return this;
        }

        /** Sets the flow, and takes over the pore pressure in each cell and the {@link Step#flowState}. */
        public Builder flow(FlowResult result, double[] porePressures, double[] state) {
            flow = result;
            flowValues = new FlowValues(porePressures, state);
            return this;
        }

        /** Returns the step. */
        public Step build() {
            FaceValues onFaces = new FaceValues(faces, List.copyOf(fields.values()));
            List<String> names = List.copyOf(fields.keySet());
            Map<String, FractureSummary> summaries = new LinkedHashMap<>();
            groups.forEach((name, group) ->
                    summaries.put(name, FractureSummary.of(split, group, names, onFaces, shearModuli)));
            RockValues inRock = rock;
            FlowValues ofFlow = flowValues;
            return new Step(
                    new Object(), this, summaries, () -> onFaces, inRock == null ? null : () -> inRock, () -> ofFlow);
        }
    }
}
