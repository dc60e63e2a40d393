package ddr.contact.api.solver;

import ddr.contact.api.InputException;
import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.SplitMesh;
import ddr.contact.api.model.Problem;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The solved load steps of a problem. It is immutable and made of API types alone, so it outlives the bundles that computed it. */
public final class Solution {
    private final String scheme;
    private final SplitMesh split;
    private final long unknowns;
    private final int[] materials;
    private final Map<String, Group> fractures;
    private final List<Step> steps;
    private final List<String> warnings;
    private final @Nullable String failure;
    private final @Nullable FailedStep failedStep;
    private final @Nullable Instability instability;
    private final @Nullable String denseRoutines;
    private final @Nullable Accuracy accuracy;
    private final LinearMethod linear;
    private final Duration assemblyTime;
    private final Duration solveTime;
    private @Nullable Map<String, Integer> firstSlips;

    private Solution(Builder builder, List<Step> steps) {
        scheme = builder.scheme;
        split = builder.split;
        unknowns = builder.unknowns;
        materials = builder.materials;
        fractures = builder.fractures;
        this.steps = steps instanceof StepFile.Steps ? steps : List.copyOf(steps);
        warnings = List.copyOf(builder.warnings);
        failure = builder.failure;
        failedStep = builder.failedStep;
        instability = builder.instability;
        denseRoutines = builder.denseRoutines;
        accuracy = builder.accuracy;
        linear = builder.linear;
        assemblyTime = builder.assemblyTime;
        solveTime = builder.solveTime;
    }

    /** Starts a solution; this is for solvers. */
    public static Builder builder(String scheme, SplitMesh split, long unknowns) {
        return new Builder(scheme, split, unknowns);
    }

    /** Returns the same solution with other steps. Those of a {@link StepFile} stay on disk. */
    public Solution withSteps(List<Step> solved) {
        return new Solution(copy(warnings), solved);
    }

    /** Returns the same solution with other warnings. */
    public Solution withWarnings(List<String> messages) {
        return new Solution(copy(messages), steps);
    }

    /** Returns the same solution with an estimate of its error. */
    public Solution withAccuracy(Accuracy estimate) {
        Builder copy = copy(warnings);
        copy.accuracy = estimate;
        return new Solution(copy, steps);
    }

    /** Returns the estimate of the error, if an {@link AccuracyControl} has made one. */
    public Optional<Accuracy> accuracy() {
        return Optional.ofNullable(accuracy);
    }

    private Builder copy(List<String> messages) {
        Builder copy = builder(scheme, split, unknowns)
                .fractures(fractures)
                .linear(linear)
                .durations(assemblyTime, solveTime);
        copy.materials = materials;
        copy.warnings.addAll(messages);
        copy.failure = failure;
        copy.failedStep = failedStep;
        copy.instability = instability;
        copy.denseRoutines = denseRoutines;
        copy.accuracy = accuracy;
        return copy;
    }

    /** Returns the name of the scheme. */
    public String scheme() {
        return scheme;
    }

    /** Returns the mesh, split along the fractures. */
    public SplitMesh split() {
        return split;
    }

    /** Returns the number of displacement components, before any is fixed or condensed. */
    public long unknowns() {
        return unknowns;
    }

    /** Returns the place of a cell's material among those of the problem, from 0. */
    public int materialOf(int cell) {
        return materials[cell];
    }

    /** Returns the fracture groups by name, in the order given. If several have one name, each key is {@code name#tag}. */
    public Map<String, Group> fractures() {
        return fractures;
    }

    /** Returns the steps that were solved, in order. */
    public List<Step> steps() {
        return steps;
    }

    /** Returns the last step solved; there must be one. */
    public Step lastStep() {
        if (steps.isEmpty()) {
            throw new IllegalStateException("No step was solved.");
        }
        return steps.get(steps.size() - 1);
    }

    /**
     * Returns the first step in which any part of a fracture slips.
     *
     * @throws InputException if there is no such fracture
     */
    public Optional<Step> firstSlip(String fracture) {
        if (!fractures.containsKey(fracture)) {
            throw new InputException(
                    "There is no fracture \"" + fracture + "\"; choose from " + fractures.keySet() + ".");
        }
        return Optional.ofNullable(firstSlips().get(fracture)).map(steps::get);
    }

