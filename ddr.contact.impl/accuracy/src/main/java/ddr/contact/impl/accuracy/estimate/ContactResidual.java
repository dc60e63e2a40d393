package ddr.contact.impl.accuracy.estimate;

import ddr.contact.api.Vector3;
import ddr.contact.api.discretisation.PiecewisePolynomial;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.SplitMesh;
import ddr.contact.api.model.Material;
import ddr.contact.api.model.Problem;
import ddr.contact.api.model.ScalarField;
import ddr.contact.api.solver.FaceResult;
import ddr.contact.api.solver.Step;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What is lost because each fracture face has one traction and one state. */
final class ContactResidual {
    /** The share of the way to a middle at which a pressure is taken, since it may jump at the border. */
    private static final double INSIDE = 1e-4;

    /** Faces whose normals have a smaller cosine carry other tractions for that reason alone. */
    private static final double IN_PLANE = 0.999;

    /** Keeps a fitted slope small in a direction in which a face has no neighbour. */
    private static final double DAMPING = 0.02;

    /** The mean jump of a face that fails in a corner, over that of a crack of the face's size. */
    private static final double CORNER = 0.02;

    /** Beside a front the traction is steeper than its means on the faces show. */
    private static final double STUCK = 2;

    private final Problem problem;
    private final Mesh mesh;
    private final SplitMesh split;
    private final Step step;
    private final Map<Integer, List<Integer>> atEdges;
    private final List<Vector3> changes;

    ContactResidual(Problem problem, SplitMesh split, Step step) {
        this.problem = problem;
        this.split = split;
        this.step = step;
        mesh = problem.mesh();
        atEdges = RimEstimate.facesAtEdges(split);
        changes = IntStream.range(0, split.fractureFaceCount())
                .mapToObj(this::tractionChange)
                .toList();
    }

    /** Returns the part of the stress that the change of pore pressure carries, on a cell's own side of its border. */
    double poreStress(int cell, Vector3 point) {
        Material rock = problem.materials().get(problem.materialOf(cell));
        return rock.porePressureChange()
                .map(change -> rock.biot() * inside(change, point, mesh.cellCentre(cell)))
                .orElse(0.0);
    }

    /** Returns the work on a dual solution of the loads that a face lacks. */
    double missedWork(int index, PiecewisePolynomial dual) {
        int face = split.fractureFace(index);
        return slopeWork(index, dual)
                + (step.faces().get(index).state().isSlipping()
                        ? mesh.faceArea(face)
                                * missedPressure(index)
                                * jump(dual, index, mesh.faceCentre(face)).norm()
                        : 0);
    }

    /** Returns how far a face's fluid pressure is from its mean by Simpson's rule. */
    double missedPressure(int index) {
        double[] values = pressures(index);
        double atCorners = values.length == 1 + 3 ? 1.0 / 4 : 1.0 / 3;
        return Math.abs((1 - atCorners) * values[0]
                + atCorners * Arrays.stream(values).skip(1).average().orElse(values[0]));
    }

    /** Returns the work on a dual solution of the slope that a face's traction should have, as fitted to the faces in the same state. */
    private double slopeWork(int index, PiecewisePolynomial dual) {
        int face = split.fractureFace(index);
        FaceResult own = step.faces().get(index);
        Vector3 centre = mesh.faceCentre(face);
        Vector3 first = RockResidual.point(mesh, face, 0).minus(centre);
        Vector3[] axes = {first.times(1 / first.norm()), own.normal().cross(first.times(1 / first.norm()))};
        double[] gram = {DAMPING, 0, DAMPING};
        Vector3[] sums = {Vector3.ZERO, Vector3.ZERO};
        for (int k = 0; k < mesh.faceEdges().size(face); k++) {
            for (int other : atEdges.getOrDefault(mesh.faceEdges().get(face, k), List.of())) {
                FaceResult beside = step.faces().get(other);
                double cosine = own.normal().dot(beside.normal());
                if (other != index && Math.abs(cosine) > IN_PLANE && beside.state() == own.state()) {
                    Vector3 away = mesh.faceCentre(split.fractureFace(other)).minus(centre);
                    Vector3 rise = changes.get(other).times(Math.signum(cosine)).minus(changes.get(index));
                    for (int a = 0; a < 2; a++) {
                        double weight = away.dot(axes[a]) / away.dot(away);
                        sums[a] = sums[a].plus(rise.times(weight));
                        for (int b = a; b < 2; b++) {
                            gram[a + b] += weight * away.dot(axes[b]);
                        }
                    }
                }
            }
        }
        int count = mesh.faceVertices().size(face);
        double work = 0;
        for (int k = 0; k < count; k++) {
            Vector3 at = RockResidual.point(mesh, face, k);
            double x = at.minus(centre).dot(axes[0]);
            double y = at.minus(centre).dot(axes[1]);
            work += sums[0].times(gram[2] * x - gram[1] * y)
                    .plus(sums[1].times(gram[0] * y - gram[1] * x))
                    .dot(jump(dual, index, at).minus(jump(dual, index, centre)));
        }
        return (own.state().isSlipping() ? 1 : STUCK)
                * Math.abs(work)
                * mesh.faceArea(face)
                / count
                / (gram[0] * gram[2] - gram[1] * gram[1]);
    }

