package ddr.contact.api.model;

import ddr.contact.api.InputException;
import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A mesh with its materials, fractures, boundaries and load steps. It is complete and consistent once built. Immutable. */
public final class Problem {
    private final Mesh mesh;
    private final List<Material> materials;
    private final List<Fracture> fractures;
    private final List<Boundary> boundaries;
    private final Vector3 gravity;
    private final List<Double> times;
    private final boolean balanced;
    private final Compass compass;
    private final Elasticity[] cellElasticities;
    private final int[] cellMaterials;
    private final int[] faceFractures;
    private final @Nullable Flow flow;
    private final List<Probe> probes;

    private Problem(Builder builder) {
        mesh = builder.mesh;
        materials = List.copyOf(builder.materials);
        fractures = List.copyOf(builder.fractures);
        boundaries = List.copyOf(builder.boundaries);
        gravity = builder.gravity;
        times = builder.times;
        balanced = builder.balanced;
        compass = builder.compass;
        flow = null;
        probes = List.of();
        requireOwnGroups();
        List<String> mistakes = new ArrayList<>(mesh.defects());
        cellMaterials = Assignment.of(
                mesh.cellCount(),
                materials.stream().map(Material::groups).toList(),
                "Some cells have two materials: the one on {}. Give each cell one.",
                mistakes);
        faceFractures = Assignment.of(
                mesh.faceCount(),
                fractures.stream().map(Fracture::groups).toList(),
                "Some faces have two friction laws: the one on {}. Name each face in one fracture only.",
                mistakes);
        findCellsWithoutMaterial(mistakes);
        cellElasticities = new Elasticity[mesh.cellCount()];
        if (mistakes.isEmpty()) {
            findElasticities(mistakes);
        }
        if (mistakes.isEmpty() && mesh.thickness().isPresent()) {
            mistakes.addAll(new PlaneStrain(this).mistakes());
        }
        for (Material material : materials) {
            if (gravity.norm() > 0 && material.density().isEmpty()) {
                mistakes.add("Gravity is set, but the material on " + Assignment.names(material.groups())
                        + " has no density. Give it one.");
            }
        }
        if (!mistakes.isEmpty()) {
            throw new InputException(mistakes);
        }
    }

    private Problem(Problem like, @Nullable Flow flow, List<Probe> probes) {
        mesh = like.mesh;
        materials = like.materials;
        fractures = like.fractures;
        boundaries = like.boundaries;
        gravity = like.gravity;
        times = like.times;
        balanced = like.balanced;
        compass = like.compass;
        cellElasticities = like.cellElasticities;
        cellMaterials = like.cellMaterials;
        faceFractures = like.faceFractures;
        this.flow = flow;
        this.probes = probes;
        requireOwnGroups();
    }

    /** Starts a problem with no gravity and one load step, at time 1. */
    public static Builder on(Mesh mesh) {
        return new Builder(mesh);
    }

    /**
     * Returns the same problem on another mesh, whose groups stand for this one's by their tags.
     *
     * @throws InputException if it lacks one of them, or as {@link Builder#build} does
     */
    public Problem movedTo(Mesh other) {
        Map<List<Integer>, Group> byTag = new HashMap<>();
        other.groups().forEach(group -> byTag.put(List.of(group.dimension(), group.tag()), group));
        UnaryOperator<List<Group>> moved = groups -> groups.stream()
                .map(group -> byTag.getOrDefault(List.of(group.dimension(), group.tag()), group))
                .toList();
        Builder copy = on(other).gravity(gravity).compass(compass).balanced(balanced);
        copy.times = times;
        materials.forEach(material -> copy.material(material.movedTo(moved.apply(material.groups()))));
        fractures.forEach(fracture -> copy.fracture(fracture.movedTo(moved.apply(fracture.groups()))));
        boundaries.forEach(boundary -> copy.boundary(boundary.movedTo(moved.apply(boundary.groups()))));
        Problem solid = copy.build();
        return new Problem(
                solid,
                flow == null ? null : flow.moved(this, solid, moved),
                probes.stream()
                        .map(probe -> new Probe(probe.name(), probe.at(), moved.apply(probe.fractures())))
                        .toList());
    }

    /**
     * Returns the same problem with its pressures computed. To solve it, a {@code FlowSolver} must be installed.
     *
     * @throws InputException if the flow names parts of another problem, lacks a density under gravity, or a time is negative
     */
    public Problem withFlow(Flow fluid) {
        fluid.requireFit(this);
        return new Problem(this, fluid, probes);
    }

    /**
     * Returns the same problem with one more probe. To solve it, a {@code FlowSolver} must be installed.
     *
     * @throws InputException if another has its name
     */
    public Problem withProbe(Probe probe) {
        if (probes.stream().anyMatch(other -> other.name().equals(probe.name()))) {
            throw new InputException("Two probes are called \"" + probe.name() + "\"; rename one.");
        }
        return new Problem(
                this, flow, Stream.concat(probes.stream(), Stream.of(probe)).toList());
    }

    /** Returns the flow, if pressures are to be computed. */
    public Optional<Flow> flow() {
        return Optional.ofNullable(flow);
    }

    /** Returns the probes, in the order given. */
    public List<Probe> probes() {
        return probes;
    }

    /** Returns the mesh. */
    public Mesh mesh() {
        return mesh;
    }

    /** Returns the materials, in the order given. */
    public List<Material> materials() {
        return materials;
    }

    /** Returns the fractures, in the order given. */
    public List<Fracture> fractures() {
        return fractures;
    }