    /** One pass serves all fractures, since the steps may have to be read from disk. */
    private synchronized Map<String, Integer> firstSlips() {
        if (firstSlips == null) {
            Map<String, Integer> found = new HashMap<>();
            for (int index = 0; index < steps.size() && found.size() < fractures.size(); index++) {
                for (Map.Entry<String, FractureSummary> entry :
                        steps.get(index).fractures().entrySet()) {
                    if (entry.getValue().hasSlipped()) {
                        found.putIfAbsent(entry.getKey(), index);
                    }
                }
            }
            firstSlips = found;
        }
        return firstSlips;
    }

    /** Tells whether every step was solved. */
    public boolean converged() {
        return failure == null;
    }

    /** Returns why the step after the last one could not be solved. */
    public Optional<String> failure() {
        return Optional.ofNullable(failure);
    }

    /** Returns the counts of the step that could not be solved, if one was tried. */
    public Optional<FailedStep> failedStep() {
        return Optional.ofNullable(failedStep);
    }

    /** Returns where and when slip became unstable, if that is what ended the run. */
    public Optional<Instability> instability() {
        return Optional.ofNullable(instability);
    }

    /** Returns the name of the dense routines that factorisations used, such as OpenBLAS or Java, if the linear solver tells. */
    public Optional<String> denseRoutines() {
        return Optional.ofNullable(denseRoutines);
    }

    /** Returns the warnings of the mesh and of the solver. */
    public List<String> warnings() {
        return warnings;
    }

    /** Returns the linear method used last, or the one asked for if nothing was solved. */
    public LinearMethod linear() {
        return linear;
    }

    /** Returns the time taken up to the assembled matrix. */
    public Duration assemblyTime() {
        return assemblyTime;
    }

    /** Returns the time taken by the load steps. */
    public Duration solveTime() {
        return solveTime;
    }

    /** Collects a solution. */
    public static final class Builder {
        private final String scheme;
        private final SplitMesh split;
        private final long unknowns;
        private int[] materials;
        private final List<Step> steps = new ArrayList<>();
        private final Set<String> warnings = new LinkedHashSet<>();
        private Map<String, Group> fractures = Map.of();
        private @Nullable String failure;
        private @Nullable FailedStep failedStep;
        private @Nullable Instability instability;
        private @Nullable String denseRoutines;
        private @Nullable Accuracy accuracy;
        private LinearMethod linear = LinearMethod.AUTO;
        private Duration assemblyTime = Duration.ZERO;
        private Duration solveTime = Duration.ZERO;

        private Builder(String scheme, SplitMesh split, long unknowns) {
            this.scheme = scheme;
            this.split = split;
            this.unknowns = unknowns;
            materials = new int[split.mesh().cellCount()];
        }

        /** Copies which material each cell has. */
        public Builder materials(Problem problem) {
            Arrays.setAll(materials, problem::materialOf);
            return this;
        }

        /** Sets the fracture groups by name. */
        public Builder fractures(Map<String, Group> named) {
            fractures = Collections.unmodifiableMap(new LinkedHashMap<>(named));
            return this;
        }

        /** Adds the next step. */
        public Builder step(Step step) {
            steps.add(step);
            return this;
        }

        /** Adds a warning, unless it is there already. */
        public Builder warning(String message) {
            warnings.add(message);
            return this;
        }

        /** Marks the solution as incomplete. */
        public Builder failure(String message) {
            failure = message;
            return this;
        }

        /** Sets the counts of the step that failed. */
        public Builder failedStep(FailedStep counts) {
            failedStep = counts;
            return this;
        }

        /** Tells that unstable slip ended the run. */
        public Builder instability(Instability found) {
            instability = found;
            return this;
        }

        /** Names the dense routines. */
        public Builder denseRoutines(String name) {
            denseRoutines = name;
            return this;
        }

        /** Sets the linear method. */
        public Builder linear(LinearMethod method) {
            linear = method;
            return this;
        }

        /** Sets the times taken. */
        public Builder durations(Duration assembly, Duration solve) {
            assemblyTime = assembly;
            solveTime = solve;
            return this;
        }

        /** Returns the solution. */
        public Solution build() {
            return new Solution(this, steps);
        }
    }
}
