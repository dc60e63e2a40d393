package ddr.contact.impl.contact.newton;

import ddr.contact.api.linear.LinearSystem;
import ddr.contact.api.linear.NodeCondition;
import ddr.contact.impl.contact.discrete.Scales;
import ddr.contact.impl.contact.load.StepLoads;
import ddr.contact.impl.contact.support.HeldNode;
import java.util.List;

/** The nodes on which Newton's method iterates: all of them, or the fracture faces alone. */
public interface NodeSpace {
    LinearSystem system();

    int nodeCount();

    /** The node that holds a face's mean jump. */
    int node(int face);

    Scales scales();

    default List<HeldNode> heldNodes() {
        return List.of();
    }

    /** What holds {@link #heldNodes}, for a linear solver. */
    default List<NodeCondition> supports() {
        return List.of();
    }

    /** Writes the prescribed displacements into x, and returns the nodal forces but for those of fluid pressure. */
    Forces load(StepLoads loads, double[] x);

    /** The values of all the model's nodes. The caller must not change them. */
    double[] expand(StepLoads loads, double[] x);

    /** The same for a change of the values under no change of the loads on the rock. */
    default double[] expandChange(double[] x) {
        return x;
    }

    /**
     * A right side.
     *
     * @param share the factor on the values
     * @param gross its size as stresses, before neighbouring terms cancel
     * @param cancelling the size of the terms that cancelled in forming it
     */
    record Forces(double[] values, double share, double gross, double cancelling) {}
}
