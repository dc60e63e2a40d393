package ddr.contact.impl.accuracy.refine;

import ddr.contact.api.Monitor;
import ddr.contact.api.model.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Halves the cells with the largest errors, again and again, by a forecast of what each cut gains. So one solve serves several levels. */
public final class Marking {
    /** Each pass takes the worst cells that hold this share of the error (D&ouml;rfler, 1996). */
    private static final double BULK = 0.2;

    /** A forecast grows stale, so the cells multiply by no more than this before the next solve. */
    private static final double MOST_GROWTH = 2.5;

    /** Between two meshes that are nearly the same, a change would say nothing of the error. */
    private static final double LEAST_GROWTH = 1.4;

    private static final int MOST_PASSES = 40;

    private final Subdivision parts;
    private final Halving halving;
    private final Monitor monitor;
    private final List<Double> errors = new ArrayList<>();

    /** What is left of the error of a cell that is halved: where the solution is smooth, and at a rim. */
    private final double smoothGain;

    private final double rimGain;

    /** Takes the error in each of the problem's cells, and the axis that {@link Slabs} has found. */
    public Marking(Problem problem, double[] indicator, int order, OptionalInt slab, Monitor monitor) {
        parts = Rims.subdivision(problem);
        halving = Halving.of(parts, slab);
        this.monitor = monitor;
        Arrays.stream(indicator).forEach(errors::add);
        double shrink = Math.pow(0.5, slab.isPresent() ? 1.0 / 2 : 1.0 / 3);
        smoothGain = Math.pow(shrink, 1.5 * order);
        rimGain = shrink;
    }

    /** Returns a mesh on which the error should be this share of what it is. */
    public FinerMesh refine(double share) {
        double goal = share * total();
        for (int pass = 0; pass < MOST_PASSES && growth() < (total() > goal ? MOST_GROWTH : LEAST_GROWTH); pass++) {
            double bulk = BULK * total();
            for (int cell : IntStream.range(0, errors.size())
                    .boxed()
                    .sorted(Comparator.comparingDouble(cell -> -errors.get(cell)))
                    .toList()) {
                bulk -= errors.get(cell);
                halve(cell);
                if (bulk <= 0) {
                    break;
                }
            }
            for (int count = 0; count < errors.size(); ) {
                count = errors.size();
                for (int cell = 0; cell < errors.size(); cell++) {
                    while (halving.mustFollow(cell)) {
                        halve(cell);
                    }
                }
            }
        }
        return FinerMesh.of(parts, monitor);
    }

    private void halve(int cell) {
        monitor.checkCancelled();
        double error = errors.get(cell);
        if (!halving.halve(cell)) {
            errors.set(cell, 0.0);
            return;
        }
        boolean first = Rims.touchesRim(parts, cell);
        boolean second = Rims.touchesRim(parts, errors.size());
        double left = error * (first || second ? rimGain : smoothGain);
        double share = first == second ? 0.5 : first ? 0.85 : 0.15;
        errors.set(cell, share * left);
        errors.add((1 - share) * left);
    }

    private double growth() {
        return errors.size() / (double) parts.mesh.cellCount();
    }

    private double total() {
        return errors.stream().mapToDouble(error -> error).sum();
    }
}
