package ddr.contact.impl.flow.stepping;

import ddr.contact.api.solver.FaceResult;
import ddr.contact.impl.flow.space.FlowModel;
import ddr.contact.impl.flow.space.PlacedWell;
import ddr.contact.impl.flow.space.RateIntegral;
import ddr.contact.impl.linear.scalar.ScalarSystem;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The balance of fluid at every node over one sub-step, and the latest solution of it. */
final class FlowEquations {
    private static final int MOST_ROUNDS = 60;
    /** The cubic law follows the openings by this power of their ratio, until that is within {@link #NEAR} of 1. */
    private static final double APERTURE_DAMPING = 0.3;

    private static final double NEAR = 0.1;
    /** A rate is sampled at least this often between two reported times. */
    private static final int PANELS = 2000;

    private final FlowModel model;
    private final Joints joints;
    private final ScalarSystem system;
    private final FlowState start;
    private final Bdf2 step;
    private final double[] fed;
    private final double[] totals;
    private final double[] changes;
    private final double[] contents;
    private double[] apertures;
    private double[] conductances = {};

    /** Takes the length of the interval between the reported times around it. */
    FlowEquations(FlowModel model, Joints joints, ScalarSystem system, FlowState start, Bdf2 step, double interval) {
        this.model = model;
        this.joints = joints;
        this.system = system;
        this.start = start;
        this.step = step;
        changes = start.changes().clone();
        contents = new double[model.nodes.volumeCount()];
        apertures = start.apertures();
        fed = new double[changes.length];
        totals = start.totals().clone();
        int panels = 2 + (int) (PANELS * (step.to() - step.from()) / interval);
        for (int k = 0; k < model.wells.size(); k++) {
            PlacedWell well = model.wells.get(k);
            if (well.well.isByRate()) {
                double volume = RateIntegral.of(well::scheduled, step.from(), step.to(), panels);
                well.feed(volume, fed);
                totals[k] += volume;
            }
        }
        totals[model.wells.size()] -= model.boundaries.feed(step.from(), step.to(), panels, fed);
        model.hold(step.to(), changes);
    }

    /**
     * Solves with a local model of how the rock would follow.
     *
     * @param before the fracture faces at the start of the sub-step
     * @param allowed the error of pressure that will do
     * @param reduction the share of the correction that will do
     */
    void solve(Deformation deformation, List<FaceResult> before, double allowed, double reduction)
            throws CouplingFailure {
        OpeningModel openings = new OpeningModel(joints, deformation, before);
        IntToDoubleFunction rises =
                index -> changes[model.nodes.ofFracture(index)] - deformation.loads()[model.nodes.ofFracture(index)];
        // Near the end the cubic law takes contact's own openings, so that the result does not depend on the iterations
        // before.
        double[] exact = openings.apertures(index -> 0);
        double[] lagging = apertures;
        apertures = IntStream.range(0, exact.length)
                .mapToDouble(index -> isNear(exact[index], lagging[index]) ? exact[index] : lagging[index])
                .toArray();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            if (!correct(deformation, openings, allowed, reduction)) {
                throw new CouplingFailure(
                        "The equations of flow have no solution that rounding leaves intact. Look for a permeability, storage or well that is off by many orders.");
            }
            boolean changed = openings.follow(rises);
            double[] wanted = openings.apertures(rises);
            boolean near = Arrays.stream(joints.conducting)
                    .allMatch(index ->
                            !joints.faces.get(index).followsCubicLaw() || isNear(wanted[index], apertures[index]));
            if (!changed && near) {
                break;
            }
            Arrays.stream(joints.conducting)
                    .forEach(index -> apertures[index] *= Math.pow(wanted[index] / apertures[index], APERTURE_DAMPING));
        }
    }

    double[] loads() {
        return model.loads(changes);
    }

    /** Returns the volume that the local model has put where the rock has no room for it, over all that wells have moved. */
    double imbalance(Deformation deformation) {
        double[] moved = state(deformation).totals();
        double gross =
                Arrays.stream(moved, 0, model.wells.size()).map(Math::abs).sum();
        return gross == 0
                ? 0
                : Math.abs(Arrays.stream(NodeValues.minus(contents, new Contents(model).of(changes, deformation)))
                                .sum())
                        / gross;
    }

    /** The state keeps the local model's contents, so that the next sub-step makes up for what is left over. */
    FlowState state(Deformation deformation) {
        double[] gains = new double[changes.length];
        Arrays.setAll(
                gains, node -> (node < contents.length ? contents[node] - start.contents()[node] : 0) - fed[node]);
        double[] totalGains = new double[totals.length];
        for (int k = 0; k < model.wells.size(); k++) {
            PlacedWell well = model.wells.get(k);
            totalGains[k] = well.well.isByRate() ? 0 : step.gain(start.totalGains()[k], outflow(well.node));
        }
        totalGains[totals.length - 1] =
                step.gain(start.totalGains()[totals.length - 1], model.boundaries.drainage(this::outflow));
        double[] sums = new double[totals.length];
        Arrays.setAll(sums, k -> totals[k] + totalGains[k]);
        return new FlowState(
                step.to(),
                changes.clone(),
                deformation.loads(),
                contents.clone(),
                gains,
                apertures.clone(),
                sums,
                totalGains,
                start.initialContent(),
                start.pace());
    }

    /** One step of Newton's method. */
    private boolean correct(Deformation deformation, OpeningModel openings, double allowed, double reduction) {
        double[] slopes = new double[changes.length];
        new Contents(model).model(changes, deformation, openings, contents, slopes);
        conductances = model.network.conductances(model.transmissivities(apertures));
        double[] residual = new double[changes.length];
        Arrays.setAll(
                residual,
                node -> (fed[node]
                                        + step.memory() * start.gains()[node]
                                        - (node < contents.length ? contents[node] - start.contents()[node] : 0))
                                / step.span()
                        - outflow(node));
        system.set(
                conductances,
                Arrays.stream(slopes).map(slope -> slope / step.span()).toArray());
        double[] correction = new double[changes.length];
        boolean solved =
                system.addSolution(residual, correction, allowed, reduction).isPresent();
        Arrays.setAll(changes, node -> changes[node] + correction[node]);
        Arrays.setAll(contents, node -> contents[node] + slopes[node] * correction[node]);
        return solved && Double.isFinite(NodeValues.norm(changes));
    }

    private double outflow(int node) {
        return model.network.outflow(node, conductances, model.nodes.initialPotentials(), changes);
    }

    private static boolean isNear(double aperture, double other) {
        return Math.abs(aperture - other) <= NEAR * other;
    }
}
