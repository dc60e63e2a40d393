package ddr.contact.impl.contact.newton;

import ddr.contact.api.Vector3;
import ddr.contact.api.linear.LinearSystem;
import ddr.contact.api.linear.NodeCondition;
import ddr.contact.impl.contact.discrete.Matrix3;
import ddr.contact.impl.contact.discrete.Nodal;
import ddr.contact.impl.contact.face.ContactFace;
import ddr.contact.impl.contact.face.FaceLinearisation;
import java.util.ArrayList;
import java.util.List;

/** Solves the linearised equations, and moves the displacement there. */
final class NewtonStep {
    private final Equations equations;
    private final NodeSpace space;
    private final double[] work;
    private final double[] increment;

    NewtonStep(Equations equations, double[] work) {
        this.equations = equations;
        this.work = work;
        space = equations.space();
        increment = new double[work.length];
    }

    /** On a loose block's walls a weak spring, relative to their stiffness, keeps the matrix regular. */
    LinearSystem.Outcome take(FaceLinearisation[] faces, double regularisation, double tolerance) {
        admit(faces);
        System.arraycopy(equations.unbalanced(), 0, work, 0, work.length);
        List<NodeCondition> conditions = new ArrayList<>(space.supports());
        for (int index = 0; index < faces.length; index++) {
            ContactFace face = equations.conditions(index).face();
            Vector3 miss = equations.traction(index).minus(faces[index].traction(equations.jump(index)));
            Nodal.set(work, space.node(index), miss.times(face.area()));
            double damping = equations.springs(index) > 0 || !face.loose() ? equations.springs(index) : regularisation;
            conditions.add(faces[index].condition(
                    space.node(index),
                    damping * face.stiffness(),
                    space.system().takesTangents(),
                    !equations.lagsWeakening()));
        }
        return solve(conditions, tolerance);
    }

    void holdJumps(double tolerance) {
        System.arraycopy(equations.unbalanced(), 0, work, 0, work.length);
        List<NodeCondition> conditions = new ArrayList<>(space.supports());
        double[] none = Matrix3.ZERO.toArray();
        for (int face = 0; face < equations.faceCount(); face++) {
            conditions.add(new NodeCondition(space.node(face), none, none, none));
        }
        solve(conditions, tolerance);
    }

    private LinearSystem.Outcome solve(List<NodeCondition> conditions, double tolerance) {
        LinearSystem.Outcome outcome = space.system().solve(conditions, work, increment, tolerance);
        if (Double.isFinite(outcome.reduction())) {
            double[] x = equations.values();
            for (int i = 0; i < x.length; i++) {
                x[i] += increment[i];
            }
            equations.balance();
        }
        return outcome;
    }

    private void admit(FaceLinearisation[] faces) {
        boolean moved = false;
        for (int index = 0; index < faces.length; index++) {
            Vector3 jump = equations.jump(index);
            Vector3 admitted = faces[index].admit(jump);
            if (admitted.minus(jump).norm() > ResidualMeasure.ROUNDING * jump.norm()) {
                Nodal.set(equations.values(), space.node(index), admitted);
                moved = true;
            }
        }
        if (moved) {
            equations.balance();
        }
    }
}
