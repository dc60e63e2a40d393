package ddr.contact.api.model;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Mesh;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds what would move or shear a plane mesh out of its plane. Fields are tried at a sample of places and times. */
final class PlaneStrain {
    private static final double ROUNDING = 1e-9;
    private static final int PLACES = 200;
    private static final String REMEDY = ", which plane strain cannot do. Remove that part, or use a mesh in 3D.";

    private final Problem problem;
    private final Mesh mesh;
    private final List<Double> times;
    private final Set<String> mistakes = new LinkedHashSet<>();

    PlaneStrain(Problem problem) {
        this.problem = problem;
        mesh = problem.mesh();
        times = sample(problem.times().size(), 8).mapToObj(problem.times()::get).toList();
    }

    List<String> mistakes() {
        refuse(leaves(problem.gravity()), "Gravity pulls along z");
        for (int index = 0; index < problem.materials().size(); index++) {
            int material = index;
            int[] cells = IntStream.range(0, mesh.cellCount())
                    .filter(cell -> problem.materialOf(cell) == material)
                    .toArray();
            sample(cells.length, PLACES).forEach(k -> check(problem.materials().get(material), cells[k]));
        }
        problem.boundaries()
                .forEach(boundary -> boundary.groups()
                        .forEach(group -> sample(group.size(), PLACES)
                                .forEach(k -> check(boundary, mesh.faceCentre(group.member(k))))));
        return List.copyOf(mistakes);
    }

    private void check(Material material, int cell) {
        String subject = "In the material on " + Assignment.names(material.groups()) + ", ";
        Vector3 at = mesh.cellCentre(cell);
        Stress response = problem.elasticity(cell).stress(new double[] {1, 0.3, 0, 0.3, 0.7, 0, 0, 0, 0});
        refuse(
                shears(response),
                subject + "the axis is neither in the plane nor along z, so the rock would shear out of the plane");
        for (double t : times) {
            material.initialStress()
                    .ifPresent(field -> refuse(
                            shears(field.at(at.x(), at.y(), at.z(), t)),
                            subject + "the initial stress has xz or yz, and so shears out of the plane"));
            material.bodyForce()
                    .ifPresent(field -> refuse(
                            leaves(field.at(at.x(), at.y(), at.z(), t)), subject + "the body force pulls along z"));
        }
    }

    private void check(Boundary boundary, Vector3 at) {
        String subject = "On the boundary " + Assignment.names(boundary.groups()) + ", ";
        for (double t : times) {
            boundary.traction()
                    .ifPresent(field -> refuse(
                            leaves(field.at(at.x(), at.y(), at.z(), t)), subject + "the traction pulls along z"));
            boundary.displacement(2)
                    .ifPresent(field -> refuse(
                            field.at(at.x(), at.y(), at.z(), t) != 0,
                            subject + "the displacement moves the rock along z"));
        }
    }

    private void refuse(boolean faulty, String cause) {
        if (faulty) {
            mistakes.add(cause + REMEDY);
        }
    }

    private static boolean leaves(Vector3 vector) {
        return Math.abs(vector.z()) > ROUNDING * vector.norm();
    }

    private static boolean shears(Stress stress) {
        return Math.hypot(stress.xz(), stress.yz())
                > ROUNDING
                        * (Math.abs(stress.xx())
                                + Math.abs(stress.yy())
                                + Math.abs(stress.zz())
                                + Math.abs(stress.xy()));
    }

    private static IntStream sample(int size, int most) {
        int count = Math.min(size, most);
        return IntStream.range(0, count).map(k -> (int) ((long) k * (size - 1) / Math.max(1, count - 1)));
    }
}
