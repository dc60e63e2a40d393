package ddr.contact.impl.contact.stepping;

import ddr.contact.api.Monitor;
import ddr.contact.api.model.FractureLaw;
import ddr.contact.api.solver.Pressures;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.impl.contact.discrete.DiscreteModel;
import ddr.contact.impl.contact.discrete.Stiffness;
import ddr.contact.impl.contact.face.LawSet;
import ddr.contact.impl.contact.load.LoadSchedule;
import ddr.contact.impl.contact.support.Stability;
import ddr.contact.impl.contact.support.Supports;
import java.util.List;

/** Everything about a problem that is known, and checked, before assembly. */
record Setup(
        DiscreteModel model,
        Supports supports,
        Stability stability,
        LoadSchedule loads,
        LawSet laws,
        Stiffness stiffness,
        SolveOptions options) {
    /** The vectors of Newton's method, with its saved copies and the load. */
    private static final int VECTORS = 11;

    static Setup of(
            DiscreteModel model,
            Stiffness stiffness,
            List<FractureLaw> installed,
            SolveOptions options,
            Monitor monitor) {
        Supports supports = new Supports(model);
        LawSet laws = new LawSet(model, installed, monitor);
        LoadSchedule loads = new LoadSchedule(model, supports, stiffness.condensation(), options.load());
        for (double time : model.problem().times()) {
            monitor.checkCancelled();
            loads.prescribed(time, Pressures.NONE);
            for (int face = 0; face < model.split().fractureFaceCount(); face++) {
                laws.on(face, time);
            }
        }
        Stability stability = new Stability(model, supports);
        monitor.checkCancelled();
        return new Setup(model, supports, stability, loads, laws, stiffness, options);
    }

    /** About how many bytes the mesh, the iterations and so many steps' results take; the linear solver's come on top. */
    long memory(int steps) {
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
        return topology + condensation + vectors + step * steps;
    }
}
