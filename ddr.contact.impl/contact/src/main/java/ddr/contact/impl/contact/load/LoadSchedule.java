package ddr.contact.impl.contact.load;

import ddr.contact.api.InputException;
import ddr.contact.api.Vector3;
import ddr.contact.api.Workers;
import ddr.contact.api.discretisation.CellKernel;
import ddr.contact.api.discretisation.LoadRule;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.ScalarField;
import ddr.contact.api.solver.Pressures;
import ddr.contact.impl.contact.discrete.Condensation;
import ddr.contact.impl.contact.discrete.DiscreteModel;
import ddr.contact.impl.contact.support.Supports;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A problem's loads as a function of time. What does not depend on time is computed once. */
public final class LoadSchedule {
    private final DiscreteModel model;
    private final Supports supports;
    private final CellLoads cells;
    private final Condensation condensation;
    private final boolean steady;
    private @Nullable OwnLoads own;
    private @Nullable LoadVector unbalanced;
    private Vector3 @Nullable [] steadyDisplacements;

    public LoadSchedule(DiscreteModel model, Supports supports, Condensation condensation, LoadRule rule) {
        this.model = model;
        this.supports = supports;
        this.condensation = condensation;
        cells = new CellLoads(model, rule);
        steady = cells.isSteady();
    }

    public CellLoads cells() {
        return cells;
    }

    /**
     * Evaluates what is prescribed.
     *
     * @throws InputException if a value is out of range
     */
    public PrescribedValues prescribed(double time, Pressures pressures) {
        Vector3[] displacements = steadyDisplacements == null ? supports.displacements(time) : steadyDisplacements;
        steadyDisplacements = supports.isSteady() ? displacements : null;
        double[] onFaces = new double[model.split().fractureFaceCount()];
        Arrays.setAll(onFaces, face -> fluidPressure(face, time, pressures));
        return new PrescribedValues(displacements, onFaces);
    }

    /** To be called after assembly. */
    public StepLoads at(double time, Pressures pressures, Workers workers) {
        requireCount(pressures.cellCount(), model.mesh().cellCount(), "cells");
        requireCount(pressures.faceCount(), model.split().fractureFaceCount(), "fracture faces");
        BitSet replaced = new BitSet();
        IntStream.range(0, pressures.cellCount())
                .filter(cell -> !Double.isNaN(pressures.inCell(cell)))
                .forEach(replaced::set);
        if (own == null || !own.replaced.equals(replaced) || (!steady && own.time != time)) {
            own = new OwnLoads(time, replaced, integrate(time, replaced, workers));
        }
        LoadVector vector = own.vector;
        if (!replaced.isEmpty()) {
            vector = new LoadVector(
                    model,
                    condensation,
                    workers,
                    (kernel, cell, load) -> cells.integratePressure(kernel, cell, pressures.inCell(cell), load));
            vector.add(own.vector);
        }
        return new StepLoads(time, pressures, prescribed(time, pressures), vector, 1);
    }

    /** The loads a share of the way from one step to the next. Pressures that were given change linearly. */
    public StepLoads between(StepLoads from, StepLoads to, double share, Workers workers) {
        double[] inCells = new double[to.pressures().cellCount()];
        Arrays.setAll(
                inCells,
                cell -> (1 - share) * porePressure(cell, from)
                        + share * to.pressures().inCell(cell));
        double[] onFaces = new double[to.pressures().faceCount()];
        Arrays.setAll(
                onFaces,
                face -> (1 - share) * from.fluidPressure(face)
                        + share * to.pressures().onFace(face));
        return at(
                to.time() - (1 - share) * (to.time() - from.time()),
                Pressures.NONE.withCells(inCells).withFaces(onFaces),
                workers);
    }

    /** Integrates the loads of some steps only to find those that are not numbers. */
    public void check(List<Double> times, Workers workers) {
        for (double time : steady ? times.stream().limit(1).toList() : times) {
            workers.forRange(model.mesh().cellCount(), (worker, from, to) -> {
                CellKernel kernel = model.space().newKernel();
                double[] load = new double[model.largestCellSize()];
                for (int cell = from; cell < to; cell++) {
                    cells.integrate(kernel, cell, time, Pressures.NONE, load);
                }
            });
        }
    }

    /** The problem's own loads, without its pore pressure in the cells where the caller replaces that. A coupling needs them again and again. */
    private record OwnLoads(double time, BitSet replaced, LoadVector vector) {}

    private LoadVector integrate(double time, BitSet replaced, Workers workers) {
        double[] none = new double[replaced.isEmpty() ? 0 : model.mesh().cellCount()];
        Arrays.setAll(none, cell -> replaced.get(cell) ? 0 : Double.NaN);
        LoadVector vector = sum(time, Pressures.NONE.withCells(none), workers);
        if (model.problem().isBalanced()) {
            if (unbalanced == null) {
                // A change of pore pressure is no part of the initial state, even if it is there from the start.
                Pressures unchanged =
                        Pressures.NONE.withCells(new double[model.mesh().cellCount()]);
                unbalanced = sum(model.startTime(), unchanged, workers);
                new InitialState(model).keepUnbalanced(unbalanced.forces(), supports);
            }
            vector.balance(unbalanced);
        }
        return vector;
    }

    private LoadVector sum(double time, Pressures pressures, Workers workers) {
        LoadVector vector = new LoadVector(
                model,
                condensation,
                workers,
                (kernel, cell, load) -> cells.integrate(kernel, cell, time, pressures, load));
        new InitialState(model).addSmoothing(vector.forces());
        return vector;
    }

    private double porePressure(int cell, StepLoads loads) {
        if (!Double.isNaN(loads.pressures().inCell(cell))) {
            return loads.pressures().inCell(cell);
        }
        Vector3 at = model.mesh().cellCentre(cell);
        return model.material(cell)
                .porePressureChange()
                .map(field -> field.at(at.x(), at.y(), at.z(), loads.time()))
                .orElse(0.0);
    }

    private double fluidPressure(int face, double time, Pressures pressures) {
        double pressure = Double.isNaN(pressures.onFace(face)) ? ownPressure(face, time) : pressures.onFace(face);
        if (!Double.isFinite(pressure)) {
            throw new InputException(
                    model.place(face, time) + "The fluid pressure is " + pressure + "; give a finite value.");
        }
        return pressure;
    }

    /** Beyond the second order, the value at a face's centre would be the largest error, so a rule of degree 2 gives the mean. */
    private double ownPressure(int index, double time) {
        Mesh mesh = model.mesh();
        int face = model.split().fractureFace(index);
        ScalarField field = model.fracture(index).fluidPressure();
        ToDoubleFunction<Vector3> value = at -> field.at(at.x(), at.y(), at.z(), time);
        Vector3 centre = mesh.faceCentre(face);
        if (model.order() <= 2 || field.isUniform() || mesh.faceVertices().size(face) > 3) {
            return value.applyAsDouble(centre);
        }
        return IntStream.range(0, 3)
                        .mapToObj(
                                k -> centre.plus(mesh.vertex(mesh.faceVertices().get(face, k)))
                                        .times(0.5))
                        .mapToDouble(value)
                        .sum()
                / 3;
    }

    private static void requireCount(int given, int needed, String what) {
        if (given != 0 && given != needed) {
            throw new InputException("There are pressures for " + given + " " + what + ", but the mesh has " + needed
                    + ". Give one for each.");
        }
    }
}
