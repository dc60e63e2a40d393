package ddr.contact.impl.contact.load;

import ddr.contact.api.InputException;
import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Boundary;
import ddr.contact.api.model.Material;
import ddr.contact.api.model.Stress;
import ddr.contact.impl.contact.discrete.DiscreteModel;
import ddr.contact.impl.contact.discrete.Matrix3;
import ddr.contact.impl.contact.discrete.Phrases;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds where the initial stress is out of balance with the weight, with the boundaries or with itself. */
public final class Imbalance {
    /** The share of the largest initial stress from which an imbalance is worth a warning. */
    private static final double NOTABLE = 0.01;

    /** Of a cell's size: how far inside it a formula is read, since it may jump at the faces. */
    private static final double INSIDE = 1e-5;

    /** A smooth field is checked in about this many cells. */
    private static final int SAMPLES = 2000;

    private final DiscreteModel model;
    private final Mesh mesh;
    private final double time;
    private final Map<Integer, List<Boundary>> boundaries = new HashMap<>();
    private double largestStress;
    private double worst;
    private String where = "";

    private Imbalance(DiscreteModel model) {
        this.model = model;
        mesh = model.mesh();
        time = model.startTime();
        for (Boundary boundary : model.problem().boundaries()) {
            boundary.groups().stream()
                    .flatMapToInt(group -> IntStream.range(0, group.size()).map(group::member))
                    .distinct()
                    .forEach(face -> boundaries
                            .computeIfAbsent(face, key -> new ArrayList<>())
                            .add(boundary));
        }
    }

    public static Optional<String> warning(DiscreteModel model) {
        if (model.problem().isBalanced()
                || model.problem().materials().stream()
                        .allMatch(material -> material.initialStress().isEmpty())) {
            return Optional.empty();
        }
        try {
            return new Imbalance(model).find();
        } catch (InputException undefinedAtStart) {
            // A formula need only hold at the times of the steps, where it is checked.
            return Optional.empty();
        }
    }

    private Optional<String> find() {
        int stride = 1 + mesh.cellCount() / SAMPLES;
        for (int face = 0; face < mesh.faceCount(); face++) {
            int other = mesh.faceCell(face, 1);
            if (model.isOnSlabSide(face)) {
                continue;
            }
            if (other < 0) {
                checkBoundary(face);
            } else if (face % stride == 0
                    || model.problem().materialOf(other) != model.problem().materialOf(mesh.faceCell(face, 0))) {
                note(traction(face, 0).minus(traction(face, 1)), "between cells", face);
            }
        }
        checkCells(stride);
        return worst <= NOTABLE * largestStress || largestStress == 0
                ? Optional.empty()
                : Optional.of(
                        "The initial stress is out of balance at t = " + Phrases.number(time) + ", by up to "
                                + Phrases.number(Double.parseDouble(String.format(Locale.ROOT, "%.2e", worst))) + " ("
                                + Math.round(100 * worst / largestStress) + "% of its largest value) " + where
                                + ". The rock moves to relax it. If that is not meant, add the missing load, support or gravity, or set balanced = true.");
    }

    private void checkBoundary(int face) {
        Vector3 at = mesh.faceCentre(face);
        Vector3 normal = mesh.faceNormal(face);
        Vector3 miss = traction(face, 0);
        List<Vector3> held = new ArrayList<>();
        for (Boundary boundary : boundaries.getOrDefault(face, List.of())) {
            miss = miss.minus(boundary.traction()
                            .map(field -> field.at(at.x(), at.y(), at.z(), time))
                            .orElse(Vector3.ZERO))
                    .plus(normal.times(boundary.pressure()
                            .map(field -> field.at(at.x(), at.y(), at.z(), time))
                            .orElse(0.0)));
            IntStream.range(0, 3)
                    .filter(axis -> boundary.displacement(axis).isPresent())
                    .forEach(axis -> held.add(Vector3.unit(axis)));
            boundary.normalDisplacement().ifPresent(field -> held.add(normal));
        }
        Matrix3 free = Matrix3.IDENTITY;
        for (Vector3 direction : held) {
            Vector3 rest = free.times(direction);
            free = rest.norm() < 1e-3
                    ? free
                    : free.minus(Matrix3.outer(rest, rest).times(1 / rest.dot(rest)));
        }
        String kind = held.isEmpty() ? "on the boundary" : "along the supports";
        note(free.times(miss), kind, face);
    }

    /** A force per volume counts as the stress that it builds up across the model. */
    private void checkCells(int stride) {
        double[] extents = IntStream.range(0, 3)
                .mapToDouble(axis -> {
                    DoubleSummaryStatistics range = IntStream.range(0, mesh.vertexCount())
                            .mapToDouble(vertex -> mesh.vertex(vertex).get(axis))
                            .summaryStatistics();
                    return range.getMax() - range.getMin();
                })
                .toArray();
        double integral = 0;
        double volume = 0;
        double largest = 0;
        int culprit = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell += stride) {
            Vector3 force = unbalancedForce(cell);
            integral += mesh.cellVolume(cell)
                    * new Vector3(force.x() * extents[0], force.y() * extents[1], force.z() * extents[2]).norm();
            volume += mesh.cellVolume(cell);
            culprit = force.norm() > largest ? cell : culprit;
            largest = Math.max(largest, force.norm());
        }
        if (integral / volume > worst) {
            worst = integral / volume;
            where = "across the rock, where its gradient misses the weight by " + Phrases.number(largest)
                    + " per volume at " + Phrases.point(mesh.cellCentre(culprit), mesh.cellDiameter(culprit));
        }
    }

    private Vector3 unbalancedForce(int cell) {
        Material material = model.material(cell);
        Vector3 at = mesh.cellCentre(cell);
        Vector3 force = model.problem()
                .gravity()
                .times(material.density().orElse(0))
                .plus(material.bodyForce()
                        .map(field -> field.at(at.x(), at.y(), at.z(), time))
                        .orElse(Vector3.ZERO));
        double step = 100 * INSIDE * mesh.cellDiameter(cell);
        for (int axis = 0; axis < 3; axis++) {
            Vector3 along = Vector3.unit(axis);
            force = force.plus(stress(cell, at.plus(along.times(step)))
                    .times(along)
                    .minus(stress(cell, at.minus(along.times(step))).times(along))
                    .times(0.5 / step));
        }
        return force;
    }

    private Vector3 traction(int face, int side) {
        int cell = mesh.faceCell(face, side);
        Vector3 at = mesh.faceCentre(face);
        Vector3 traction = stress(cell, at.plus(mesh.cellCentre(cell).minus(at).times(INSIDE)))
                .times(mesh.faceNormal(face));
        largestStress = Math.max(largestStress, traction.norm());
        return traction;
    }

    private Stress stress(int cell, Vector3 at) {
        return model.material(cell)
                .initialStress()
                .map(field -> field.at(at.x(), at.y(), at.z(), time))
                .orElse(Stress.ZERO);
    }

    private void note(Vector3 miss, String kind, int face) {
        if (miss.norm() > worst) {
            worst = miss.norm();
            where = kind + " at " + Phrases.point(mesh.faceCentre(face), Math.sqrt(mesh.faceArea(face)));
        }
    }
}
