package ddr.contact.impl.contact.newton;

import ddr.contact.api.linear.LinearSystem;
import ddr.contact.api.linear.NodeCondition;
import ddr.contact.impl.contact.discrete.DiscreteModel;
import ddr.contact.impl.contact.discrete.JumpBasis;
import ddr.contact.impl.contact.discrete.Matrix3;
import ddr.contact.impl.contact.discrete.Nodal;
import ddr.contact.impl.contact.discrete.Scales;
import ddr.contact.impl.contact.load.StepLoads;
import ddr.contact.impl.contact.support.HeldNode;
import ddr.contact.impl.contact.support.Supports;
import java.util.Arrays;
import java.util.List;

/** Every node of the model. */
public record WholeSpace(
        LinearSystem system,
        JumpBasis basis,
        int nodeCount,
        Scales scales,
        List<HeldNode> heldNodes,
        List<NodeCondition> supports)
        implements NodeSpace {
    public static WholeSpace of(DiscreteModel model, Supports supports, LinearSystem system) {
        double[] none = Matrix3.ZERO.toArray();
        return new WholeSpace(
                system,
                model.basis(),
                model.space().nodeCount(),
                new Scales(model),
                supports.nodes(),
                supports.nodes().stream()
                        .map(held -> new NodeCondition(held.node(), held.free().toArray(), none, none))
                        .toList());
    }

    @Override
    public int node(int face) {
        return basis.pivot(face);
    }

    @Override
    public Forces load(StepLoads loads, double[] x) {
        for (int k = 0; k < heldNodes.size(); k++) {
            HeldNode held = heldNodes.get(k);
            Nodal.set(
                    x, held.node(), held.free().times(Nodal.get(x, held.node())).plus(loads.displacement(k)));
        }
        return new Forces(
                loads.vector().forces(),
                loads.share(),
                loads.share() * loads.vector().gross(),
                0);
    }

    @Override
    public double[] expand(StepLoads loads, double[] x) {
        return x;
    }

    /** The load minus A x, without fluid pressures. */
    public double[] unbalanced(StepLoads loads, double[] x) {
        double[] forces = new double[x.length];
        if (Arrays.stream(x).anyMatch(value -> value != 0)) {
            system.multiply(x, forces);
        }
        double[] load = loads.vector().forces();
        for (int i = 0; i < forces.length; i++) {
            forces[i] = loads.share() * load[i] - forces[i];
        }
        return forces;
    }
}
