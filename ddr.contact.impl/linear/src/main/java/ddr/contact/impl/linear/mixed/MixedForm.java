package ddr.contact.impl.linear.mixed;

import ddr.contact.api.Workers;
import ddr.contact.api.linear.ElementMatrices;
import ddr.contact.impl.linear.assembly.Layout;
import ddr.contact.impl.linear.krylov.Iteration;
import ddr.contact.impl.linear.krylov.Krylov;
import ddr.contact.impl.linear.krylov.NodeConstraints;
import ddr.contact.impl.linear.krylov.Strategy;
import ddr.contact.impl.linear.sparse.SymmetricMatrix;
import ddr.contact.impl.linear.sparse.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Solves A x = b as A0 x + B' p = b with B x = p / R, where A0 is A less its {@link VolumeTerms}. The preconditioner is block triangular:
 * multigrid on A0, and for the pressures a diagonal, as in Stokes flow. Its iterations do not grow with L. While it is open, the matrix
 * holds A0.
 */
public final class MixedForm implements AutoCloseable {
    /** From this ratio of L to G on, about a Poisson's ratio of 0.49, it beats multigrid on A. */
    private static final double WORTHWHILE = 40;

    /** About what B, the inverse of A0 and B' make together. */
    private static final double SCHUR = 1.5 / (2 + VolumeTerms.KEPT);

    /** Products may be off by this share of the wanted residual, which lets most be taken in single precision. */
    private static final double SLACK = 0.01;

    /** A further digit costs a sixth of a solve, and spares Newton's method the steps that errors of pressure would add. */
    private static final double MARGIN = 0.1;

    private static final int WINDOW = 30;
    private static final int PATIENCE = 150;
    private static final double ROUNDING = 1e-14;

    private final SymmetricMatrix matrix;
    private final VolumeTerms terms;
    private final Vectors vectors;
    private final Krylov krylov;
    private final double[] weights;

    /** Forces and displacements, followed by the pressures and their equations. */
    private final double[] residual;

    private final double[] solution;

    private final double[] pressures;
    private final double[] forces;
    private final double[] load;
    private final double[] motion;
    private final double[] image;
    private int steps;
    private boolean stalled;

    public MixedForm(ElementMatrices matrices, Layout layout, SymmetricMatrix matrix, Workers workers) {
        this.matrix = matrix;
        terms = new VolumeTerms(matrices, layout, workers);
        terms.addTo(matrix.lower, -1);
        vectors = new Vectors(workers);
        weights = IntStream.range(0, terms.ratios.length)
                .mapToDouble(row -> terms.size(row) / SCHUR)
                .toArray();
        pressures = new double[weights.length];
        forces = new double[3 * matrix.size()];
        load = new double[forces.length];
        motion = new double[forces.length];
        image = new double[forces.length];
        residual = new double[forces.length + (weights.length + 2) / 3 * 3];
        solution = new double[residual.length];
        krylov = new Krylov(residual.length, Math.min(WINDOW, Iteration.window(residual.length)), vectors);
    }

    public static boolean suits(ElementMatrices matrices) {
        return matrices.incompressibility() >= WORTHWHILE && VolumeTerms.areGiven(matrices);
    }

    /** Tells whether the last run gave up for lack of progress. */
    public boolean stalled() {
        return stalled;
    }

    public int steps() {
        return steps;
    }

    /** Writes A x. */
    public void multiply(double[] x, double[] product) {
        matrix.multiply(x, product);
        terms.changes(x, pressures);
        Arrays.setAll(pressures, row -> terms.ratios[row] * pressures[row]);
        terms.forces(pressures, forces);
        vectors.add(1, forces, product);
    }

    /** As {@link Iteration#run}, with a strategy for A0. */
    public double run(
            Strategy strategy,
            NodeConstraints conditions,
            double[] b,
            double[] x,
            double asked,
            Iteration.Judge judge) {
        double wanted = MARGIN * asked;
        vectors.clear(solution);
        vectors.clear(residual);
        System.arraycopy(b, 0, residual, 0, b.length);
        double first = krylov.start(false, residual);
        double norm = first;
        double milestone = first;
        int milestoneStep = 0;
        for (steps = 0;
                norm > ROUNDING * first
                        && steps - milestoneStep < PATIENCE
                        && !(norm < wanted && residualOfA(conditions) < wanted)
                        && judge.isWorthGoingOn(steps, norm);
                steps++) {
            norm = krylov.step(
                    (right, size, accuracy, guess, product) ->
                            precondition(strategy, conditions, right, size * accuracy, guess, product),
                    SLACK * wanted,
                    solution,
                    residual);
            milestoneStep = norm < milestone / 2 ? steps : milestoneStep;
            milestone = norm < milestone / 2 ? norm : milestone;
        }
        stalled = steps - milestoneStep >= PATIENCE;
        System.arraycopy(solution, 0, x, 0, x.length);
        multiply(x, image);
        conditions.complete(x, image);
        vectors.subtractFrom(b, image);
        double reached = Math.sqrt(vectors.dot(image, image));
        return reached < first || norm < wanted ? reached : giveUp(x);
    }

    /** Puts A back. */
    @Override
    public void close() {
        terms.addTo(matrix.lower, 1);
    }

    private double giveUp(double[] x) {
        vectors.clear(x);
        return Double.POSITIVE_INFINITY;
    }

    private double residualOfA(NodeConstraints conditions) {
        Arrays.setAll(pressures, row -> terms.ratios[row] * residual[forces.length + row] / weights[row]);
        pushOnNodes(conditions);
        vectors.add(1, forces, copyOfNodes(residual));
        return Math.sqrt(vectors.dot(load, load));
    }

    private void precondition(
            Strategy strategy,
            NodeConstraints conditions,
            double[] right,
            double slack,
            double[] guess,
            double[] product) {
        int offset = forces.length;
        for (int row = 0; row < pressures.length; row++) {
            pressures[row] = -right[offset + row] / weights[row] / (1 / terms.ratios[row] + SCHUR);
        }
        System.arraycopy(pressures, 0, guess, offset, pressures.length);
        pushOnNodes(conditions);
        vectors.add(-1, forces, copyOfNodes(right));
        double size = Math.max(Double.MIN_NORMAL, Math.sqrt(vectors.dot(load, load)));
        strategy.apply(load, size, slack / size, motion, image);
        vectors.add(1, forces, image);
        System.arraycopy(motion, 0, guess, 0, offset);
        System.arraycopy(image, 0, product, 0, offset);
        terms.changes(motion, pressures);
        for (int row = 0; row < pressures.length; row++) {
            product[offset + row] = weights[row] * (pressures[row] - guess[offset + row] / terms.ratios[row]);
        }
    }

    private void pushOnNodes(NodeConstraints conditions) {
        terms.forces(pressures, forces);
        conditions.project(forces);
    }

    private double[] copyOfNodes(double[] both) {
        System.arraycopy(both, 0, load, 0, load.length);
        return load;
    }
}
