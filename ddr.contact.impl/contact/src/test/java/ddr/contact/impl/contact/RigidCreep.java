package ddr.contact.impl.contact;

import ddr.contact.api.Vector3;
import ddr.contact.api.model.ShearStrength;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** The steady velocity of rigid blocks against a viscous drag on their walls, by projected Gauss-Seidel sweeps over the faces. */
final class RigidCreep {
    private static final int MOST_SWEEPS = 200_000;

    private final RealVector load;
    private final List<Wall> walls = new ArrayList<>();
    private RealMatrix drag;

    RigidCreep(double[] load) {
        this.load = new ArrayRealVector(load);
        drag = MatrixUtils.createRealIdentityMatrix(load.length).scalarMultiply(1e-9);
    }

    /** Takes the forces and moments on all blocks of a force that pushes the face's sides apart. */
    void addFace(Function<Vector3, double[]> wrenches, Vector3 normal, double area, ShearStrength strength) {
        RealMatrix jump = MatrixUtils.createRealMatrix(IntStream.range(0, 3)
                .mapToObj(axis -> wrenches.apply(Vector3.unit(axis)))
                .toArray(double[][]::new));
        if (jump.getNorm() > 1e-12) {
            walls.add(new Wall(jump, normal, area, strength));
            drag = drag.add(jump.transpose().multiply(jump).scalarMultiply(Math.sqrt(area / walls.get(0).area)));
        }
    }

    /** Tells whether the sweeps settle on a velocity that is not zero. */
    boolean goesOn() {
        RealMatrix mobility = MatrixUtils.inverse(drag);
        List<RealMatrix> responses = walls.stream()
                .map(wall -> mobility.multiply(wall.jump.transpose()))
                .toList();
        double[] steps = IntStream.range(0, walls.size())
                .mapToDouble(
                        k -> 1 / walls.get(k).jump.multiply(responses.get(k)).getTrace())
                .toArray();
        Vector3[] forces = new Vector3[walls.size()];
        Arrays.fill(forces, Vector3.ZERO);
        RealVector velocity = mobility.operate(load);
        double free = velocity.getNorm();
        for (int sweep = 0; sweep < MOST_SWEEPS && velocity.getNorm() > 1e-7 * free; sweep++) {
            double change = 0;
            for (int k = 0; k < forces.length; k++) {
                Vector3 rate = Vector3.of(walls.get(k).jump.operate(velocity).toArray(), 0);
                Vector3 step = walls.get(k)
                        .admitted(forces[k].minus(rate.times(steps[k])))
                        .minus(forces[k]);
                forces[k] = forces[k].plus(step);
                velocity = velocity.add(
                        responses.get(k).operate(new ArrayRealVector(new double[] {step.x(), step.y(), step.z()})));
                change = Math.max(change, step.norm() / steps[k]);
            }
            if (change < 1e-6 * velocity.getNorm()) {
                return true;
            }
        }
        return false;
    }

    private record Wall(RealMatrix jump, Vector3 normal, double area, ShearStrength strength) {
        Vector3 admitted(Vector3 force) {
            double pressure = force.dot(normal);
            Vector3 shear = force.minus(normal.times(pressure));
            double bound = pressure < 0
                    ? area * strength.whenOpen()
                    : area * strength.cohesion() + strength.friction() * pressure;
            return normal.times(Math.max(0, pressure))
                    .plus(shear.norm() > bound ? shear.times(bound / shear.norm()) : shear);
        }
    }
}
