package ddr.contact.impl.contact.load;

import ddr.contact.api.InputException;
import ddr.contact.api.Vector3;
import ddr.contact.api.discretisation.CellKernel;
import ddr.contact.api.discretisation.LoadRule;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Boundary;
import ddr.contact.api.model.Material;
import ddr.contact.api.model.ScalarField;
import ddr.contact.api.model.Stress;
import ddr.contact.api.model.StressField;
import ddr.contact.api.model.VectorField;
import ddr.contact.api.solver.Pressures;
import ddr.contact.impl.contact.discrete.DiscreteModel;
import ddr.contact.impl.contact.discrete.Nodal;
import ddr.contact.impl.contact.discrete.Phrases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Everything that loads a cell: body force, weight, given stress, and the tractions and pressures on its boundary faces. */
public final class CellLoads {
    private final DiscreteModel model;
    private final LoadRule rule;
    private final List<Optional<VectorField>> bodyForces = new ArrayList<>();
    private final List<Optional<StressField>> stresses = new ArrayList<>();
    private final Map<Integer, List<FaceLoad>> faceLoads = new HashMap<>();

    public CellLoads(DiscreteModel model, LoadRule rule) {
        this.model = model;
        this.rule = rule;
        for (Material material : model.problem().materials()) {
            bodyForces.add(bodyForce(material, model.problem().gravity()));
            stresses.add(GivenStress.of(material));
        }
        model.problem().boundaries().forEach(this::addBoundary);
    }

    /** Tells whether the problem's own loads are the same at all times. */
    public boolean isSteady() {
        return stresses.stream().flatMap(Optional::stream).allMatch(StressField::isSteady)
                && model.problem().materials().stream()
                        .flatMap(material -> material.bodyForce().stream())
                        .allMatch(VectorField::isSteady)
                && model.problem().boundaries().stream()
                        .allMatch(boundary ->
                                boundary.traction().map(VectorField::isSteady).orElse(true)
                                        && boundary.pressure()
                                                .map(ScalarField::isSteady)
                                                .orElse(true));
    }

    public Optional<StressField> givenStress(int cell, Pressures pressures) {
        return Double.isNaN(pressures.inCell(cell))
                ? stresses.get(model.problem().materialOf(cell))
                : Optional.of(GivenStress.of(model.material(cell), pressures.inCell(cell)));
    }

    /** Writes a cell's load, and tells whether it has any. */
    public boolean integrate(CellKernel kernel, int cell, double time, Pressures pressures, double[] load) {
        Optional<VectorField> force = bodyForces.get(model.problem().materialOf(cell));
        Optional<StressField> stress = givenStress(cell, pressures);
        List<FaceLoad> onFaces = faceLoads.getOrDefault(cell, List.of());
        if (force.isEmpty() && stress.isEmpty() && onFaces.isEmpty()) {
            return false;
        }
        Arrays.fill(load, 0);
        kernel.select(cell);
        force.ifPresent(field -> kernel.addBodyForce(field, time, rule, load));
        stress.ifPresent(field -> kernel.addStress(field, time, load));
        onFaces.forEach(onFace -> kernel.addTraction(onFace.face(), onFace.traction(), time, load));
        if (!Double.isFinite(Nodal.largest(load))) {
            throw new InputException("A load is not a finite number in element "
                    + model.mesh().cellLabel(cell) + " at t = " + Phrases.number(time)
                    + ". Check the body force, stresses, pressures and tractions there.");
        }
        return true;
    }

    /** The same for a change of pore pressure alone, which may be NaN for none. */
    boolean integratePressure(CellKernel kernel, int cell, double change, double[] load) {
        if (Double.isInfinite(change)) {
            throw new InputException("The pore pressure in element "
                    + model.mesh().cellLabel(cell) + " is " + change + "; give a finite value.");
        }
        double stress = -model.material(cell).biot() * change;
        if (stress == 0 || Double.isNaN(stress)) {
            return false;
        }
        Arrays.fill(load, 0);
        kernel.select(cell);
        kernel.addStress(StressField.constant(new Stress(stress, stress, stress, 0, 0, 0)), 0, load);
        return true;
    }

    private static Optional<VectorField> bodyForce(Material material, Vector3 gravity) {
        Vector3 weight = gravity.times(material.density().orElse(0));
        if (weight.norm() == 0) {
            return material.bodyForce();
        }
        VectorField given = material.bodyForce().orElse(VectorField.constant(0, 0, 0));
        return Optional.of(new Derived((x, y, z, t) -> given.at(x, y, z, t).plus(weight), given.isUniform()));
    }

    private void addBoundary(Boundary boundary) {
        Mesh mesh = model.mesh();
        int[] faces = boundary.groups().stream()
                .flatMapToInt(group -> IntStream.range(0, group.size()).map(group::member))
                .distinct()
                .toArray();
        for (int face : faces) {
            int cell = mesh.faceCell(face, 0);
            Vector3 normal = mesh.faceNormal(face);
            boundary.traction().ifPresent(traction -> add(cell, face, traction));
            boundary.pressure()
                    .ifPresent(p -> add(
                            cell, face, new Derived((x, y, z, t) -> normal.times(-p.at(x, y, z, t)), p.isUniform())));
        }
    }

    private void add(int cell, int face, VectorField traction) {
        faceLoads.computeIfAbsent(cell, key -> new ArrayList<>()).add(new FaceLoad(face, traction));
    }

    private record FaceLoad(int face, VectorField traction) {}

    /** A field computed from another, which keeps the knowledge that it is uniform. */
    private record Derived(VectorField field, boolean isUniform) implements VectorField {
        @Override
        public Vector3 at(double x, double y, double z, double t) {
            return field.at(x, y, z, t);
        }
    }
}
