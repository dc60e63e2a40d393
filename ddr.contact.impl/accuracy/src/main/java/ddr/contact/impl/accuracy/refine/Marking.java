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
    private static final double MOST_GROWTH = 4;

    /** Between two meshes that are nearly the same, a change would say nothing of the error. */
    private static final double LEAST_GROWTH = 1.4;

    private static final int MOST_PASSES = 100;

    private final Problem problem;
    private final Subdivision parts;
    private final Halving halving;
    private final Monitor monitor;
    private final List<Double> inRock = new ArrayList<>();

    /** The error of each fracture face of the first cells. */
    private final double[] perFace;

    /** What is left of the error of a cell that is halved, where the solution is smooth and at a rim, and of a face's in each of its halves. */
    private final double smoothGain;

    private final double rimGain;
    private final double faceGain;

    /** Takes the error in each of the problem's cells, and the axis that {@link Slabs} has found. */
    public Marking(Problem problem, CellErrors errors, int order, OptionalInt slab, Monitor monitor) {
        this.problem = problem;
        parts = Rims.subdivision(problem);
        halving = Halving.of(parts, slab);
        this.monitor = monitor;
        Arrays.stream(errors.inRock()).forEach(inRock::add);
        double shrink = Math.pow(0.5, slab.isPresent() ? 1.0 / 2 : 1.0 / 3);
        smoothGain = Math.pow(shrink, order + 1);
        // At a rim the error of a mean traction falls only as the root of the size. In a slab that can be followed with
        // few cells.
        rimGain = slab.isPresent() ? Math.sqrt(shrink) : shrink;
        faceGain = slab.isPresent() ? 1.0 / 8 : 1.0 / 4;
        perFace = new double[inRock.size()];
        Arrays.setAll(perFace, cell -> errors.onFractures()[cell] / Math.max(1, fractureShare(cell)));
    }

    /** Returns a mesh on which the error should be this share of what it is. */
    public FinerMesh refine(double share) {
        double[] errors = errors();
        double goal = share * Arrays.stream(errors).sum();
        for (int pass = 0;
                pass < MOST_PASSES && growth() < (Arrays.stream(errors).sum() > goal ? MOST_GROWTH : LEAST_GROWTH);
                pass++) {
            halveWorst(errors);
            for (int count = 0; count < inRock.size(); ) {
                count = inRock.size();
                for (int cell = 0; cell < inRock.size(); cell++) {
                    while (halving.mustFollow(cell)) {
                        halve(cell);
                    }
                }
            }
            errors = errors();
        }
        return FinerMesh.of(parts, monitor);
    }

    private void halveWorst(double[] errors) {
        double bulk = BULK * Arrays.stream(errors).sum();
        List<Subdivision.Part> before = List.copyOf(parts.cells);
        for (int cell : IntStream.range(0, errors.length)
                .boxed()
                .sorted(Comparator.comparingDouble(cell -> -errors[cell]))
                .toList()) {
            if (parts.cells.get(cell).equals(before.get(cell))) {
                halve(cell);
            }
            bulk -= errors[cell];
            if (bulk <= 0) {
                break;
            }
        }
    }

    private void halve(int cell) {
        monitor.checkCancelled();
        if (!halving.halve(cell, this::forecast)) {
            inRock.set(cell, 0.0);
            perFace[parts.cells.get(cell).origin()] = 0;
        }
    }

    private void forecast(int halved) {
        boolean first = Rims.touchesRim(parts, halved);
        boolean second = Rims.touchesRim(parts, inRock.size());
        double left = inRock.get(halved) * (first || second ? rimGain : smoothGain);
        double share = first == second ? 0.5 : first ? 0.85 : 0.15;
        inRock.set(halved, share * left);
        inRock.add((1 - share) * left);
    }

    private double[] errors() {
        double[] errors = new double[inRock.size()];
        Arrays.setAll(errors, cell -> {
            double onFaces = perFace[parts.cells.get(cell).origin()];
            return inRock.get(cell) + (onFaces > 0 ? onFaces * fractureShare(cell) : 0);
        });
        return errors;
    }

    /** Returns how many times the error of a whole fracture face a cell's parts of such faces have. */
    private double fractureShare(int cell) {
        double share = 0;
        for (Subdivision.Panel face : parts.faces(cell)) {
            share += face.origin >= 0 && problem.fractureOf(face.origin) >= 0 ? Math.pow(faceGain, face.depth) : 0;
        }
        return share;
    }

    private double growth() {
        return inRock.size() / (double) parts.mesh.cellCount();
    }
}
