package ddr.contact.impl.linear.krylov;

import ddr.contact.impl.linear.sparse.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Improves a solution along one preconditioned direction after another, each made orthogonal to those before. For a symmetric system
 * this is flexible conjugate gradients, which needs the last direction only. Otherwise it is the generalised conjugate residual
 * method, which gives the iterates of flexible GMRES and starts afresh when its window of directions is full.
 */
public final class Krylov {
    /** A step that leaves more of the residual than this would be nearly repeated by the next, if that began from the residual too. */
    private static final double STAGNATION = 0.95;

    private static final double CANCELLED = 1e-3;

    private final int length;
    private final int window;
    private final Vectors vectors;
    private final List<Direction> directions = new ArrayList<>();
    private boolean symmetric;
    private int steps;
    private double norm;
    private boolean stagnant;

    public Krylov(int length, int window, Vectors vectors) {
        this.length = length;
        this.window = window;
        this.vectors = vectors;
    }

    /** Forgets all directions, and returns the norm of the residual. */
    public double start(boolean symmetricSystem, double[] residual) {
        symmetric = symmetricSystem;
        steps = 0;
        stagnant = false;
        norm = Math.sqrt(vectors.dot(residual, residual));
        return norm;
    }

    /**
     * Updates the solution and its residual, and returns the residual's norm. After a breakdown it changes nothing and returns NaN.
     *
     * @param slack how far this step may take the updated residual from the true one
     */
    public double step(Preconditioner preconditioner, double slack, double[] x, double[] residual) {
        if (!symmetric && steps == window) {
            steps = 0;
        }
        Direction next = direction(symmetric ? steps % 2 : steps);
        if (stagnant && steps > 0) {
            Direction last = direction(steps - 1);
            preconditioner.apply(last.image, Math.sqrt(last.weight), 0, next.motion, next.image);
        } else {
            preconditioner.apply(residual, norm, slack / norm, next.motion, next.image);
        }
        if (symmetric && steps > 0) {
            Direction old = direction((steps - 1) % 2);
            double overlap = vectors.dot(old.motion, next.image) / old.weight;
            vectors.addBoth(-overlap, old.motion, next.motion, -overlap, old.image, next.image);
        }
        next.weight = symmetric ? vectors.dot(next.motion, next.image) : orthogonalise(next);
        double stride = vectors.dot(test(next), residual) / next.weight;
        if (!(next.weight > 0) || !Double.isFinite(next.weight) || !Double.isFinite(stride)) {
            return Double.NaN;
        }
        double previous = norm;
        norm = Math.sqrt(vectors.addBoth(stride, next.motion, x, -stride, next.image, residual));
        stagnant = !symmetric && norm > STAGNATION * previous;
        steps++;
        return norm;
    }

    /** Minimises the residual along given directions, which an unsymmetric solve then keeps orthogonal to. Returns its norm. */
    double tryDirections(List<Preconditioner> given, double wanted, double[] x, double[] residual) {
        boolean symmetricSystem = symmetric;
        symmetric = false;
        for (int k = 0; k < given.size() && norm > wanted; k++) {
            step(given.get(k), 0, x, residual);
            stagnant = false;
        }
        return symmetricSystem ? start(true, residual) : norm;
    }

    /** Classical Gram-Schmidt reads each old vector once, and is repeated where it cancels much. Returns the squared length that is left. */
    private double orthogonalise(Direction next) {
        List<double[]> images = directions.subList(0, steps + 1).stream()
                .map(direction -> direction.image)
                .toList();
        List<double[]> motions = directions.subList(0, steps).stream()
                .map(direction -> direction.motion)
                .toList();
        for (int pass = 1; ; pass++) {
            double[] factors = vectors.dots(images, next.image);
            double before = factors[steps];
            if (steps == 0) {
                return before;
            }
            Arrays.setAll(factors, k -> k < steps ? -factors[k] / directions.get(k).weight : 0);
            vectors.addAll(factors, motions, next.motion);
            double after = vectors.addAll(factors, images.subList(0, steps), next.image);
            if (pass == 2 || !(after < CANCELLED * before)) {
                return after;
            }
        }
    }

    /** Returns the vector to which later residuals are orthogonal. */
    private double[] test(Direction direction) {
        return symmetric ? direction.motion : direction.image;
    }

    private Direction direction(int index) {
        if (index == directions.size()) {
            directions.add(new Direction(length));
        }
        return directions.get(index);
    }

    /** A change of the solution, and the matrix times it. */
    private static final class Direction {
        final double[] motion;
        final double[] image;
        double weight;

        Direction(int length) {
            motion = new double[length];
            image = new double[length];
        }
    }
}
