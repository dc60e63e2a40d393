package ddr.contact.impl.contact.stepping;

import ddr.contact.api.Monitor;
import ddr.contact.api.Workers;
import ddr.contact.api.discretisation.CellKernel;
import ddr.contact.api.discretisation.Discretisation;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.impl.contact.discrete.DiscreteModel;
import ddr.contact.impl.contact.discrete.Stiffness;
import ddr.contact.impl.contact.load.CellLoads;
import ddr.contact.impl.contact.load.LoadVector;
import ddr.contact.impl.contact.load.PrescribedValues;
import ddr.contact.impl.contact.load.StepLoads;
import ddr.contact.impl.contact.support.Stability;
import ddr.contact.impl.contact.support.Supports;
import java.util.List;

/** Everything about a solve that is known, and checked, before assembly. */
public record Setup(
        DiscreteModel model,
        Supports supports,
        Stability stability,
        CellLoads cellLoads,
        Stiffness stiffness,
        SolveOptions options) {
    /** The vectors of Newton's method, with its saved copies and the load. */
    private static final int VECTORS = 10;

    public static Setup of(Problem problem, Discretisation scheme, SolveOptions options, Monitor monitor) {
        DiscreteModel model = new DiscreteModel(problem, scheme, monitor);
        Supports supports = new Supports(model);
        for (double time : problem.times()) {
            monitor.checkCancelled();
            PrescribedValues.check(model, supports, time);
        }
        Stability stability = new Stability(model, supports);
        monitor.checkCancelled();
        return new Setup(
                model, supports, stability, new CellLoads(model, options.load()), new Stiffness(model), options);
    }

    /** To be called after assembly. */
    StepLoads loading(double time, Workers workers) {
        return new StepLoads(
                time,
                new PrescribedValues(model, supports, time),
                new LoadVector(model, cellLoads, stiffness.condensation(), time, workers),
                1);
    }

    /** Integrates the loads of some steps only to find those that are not numbers. */
    public void checkLoads(List<Double> times, Workers workers) {
        for (double time : times) {
            workers.forRange(model.mesh().cellCount(), (worker, from, to) -> {
                CellKernel kernel = model.space().newKernel();
                double[] load = new double[model.largestCellSize()];
                for (int cell = from; cell < to; cell++) {
                    cellLoads.integrate(kernel, cell, time, load);
                }
            });
        }
    }

    /** About how many bytes the mesh, the iterations and the results take; the linear solver's come on top. */
    public long memory() {
        long cells = model.mesh().cellCount();
        long localNodes = model.space().cellNodes().start((int) cells);
        long interior = model.space().interiorNodeCount();
        long topology = 24L * model.mesh().cellEdges().start((int) cells)
                + 120L * model.mesh().faceCount()
                + 8 * localNodes;
        long condensation = 72 * interior * (localNodes + (interior + 1) * cells);
        long vectors = (24L * VECTORS + 80) * model.space().nodeCount();
        long step = (options.reconstruction() ? 288 : 48) * cells
                + 24L * model.split().vertexCount()
                + 200L * model.split().fractureFaceCount();
        return topology
                + condensation
                + vectors
                + step * model.problem().times().size();
    }
}
