package ddr.contact.impl.contact;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Boundary;
import ddr.contact.api.model.Fracture;
import ddr.contact.api.model.Problem;
import ddr.contact.api.model.ShearStrength;
import ddr.contact.impl.contact.discrete.Nodal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;

/**
 * Limit analysis of a {@link RandomProblem}'s blocks, with no elasticity: are there any face tractions within the friction cones that
 * balance every block? If not, no equilibrium exists. The cones are replaced by pyramids around them, so a "no" is a proof.
 */
final class Statics {
    private static final double UNIT = 1e6;

    private final Problem problem;
    private final Mesh mesh;
    private final double time;
    private final int sides;
    private final int[] root;
    private final List<Integer> loose;
    private final double[] load;
    private final List<double[]> columns = new ArrayList<>();
    private final List<List<Integer>> convexSets = new ArrayList<>();

    private Statics(Problem problem, double time, int sides) {
        this.sides = sides;
        this.problem = problem;
        this.time = time;
        mesh = problem.mesh();
        root = IntStream.range(0, mesh.cellCount()).toArray();
        for (int face = 0; face < mesh.faceCount(); face++) {
            if (mesh.faceCell(face, 1) >= 0 && problem.fractureOf(face) < 0) {
                root[block(mesh.faceCell(face, 0))] = block(mesh.faceCell(face, 1));
            }
        }
        Set<Integer> free =
                IntStream.range(0, root.length).map(this::block).boxed().collect(Collectors.toSet());
        problem.boundaries().stream()
                .filter(boundary -> boundary.displacement(0).isPresent())
                .flatMapToInt(Statics::faces)
                .forEach(face -> free.remove(block(mesh.faceCell(face, 0))));
        loose = List.copyOf(free);
        load = new double[6 * loose.size()];
        addLoads();
        IntStream.range(0, mesh.faceCount())
                .filter(face -> problem.fractureOf(face) >= 0)
                .forEach(this::addFace);
    }

    static boolean provesNoEquilibrium(Problem problem, double time) {
        return IntStream.of(8, 36).anyMatch(sides -> new Statics(problem, time, sides).leastImbalance() > 1e-7);
    }

    /**
     * Between the bounds of limit analysis, tractions exist that would wedge a block, but slip without dilation need not bring them
     * about. There the proof is the motion itself: rigid blocks that obey the contact laws creep on at a steady speed.
     */
    static boolean provesRunaway(Problem problem, double time) {
        Statics statics = new Statics(problem, time, 1);
        RigidCreep creep = new RigidCreep(statics.load);
        for (int face = 0; face < statics.mesh.faceCount(); face++) {
            if (problem.fractureOf(face) >= 0) {
                int index = face;
                ShearStrength strength =
                        problem.fractures().get(problem.fractureOf(face)).law().at(0, 0, 0, time);
                creep.addFace(
                        force -> statics.pushApart(new double[statics.load.length], index, force),
                        statics.mesh.faceNormal(face),
                        statics.mesh.faceArea(face) / UNIT,
                        strength);
            }
        }
        return creep.goesOn();
    }

    private static IntStream faces(Boundary boundary) {
        return IntStream.range(0, boundary.groups().get(0).size())
                .map(boundary.groups().get(0)::member);
    }

    private int block(int cell) {
        return root[cell] == cell ? cell : block(root[cell]);
    }

    private void addLoads() {
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            double mass =
                    problem.materials().get(problem.materialOf(cell)).density().orElseThrow() * mesh.cellVolume(cell);
            push(load, cell, mesh.cellCentre(cell), problem.gravity().times(mass / UNIT));
        }
        for (Boundary boundary : problem.boundaries()) {
            boundary.traction()
                    .ifPresent(traction -> faces(boundary)
                            .forEach(face -> push(
                                    load,
                                    mesh.faceCell(face, 0),
                                    mesh.faceCentre(face),
                                    traction.at(0, 0, 0, time).times(mesh.faceArea(face) / UNIT))));
        }
    }

    private void addFace(int face) {
        int first = block(mesh.faceCell(face, 0));
        int second = block(mesh.faceCell(face, 1));
        if (first == second || !(loose.contains(first) || loose.contains(second))) {
            return;
        }
        Fracture fracture = problem.fractures().get(problem.fractureOf(face));
        ShearStrength strength = fracture.law().at(0, 0, 0, time);
        Vector3 normal = mesh.faceNormal(face);
        double area = mesh.faceArea(face) / UNIT;
        pushApart(load, face, normal.times(area * fracture.fluidPressure().at(0, 0, 0, time)));
        Vector3 edge = mesh.vertex(mesh.faceVertices().get(face, 0)).minus(mesh.faceCentre(face));
        Vector3 along = edge.times(1 / edge.norm() / Math.cos(Math.PI / sides));
        List<Integer> cohesive = new ArrayList<>();
        for (int side = 0; side < sides; side++) {
            double angle = 2 * Math.PI * side / sides;
            Vector3 tangent =
                    along.times(Math.cos(angle)).plus(normal.cross(along).times(Math.sin(angle)));
            if (side == 0 || strength.friction() > 0) {
                columns.add(pushApart(new double[load.length], face, normal.plus(tangent.times(strength.friction()))));
            }
            if (strength.cohesion() > 0) {
                cohesive.add(columns.size());
                columns.add(pushApart(new double[load.length], face, tangent.times(area * strength.cohesion())));
            }
        }
        if (!cohesive.isEmpty()) {
            convexSets.add(cohesive);
        }
    }

    private double[] pushApart(double[] wrenches, int face, Vector3 force) {
        push(wrenches, mesh.faceCell(face, 0), mesh.faceCentre(face), force.times(-1));
        push(wrenches, mesh.faceCell(face, 1), mesh.faceCentre(face), force);
        return wrenches;
    }

    private void push(double[] wrenches, int cell, Vector3 at, Vector3 force) {
        int index = loose.indexOf(block(cell));
        if (index >= 0) {
            Nodal.add(wrenches, 2 * index, force);
            Nodal.add(wrenches, 2 * index + 1, at.cross(force));
        }
    }

    /** The least sum of unbalanced forces and moments, which two slack variables in each equation take up. */
    private double leastImbalance() {
        int count = columns.size() + 2 * load.length;
        List<LinearConstraint> constraints = new ArrayList<>();
        for (int row = 0; row < load.length; row++) {
            double[] coefficients = new double[count];
            for (int column = 0; column < columns.size(); column++) {
                coefficients[column] = columns.get(column)[row];
            }
            coefficients[columns.size() + 2 * row] = 1;
            coefficients[columns.size() + 2 * row + 1] = -1;
            constraints.add(new LinearConstraint(coefficients, Relationship.EQ, -load[row]));
        }
        for (List<Integer> set : convexSets) {
            constraints.add(new LinearConstraint(
                    IntStream.range(0, count)
                            .mapToDouble(k -> set.contains(k) ? 1 : 0)
                            .toArray(),
                    Relationship.LEQ,
                    1));
        }
        double[] cost = IntStream.range(0, count)
                .mapToDouble(k -> k < columns.size() ? 0 : 1)
                .toArray();
        return load.length == 0
                ? 0
                : new SimplexSolver(1e-9, 10, 1e-10)
                        .optimize(
                                new MaxIter(100_000),
                                new LinearObjectiveFunction(cost, 0),
                                new LinearConstraintSet(constraints),
                                GoalType.MINIMIZE,
                                new NonNegativeConstraint(true))
                        .getValue();
    }
}