    /**
     * Returns about how far a held face would slip or open if it felt the peak of its fluid pressure. No dual solution sees that, since it
     * is zero wherever nothing moves yet.
     */
    double hiddenMotion(int index) {
        FaceResult result = step.faces().get(index);
        double rise = Arrays.stream(pressures(index)).max().orElse(0);
        if (rise <= 0 || result.state().isOpen()) {
            return 0;
        }
        double left = rise < result.normalTraction() ? 1 - rise / result.normalTraction() : 0;
        double excess = Math.max(
                rise - result.normalTraction(),
                result.state().isSlipping() ? 0 : result.shearTraction() - left * result.shearBound());
        return CORNER
                * Math.max(0, excess)
                / problem.elasticity(split.plusCell(index)).shear()
                * width(mesh, mesh.faceArea(split.fractureFace(index)));
    }

    static double width(Mesh mesh, double area) {
        return mesh.thickness().isPresent() ? area / mesh.thickness().getAsDouble() : Math.sqrt(area);
    }

    /** The given fluid pressure less the face's own, at its centre and then at its corners. */
    private double[] pressures(int index) {
        int face = split.fractureFace(index);
        ScalarField given = problem.fractures().get(problem.fractureOf(face)).fluidPressure();
        Vector3 centre = mesh.faceCentre(face);
        return Stream.concat(
                        Stream.of(centre),
                        IntStream.range(0, mesh.faceVertices().size(face))
                                .mapToObj(k -> mesh.vertex(mesh.faceVertices().get(face, k))))
                .mapToDouble(at ->
                        inside(given, at, centre) - step.faces().get(index).fluidPressure())
                .toArray();
    }

    /** The traction that strains the rock: given stresses are balanced with their slopes, so they do not count. */
    private Vector3 tractionChange(int index) {
        FaceResult face = step.faces().get(index);
        Vector3 at = mesh.faceCentre(split.fractureFace(index));
        Vector3 change = face.traction().plus(face.normal().times(face.fluidPressure()));
        for (int cell : new int[] {split.plusCell(index), split.minusCell(index)}) {
            Vector3 initial = problem.materials()
                    .get(problem.materialOf(cell))
                    .initialStress()
                    .map(stress ->
                            stress.at(at.x(), at.y(), at.z(), step.time()).times(face.normal()))
                    .orElse(Vector3.ZERO);
            change = change.plus(
                    initial.minus(face.normal().times(poreStress(cell, at))).times(0.5));
        }
        return change;
    }

    private Vector3 jump(PiecewisePolynomial field, int index, Vector3 at) {
        int plus = split.plusCell(index);
        int minus = split.minusCell(index);
        return field.value(plus, at.minus(mesh.cellCentre(plus)))
                .minus(field.value(minus, at.minus(mesh.cellCentre(minus))));
    }

    private double inside(ScalarField field, Vector3 point, Vector3 middle) {
        Vector3 at = point.plus(middle.minus(point).times(INSIDE));
        return field.at(at.x(), at.y(), at.z(), step.time());
    }
}
