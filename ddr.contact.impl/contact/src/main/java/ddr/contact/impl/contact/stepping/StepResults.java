package ddr.contact.impl.contact.stepping;

import ddr.contact.api.Vector3;
import ddr.contact.api.Workers;
import ddr.contact.api.discretisation.CellKernel;
import ddr.contact.api.model.Stress;
import ddr.contact.api.model.StressField;
import ddr.contact.impl.contact.discrete.DiscreteModel;
import ddr.contact.impl.contact.load.StepLoads;
import ddr.contact.impl.contact.newton.NodeSpace;
import ddr.contact.impl.contact.newton.WholeSpace;
import java.util.List;
import java.util.Optional;

/** Turns a solved state into the results in the rock. */
final class StepResults {
    private final Setup setup;
    private final DiscreteModel model;
    private final SolvedState state;
    private final StepLoads loads;
    private final double[] all;
    private final CellFields fields;

    StepResults(Setup setup, SolvedState state, NodeSpace space, Workers workers) {
        this.setup = setup;
        this.state = state;
        loads = state.loads();
        model = setup.model();
        all = space.expand(loads, state.x());
        fields = new CellFields(setup, all, loads.vector()::copyInterior, workers);
    }

    RockResults rock(WholeSpace whole) {
        return new RockResults(
                loads,
                state.x(),
                fields.vertexDisplacements(),
                stresses(),
                setup.supports().reactions(whole.unbalanced(loads, all)),
                setup.options().reconstruction() ? List.of(fields.displacement(), fields.jump()) : List.of());
    }

    double[] volumeStrains() {
        double[] strains = new double[model.mesh().cellCount()];
        fields.forEachGradient((kernel, gradient, cell) -> strains[cell] = gradient[0] + gradient[4] + gradient[8]);
        return strains;
    }

    private double[] stresses() {
        double[] stresses = new double[6 * model.mesh().cellCount()];
        fields.forEachGradient((kernel, gradient, cell) -> writeStress(kernel, cell, gradient, stresses));
        return stresses;
    }

    private void writeStress(CellKernel kernel, int cell, double[] gradient, double[] stresses) {
        Vector3 centre = model.mesh().cellCentre(cell);
        Optional<StressField> field = setup.loads().cells().givenStress(cell, loads.pressures());
        Stress given = field.map(stress -> kernel.meanStress(stress, loads.time())
                        .orElseGet(() -> stress.at(centre.x(), centre.y(), centre.z(), loads.time())))
                .orElse(Stress.ZERO);
        Stress elastic = model.elasticity(cell).stress(gradient);
        stresses[6 * cell] = given.xx() + elastic.xx();
        stresses[6 * cell + 1] = given.yy() + elastic.yy();
        stresses[6 * cell + 2] = given.zz() + elastic.zz();
        stresses[6 * cell + 3] = given.xy() + elastic.xy();
        stresses[6 * cell + 4] = given.xz() + elastic.xz();
        stresses[6 * cell + 5] = given.yz() + elastic.yz();
    }
}