    /** Returns the boundaries, in the order given. */
    public List<Boundary> boundaries() {
        return boundaries;
    }

    /** Returns the acceleration of gravity. */
    public Vector3 gravity() {
        return gravity;
    }

    /** Returns the times of the load steps, in ascending order. */
    public List<Double> times() {
        return times;
    }

    /** Tells whether the initial state is taken to be in balance; see {@link Builder#balanced}. */
    public boolean isBalanced() {
        return balanced;
    }

    /** Returns which way is up and which is north. */
    public Compass compass() {
        return compass;
    }

    /** Returns the stiffness of a cell. */
    public Elasticity elasticity(int cell) {
        return cellElasticities[cell];
    }

    /** Returns the place of a cell's material in {@link #materials}. */
    public int materialOf(int cell) {
        return cellMaterials[cell];
    }

    /** Returns the place of a face's fracture in {@link #fractures}, or -1. */
    public int fractureOf(int face) {
        return faceFractures[face];
    }

    private void findElasticities(List<String> mistakes) {
        for (int cell = 0; cell < cellElasticities.length && mistakes.isEmpty(); cell++) {
            Material material = materials.get(cellMaterials[cell]);
            Vector3 at = mesh.cellCentre(cell);
            try {
                cellElasticities[cell] = material.elasticity(at);
            } catch (InputException refusal) {
                mistakes.add("In the material on " + Assignment.names(material.groups()) + ", at x = " + at.x()
                        + ", y = " + at.y() + ", z = " + at.z() + ": " + refusal.getMessage());
            }
        }
    }

    private void requireOwnGroups() {
        Set<Group> own = new HashSet<>(mesh.groups());
        List<Group> foreign = Stream.of(
                        materials.stream().map(Material::groups),
                        fractures.stream().map(Fracture::groups),
                        boundaries.stream().map(Boundary::groups),
                        probes.stream().map(Probe::fractures),
                        flow().stream().flatMap(fluid -> fluid.wells().stream()).map(Well::fractures))
                .flatMap(Function.identity())
                .flatMap(List::stream)
                .filter(group -> !own.contains(group))
                .toList();
        if (!foreign.isEmpty()) {
            throw new InputException("These groups belong to another mesh: " + Assignment.names(foreign)
                    + ". Take them from the problem's own.");
        }
    }

    private void findCellsWithoutMaterial(List<String> mistakes) {
        int[] bare = IntStream.range(0, mesh.cellCount())
                .filter(cell -> cellMaterials[cell] < 0)
                .toArray();
        if (bare.length == 0) {
            return;
        }
        List<Group> groups = mesh.groups().stream()
                .filter(group -> group.dimension() == 3)
                .filter(group -> IntStream.range(0, group.size()).anyMatch(k -> cellMaterials[group.member(k)] < 0))
                .toList();
        mistakes.add(bare.length + " of " + mesh.cellCount() + " cells have no material, element "
                + mesh.cellLabel(bare[0]) + " among them. "
                + (groups.isEmpty()
                        ? "They are in no volume group: put them in one, or give one material to every cell."
                        : "Add a material on " + Assignment.names(groups) + "."));
    }

    /** Collects a problem. Each method throws {@link InputException} for a value out of range. */
    public static final class Builder {
        private final Mesh mesh;
        private final List<Material> materials = new ArrayList<>();
        private final List<Fracture> fractures = new ArrayList<>();
        private final List<Boundary> boundaries = new ArrayList<>();
        private Vector3 gravity = Vector3.ZERO;
        private List<Double> times = List.of(1.0);

        private boolean balanced;
        private Compass compass = Compass.DEFAULT;

        private Builder(Mesh mesh) {
            this.mesh = mesh;
        }

        /** Adds a material. Every cell needs exactly one. */
        public Builder material(Material material) {
            materials.add(material);
            return this;
        }

        /** Adds a fracture. A face may be in at most one. */
        public Builder fracture(Fracture fracture) {
            fractures.add(fracture);
            return this;
        }

        /** Adds a boundary. Where several prescribe a displacement, they must agree. */
        public Builder boundary(Boundary boundary) {
            boundaries.add(boundary);
            return this;
        }

        /** Sets the acceleration of gravity; every material then needs a density. */
        public Builder gravity(Vector3 acceleration) {
            if (!Double.isFinite(acceleration.norm())) {
                throw new InputException("Gravity is not finite; give three numbers.");
            }
            gravity = acceleration;
            return this;
        }

        /** Sets which way is up and which is north, for the rake of imposed slip. */
        public Builder compass(Compass directions) {
            compass = directions;
            return this;
        }

        /** Sets the times of the load steps. Nothing has inertia, and time only orders the loads unless a law depends on rates. */
        public Builder times(double... values) {
            boolean ascending = IntStream.range(1, values.length).allMatch(i -> values[i] > values[i - 1]);
            if (values.length == 0 || !ascending || !Arrays.stream(values).allMatch(Double::isFinite)) {
                throw new InputException("The times are " + Arrays.toString(values)
                        + "; give at least one, each later than the one before.");
            }
            times = Arrays.stream(values).boxed().toList();
            return this;
        }

        /**
         * Takes the initial stress to be in balance with the weight and the loads as they are at t = 0, or at the first time if that is
         * negative. Only what changes from then on moves the rock, besides fractures that cannot carry the initial stress.
         */
        public Builder balanced(boolean value) {
            balanced = value;
            return this;
        }

        /**
         * Returns the problem.
         *
         * @throws InputException with every inconsistency found, the mesh's defects included
         */
        public Problem build() {
            return new Problem(this);
        }
    }
}
