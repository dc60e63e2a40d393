package ddr.contact.impl.contact;

import ddr.contact.api.Monitor;
import ddr.contact.api.Workers;
import ddr.contact.api.discretisation.CellKernel;
import ddr.contact.api.discretisation.Discretisation;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.SolveOptions;
import java.util.List;

/** Everything about a solve that is known, and checked, before assembly. */
record Setup(
        Model model,
        Supports supports,
        Stability stability,
        CellLoads cellLoads,
        Stiffness stiffness,
        SolveOptions options) {
    /** The vectors of Newton's method, with its saved copies and the load. */
    private static final int VECTORS = 10;

    static Setup of(Problem problem, Discretisation scheme, SolveOptions options, Monitor monitor) {
        Model model = new Model(problem, scheme, monitor);
        Supports supports = new Supports(model);
        for (double time : problem.times()) {
            monitor.checkCancelled();
            Conditions.check(model, supports, time);
        }
        Stability stability = new Stability(model, supports);
        monitor.checkCancelled();
        return new Setup(
                model, supports, stability, new CellLoads(model, options.load()), new Stiffness(model), options);
    }

    /** To be called after assembly. */
    Loading loading(double time, Workers workers) {
        return new Loading(
                time,
                new Conditions(model, supports, time),
                new Load(model, cellLoads, stiffness.condensation(), time, workers),
                1);
    }

    /** Integrates the loads of some steps only to find those that are not numbers. */
    void checkLoads(List<Double> times, Workers workers) {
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
    long memory() {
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
