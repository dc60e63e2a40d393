package ddr.contact.impl.verification;

import ddr.contact.api.Vector3;
import ddr.contact.api.Workers;
import ddr.contact.api.discretisation.PiecewisePolynomial;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.SplitMesh;
import ddr.contact.api.solver.FaceResult;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.Step;
import ddr.contact.impl.polytope.Polyhedron;
import ddr.contact.impl.polytope.Quadrature;
import ddr.contact.impl.verification.SeparableField.Jet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Sums the squares of a solution's errors and of the exact values, for one thread. */
final class ErrorNorms {
    private static final int DEGREE = 7;

    private final ExactSolution exact;
    private final SplitMesh split;
    private final Mesh mesh;
    private final Step step;
    private final Polyhedron polyhedron;
    private final Quadrature quadrature = new Quadrature(DEGREE);
    private final double[] errors = new double[Norm.values().length];
    private final double[] sizes = new double[errors.length];

    private ErrorNorms(ExactSolution exact, Solution solution) {
        this.exact = exact;
        split = solution.split();
        mesh = split.mesh();
        step = solution.lastStep();
        polyhedron = new Polyhedron(mesh);
    }

    /** Returns the relative errors of a solution that has kept its reconstruction. */
    static Map<Norm, Double> of(ExactSolution exact, Solution solution, Workers workers) {
        List<ErrorNorms> sums = Stream.generate(() -> new ErrorNorms(exact, solution))
                .limit(workers.count())
                .toList();
        workers.forRange(solution.split().mesh().cellCount(), (worker, from, to) -> {
            for (int cell = from; cell < to; cell++) {
                sums.get(worker).addCell(cell);
            }
        });
        for (int fracture = 0; fracture < solution.split().fractureFaceCount(); fracture++) {
            sums.get(0).addFractureFace(fracture);
        }
        Map<Norm, Double> relative = new EnumMap<>(Norm.class);
        for (Norm norm : Norm.values()) {
            double error =
                    sums.stream().mapToDouble(sum -> sum.errors[norm.ordinal()]).sum();
            double size =
                    sums.stream().mapToDouble(sum -> sum.sizes[norm.ordinal()]).sum();
            relative.put(norm, Math.sqrt(error / size));
        }
        return relative;
    }

    private void addCell(int cell) {
        PiecewisePolynomial field = step.displacementField().orElseThrow();
        polyhedron.load(cell);
        quadrature.cover(polyhedron);
        for (int q = 0; q < quadrature.size(); q++) {
            Vector3 offset = Vector3.of(quadrature.points(), 3 * q);
            Jet u = exact.at(quadrature.position(q, 0), quadrature.position(q, 1), quadrature.position(q, 2));
            add(Norm.DISPLACEMENT, q, u.value(), field.value(cell, offset));
            for (int axis = 0; axis < 3; axis++) {
                add(Norm.GRADIENT, q, u.slope(axis), field.derivative(cell, offset, axis));
            }
        }
    }

    private void addFractureFace(int fracture) {
        PiecewisePolynomial jump = step.jumpField().orElseThrow();
        FaceResult result = step.faces().get(fracture);
        Vector3 normal = result.normal();
        int face = split.fractureFace(fracture);
        polyhedron.load(split.plusCell(fracture));
        quadrature.cover(polyhedron.face(polyhedron.placeOf(face)));
        for (int q = 0; q < quadrature.size(); q++) {
            Vector3 point = new Vector3(0, quadrature.position(q, 1), quadrature.position(q, 2));
            add(
                    Norm.JUMP,
                    q,
                    exact.jump(point.y(), point.z()),
                    jump.value(fracture, point.minus(mesh.faceCentre(face))));
            add(
                    Norm.NORMAL_TRACTION,
                    q,
                    normal.times(exact.normalTraction(point.y(), point.z())),
                    normal.times(result.normalTraction()));
        }
    }

    private void add(Norm norm, int point, Vector3 expected, Vector3 computed) {
        Vector3 error = expected.minus(computed);
        errors[norm.ordinal()] += quadrature.weight(point) * error.dot(error);
        sizes[norm.ordinal()] += quadrature.weight(point) * expected.dot(expected);
    }
}
