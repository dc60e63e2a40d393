package ddr.contact.impl.contact.newton;

import ddr.contact.api.linear.CondensedSystem;
import ddr.contact.api.linear.LinearSystem;
import ddr.contact.impl.contact.discrete.Scales;
import ddr.contact.impl.contact.load.StepLoads;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The fracture faces alone, with the rock condensed onto them. The rock is then always in equilibrium. */
public final class FractureSpace implements NodeSpace {
    private final WholeSpace whole;
    private final CondensedSystem system;
    private final int[] nodes;
    private final Scales scales;
    private @Nullable Loaded loaded;

    public FractureSpace(WholeSpace whole, CondensedSystem system) {
        this.whole = whole;
        this.system = system;
        nodes = whole.basis().pivots();
        scales = whole.scales().of(nodes);
    }

    @Override
    public LinearSystem system() {
        return system;
    }

    @Override
    public int nodeCount() {
        return nodes.length;
    }

    @Override
    public int node(int face) {
        return face;
    }

    @Override
    public Scales scales() {
        return scales;
    }

    @Override
    public Forces load(StepLoads loads, double[] x) {
        return condense(loads).forces;
    }

    @Override
    public double[] expand(StepLoads loads, double[] x) {
        double[] prescribed = condense(loads).prescribed;
        double[] all = new double[prescribed.length];
        system.recover(x, all);
        for (int i = 0; i < all.length; i++) {
            all[i] += prescribed[i];
        }
        return all;
    }

    @Override
    public double[] expandChange(double[] x) {
        double[] all = new double[3 * whole.nodeCount()];
        loaded = null;
        system.load(all, new double[x.length]);
        system.recover(x, all);
        return all;
    }

    /** The jumps among the values of all nodes. */
    public double[] restrict(double[] all) {
        double[] x = new double[3 * nodes.length];
        Arrays.setAll(x, i -> all[3 * nodes[i / 3] + i % 3]);
        return x;
    }

    private Loaded condense(StepLoads loads) {
        if (loaded == null || !loaded.loads.loadRockLike(loads)) {
            loaded = null;
            double[] prescribed = new double[3 * whole.nodeCount()];
            double gross = whole.load(loads, prescribed).gross();
            double[] values = new double[3 * nodes.length];
            system.load(whole.unbalanced(loads, prescribed), values);
            double cancelling = Arrays.stream(prescribed).allMatch(value -> value == 0)
                    ? 0
                    : ResidualMeasure.cancelling(whole, prescribed);
            loaded = new Loaded(
                    loads,
                    prescribed,
                    new Forces(values, 1, Math.hypot(gross, Math.sqrt(scales.squared(values))), cancelling));
        }
        return loaded;
    }

    private record Loaded(StepLoads loads, double[] prescribed, Forces forces) {}
}
