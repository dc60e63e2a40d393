package ddr.contact.impl.accuracy.estimate;

import ddr.contact.api.Vector3;
import ddr.contact.api.Workers;
import ddr.contact.api.discretisation.PiecewisePolynomial;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.SplitMesh;
import ddr.contact.api.model.Material;
import ddr.contact.api.model.Problem;
import ddr.contact.api.model.Stress;
import ddr.contact.api.solver.Step;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The squared error of energy in each cell, up to a factor, from how far the scheme's polynomials disagree on its faces. In the rock
 * the traction and the displacement should be continuous. On a fracture the two walls' tractions should be the face's own, which is
 * constant, and closed walls should neither part nor overlap. The initial stress is taken to be in balance, and left out.
 */
public final class ErrorIndicator {
    /** The weight of a mismatch of displacement beside one of traction. */
    private static final double DISPLACEMENT = 1;

    /** The share of the way to a cell's middle at which its pore pressure is taken, since that may jump at the face. */
    private static final double INSIDE = 1e-4;

    private final Problem problem;
    private final Mesh mesh;
    private final SplitMesh split;
    private final Step step;
    private final PiecewisePolynomial field;

    private ErrorIndicator(Problem problem, SplitMesh split, Step step) {
        this.problem = problem;
        mesh = problem.mesh();
        this.split = split;
        this.step = step;
        field = step.displacementField().orElseThrow();
    }

    /** Adds the error of a step, which needs its reconstruction, to that of each cell. */
    public static void add(Problem problem, SplitMesh split, Step step, double[] errors, Workers workers) {
        ErrorIndicator indicator = new ErrorIndicator(problem, split, step);
        Mesh mesh = problem.mesh();
        double[] onFaces = new double[2 * mesh.faceCount()];
        workers.forRange(
                mesh.faceCount(),
                (worker, from, to) -> IntStream.range(from, to)
                        .filter(face -> mesh.faceCell(face, 1) >= 0)
                        .forEach(face -> indicator.measure(face, onFaces)));
        for (int k = 0; k < onFaces.length; k++) {
            if (onFaces[k] > 0) {
                errors[mesh.faceCell(k / 2, k % 2)] +=
                        onFaces[k] / mesh.thickness().orElse(1);
            }
        }
    }

    /** The points halfway to the corners integrate squares of linear functions over a triangle exactly. */
    private void measure(int face, double[] onFaces) {
        int count = mesh.faceVertices().size(face);
        Vector3 centre = mesh.faceCentre(face);
        Vector3 normal = mesh.faceNormal(face);
        Vector3[][] tractions = new Vector3[2][count];
        Vector3[] jumps = new Vector3[count];
        for (int k = 0; k < count; k++) {
            Vector3 at = centre.plus(
                    mesh.vertex(mesh.faceVertices().get(face, k)).minus(centre).times(0.5));
            jumps[k] = Vector3.ZERO;
            for (int side = 0; side < 2; side++) {
                int cell = mesh.faceCell(face, side);
                Vector3 offset = at.minus(mesh.cellCentre(cell));
                tractions[side][k] = traction(cell, offset, normal);
                jumps[k] = field.value(cell, offset).minus(jumps[k]);
            }
        }
        int index = split.fractureIndex(face);
        double unbalanced = meanSquare(count, k -> tractions[0][k].minus(tractions[1][k]));
        double apart = index < 0
                ? meanSquare(count, k -> jumps[k])
                : step.faces().get(index).state().isOpen() ? 0 : spread(count, k -> normal.times(jumps[k].dot(normal)));
        double[] depths = {
            mesh.cellVolume(mesh.faceCell(face, 0)) / mesh.faceArea(face),
            mesh.cellVolume(mesh.faceCell(face, 1)) / mesh.faceArea(face)
        };
        double width = mesh.thickness().isPresent()
                ? mesh.faceArea(face) / mesh.thickness().getAsDouble()
                : Math.sqrt(mesh.faceArea(face));
        for (int side = 0; side < 2; side++) {
            Vector3[] own = tractions[side];
            double shear = problem.elasticity(mesh.faceCell(face, side)).shear();
            double depth = Math.min(depths[side], width);
            onFaces[2 * face + side] = mesh.faceArea(face)
                    * (depth / shear * (unbalanced + (index < 0 ? 0 : spread(count, k -> own[k])))
                            + DISPLACEMENT * shear / Math.max(depth, Math.min(depths[1 - side], width)) * apart);
        }
    }

    private Vector3 traction(int cell, Vector3 offset, Vector3 normal) {
        double[] gradient = new double[9];
        for (int axis = 0; axis < 3; axis++) {
            Vector3 change = field.derivative(cell, offset, axis);
            for (int i = 0; i < 3; i++) {
                gradient[3 * i + axis] = change.get(i);
            }
        }
        Stress stress = problem.elasticity(cell).stress(gradient);
        Material rock = problem.materials().get(problem.materialOf(cell));
        Vector3 at = mesh.cellCentre(cell).plus(offset.times(1 - INSIDE));
        double pressure = rock.porePressureChange()
                .map(change -> rock.biot() * change.at(at.x(), at.y(), at.z(), step.time()))
                .orElse(0.0);
        return new Vector3(
                        new Vector3(stress.xx(), stress.xy(), stress.xz()).dot(normal),
                        new Vector3(stress.xy(), stress.yy(), stress.yz()).dot(normal),
                        new Vector3(stress.xz(), stress.yz(), stress.zz()).dot(normal))
                .minus(normal.times(pressure));
    }

    private static double meanSquare(int count, IntFunction<Vector3> value) {
        double sum = 0;
        for (int k = 0; k < count; k++) {
            Vector3 one = value.apply(k);
            sum += one.dot(one);
        }
        return sum / count;
    }

    private static double spread(int count, IntFunction<Vector3> value) {
        Vector3 mean = IntStream.range(0, count)
                .mapToObj(value)
                .reduce(Vector3.ZERO, Vector3::plus)
                .times(1.0 / count);
        return meanSquare(count, k -> value.apply(k).minus(mean));
    }
}
