package ddr.contact.impl.accuracy.estimate;

import ddr.contact.api.Vector3;
import ddr.contact.api.Workers;
import ddr.contact.api.discretisation.PiecewisePolynomial;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Each cell's share in the product of two errors of energy, a solution's and its dual's (Becker and Rannacher, 2001), from how far
 * their polynomials disagree on the faces. In the rock traction and displacement should be continuous; on a fracture, the traction constant.
 */
public final class RockResidual {
    /** The error over the residual, by the order of the scheme, as found on cracks with known solutions. */
    private static final double[] BY_ORDER = {0.15, 0.015, 0.1};

    /** Polynomials overstate the error at a rim: a little in a layer, and by far where the scheme holds roots that they cannot follow. */
    private static final double IN_LAYER = 0.4;

    private static final double AT_ROOTS = 0.06;

    /** Two errors that are unlike mostly cancel in their product. This share of its bound is kept, since they may be so by chance. */
    private static final double UNLIKE = 0.25;

    /** The weight of a mismatch of displacement beside one of traction. */
    private static final double APART = 4;

    /** From this many shear moduli on, Lam&eacute;'s coefficient counts as large. */
    private static final double INCOMPRESSIBLE = 4;

    /** From this ratio of its depth to its thickness on, a cell counts as flat. */
    private static final double FLAT = 3;

    private static final double PRISM_CORNERS = 6;

    /** On each side of a face: the solution's square, the dual's square, and their product. */
    private static final int SUMS = 3;

    private final Problem problem;
    private final Mesh mesh;
    private final double factor;
    private final double rimFactor;
    private final IntPredicate onRim;
    private final Workers workers;

    /** A given stress that is not part of the field: minus this in all directions. */
    interface Pressure {
        double at(int cell, Vector3 point);
    }

    /** Takes which cells touch a rim, or did so before a layer was cut from them. */
    public RockResidual(Problem problem, int order, boolean enriched, IntPredicate onRim, Workers workers) {
        this.problem = problem;
        this.workers = workers;
        mesh = problem.mesh();
        factor = BY_ORDER[Math.min(order, BY_ORDER.length) - 1];
        rimFactor = factor * (enriched ? AT_ROOTS : IN_LAYER);
        this.onRim = onRim;
    }

    double[] of(PiecewisePolynomial field, Pressure pressure, PiecewisePolynomial dual) {
        double[] onFaces = new double[2 * SUMS * mesh.faceCount()];
        workers.forRange(
                mesh.faceCount(),
                (worker, from, to) -> IntStream.range(from, to)
                        .filter(face -> mesh.faceCell(face, 1) >= 0)
                        .forEach(face -> measure(
                                face,
                                mismatches(face, field, pressure),
                                mismatches(face, dual, (cell, point) -> 0),
                                onFaces)));
        double[] sums = new double[SUMS * mesh.cellCount()];
        for (int k = 0; k < onFaces.length; k++) {
            if (onFaces[k] != 0) {
                sums[SUMS * mesh.faceCell(k / SUMS / 2, k / SUMS % 2) + k % SUMS] += onFaces[k];
            }
        }
        double[] errors = new double[mesh.cellCount()];
        Arrays.setAll(
                errors,
                cell -> Math.max(
                        UNLIKE * Math.sqrt(sums[SUMS * cell] * sums[SUMS * cell + 1]),
                        Math.abs(sums[SUMS * cell + 2])));
        return errors;
    }

    /** Returns a point on the way to a corner. Those of a triangle or a parallelogram integrate quadratics exactly. */
    static Vector3 point(Mesh mesh, int face, int corner) {
        Vector3 centre = mesh.faceCentre(face);
        return centre.plus(mesh.vertex(mesh.faceVertices().get(face, corner))
                .minus(centre)
                .times(mesh.faceVertices().size(face) == 3 ? 0.5 : Math.sqrt(1.0 / 3)));
    }

    private void measure(int face, List<Vector3> own, List<Vector3> dual, double[] onFaces) {
        int count = mesh.faceVertices().size(face);
        double[] sums = new double[SUMS];
        for (int k = 0; k < own.size(); k++) {
            sums[0] += own.get(k).dot(own.get(k));
            sums[1] += dual.get(k).dot(dual.get(k));
            sums[2] += own.get(k).dot(dual.get(k));
        }
        double area = mesh.faceArea(face);
        double weight = onRim.test(mesh.faceCell(face, 0)) || onRim.test(mesh.faceCell(face, 1)) ? rimFactor : factor;
        for (int side = 0; side < 2; side++) {
            // A polyhedron with many corners is stiffer than its residual shows.
            double compliance = compliance(face, side)
                    * Math.max(1, mesh.cellVertices().size(mesh.faceCell(face, side)) / PRISM_CORNERS);
            for (int k = 0; k < SUMS; k++) {
                onFaces[SUMS * (2 * face + side) + k] = weight * area / count * compliance * sums[k];
            }
        }
    }

    /** At each point, the two sides' difference in traction, and then in displacement; on a fracture, from the face's mean traction instead. */
    private List<Vector3> mismatches(int face, PiecewisePolynomial field, Pressure pressure) {
        int count = mesh.faceVertices().size(face);
        List<Vector3> mismatches = new ArrayList<>();
        Vector3[] middles = new Vector3[count];
        double stiffness = APART / Math.max(compliance(face, 0), compliance(face, 1));
        for (int k = 0; k < count; k++) {
            Vector3 at = point(mesh, face, k);
            Vector3 first = traction(field, pressure, face, 0, at);
            Vector3 second = traction(field, pressure, face, 1, at);
            mismatches.add(first.minus(second));
            if (problem.fractureOf(face) < 0) {
                mismatches.add(value(field, face, 0, at)
                        .minus(value(field, face, 1, at))
                        .times(stiffness));
            }
            middles[k] = first.plus(second).times(0.5);
        }
        if (problem.fractureOf(face) >= 0) {
            Vector3 mean =
                    Stream.of(middles).reduce(Vector3.ZERO, Vector3::plus).times(1.0 / count);
            Stream.of(middles).map(middle -> middle.minus(mean)).forEach(mismatches::add);
        }
        return mismatches;
    }

    /** The depth of the rock that a mismatch strains, over its shear modulus. In a flat cell it fades within the thickness (Kunert, 2000). */
    private double compliance(int face, int side) {
        double width = 0;
        for (int k = 0; k < mesh.faceVertices().size(face); k++) {
            width = Math.max(
                    width,
                    2
                            * mesh.vertex(mesh.faceVertices().get(face, k))
                                    .minus(mesh.faceCentre(face))
                                    .norm());
        }
        int cell = mesh.faceCell(face, side);
        double largest = 0;
        for (int k = 0; k < mesh.cellFaces().size(cell); k++) {
            int other = mesh.cellFaces().get(cell, k);
            largest = Math.max(largest, mesh.faceCell(other, 1) < 0 ? 0 : mesh.faceArea(other));
        }
        double depth = Math.min(width, mesh.cellVolume(cell) / mesh.faceArea(face));
        double reach = FLAT * mesh.cellVolume(cell) / largest;
        return Math.min(depth, reach * reach / depth) / problem.elasticity(cell).shear();
    }

    private Vector3 value(PiecewisePolynomial field, int face, int side, Vector3 at) {
        int cell = mesh.faceCell(face, side);
        return field.value(cell, at.minus(mesh.cellCentre(cell)));
    }

    private Vector3 traction(PiecewisePolynomial field, Pressure pressure, int face, int side, Vector3 at) {
        int cell = mesh.faceCell(face, side);
        Vector3 offset = at.minus(mesh.cellCentre(cell));
        double[] gradient = new double[9];
        for (int axis = 0; axis < 3; axis++) {
            Vector3 change = field.derivative(cell, offset, axis);
            for (int i = 0; i < 3; i++) {
                gradient[3 * i + axis] = change.get(i);
            }
        }
        Vector3 normal = mesh.faceNormal(face);
        Vector3 traction =
                problem.elasticity(cell).stress(gradient).times(normal).minus(normal.times(pressure.at(cell, at)));
        return keepsVolume(mesh.faceCell(face, 0)) || keepsVolume(mesh.faceCell(face, 1))
                ? traction.minus(normal.times(traction.dot(normal)))
                : traction;
    }

    /** There a polynomial's divergence does not tell the pressure, so only shear tractions are compared. */
    private boolean keepsVolume(int cell) {
        return problem.elasticity(cell).lame()
                > INCOMPRESSIBLE * problem.elasticity(cell).shear();
    }
}
