package ddr.contact.impl.flow;

import ddr.contact.api.Monitor;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.ContactSolver;
import ddr.contact.api.solver.FlowSolver;
import ddr.contact.api.solver.ProblemSize;
import ddr.contact.api.solver.Simulation;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.impl.flow.space.FlowModel;
import ddr.contact.impl.flow.stepping.FlowSimulation;
import ddr.contact.impl.flow.stepping.SolidProblem;
import ddr.contact.impl.flow.stepping.WarningLog;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** The service. It holds no state between calls, and cancels its simulations when its bundle stops. */
@Component
public final class HybridFlowSolver implements FlowSolver {
    private volatile boolean stopped;

    @Deactivate
    void stop() {
        stopped = true;
    }

    @Override
    public ProblemSize check(ContactSolver contact, Problem problem, SolveOptions options, Monitor monitor) {
        PlacedProbe.all(problem);
        Optional<FlowModel> model = problem.flow().map(flow -> new FlowModel(problem, monitor));
        ProblemSize solid = contact.check(
                model.map(SolidProblem::of).orElseGet(() -> SolidProblem.of(problem)),
                forContact(problem, options),
                monitor);
        return new ProblemSize(
                solid.unknowns(),
                solid.fractureFaces(),
                solid.bytes() + model.map(FlowModel::bytes).orElse(0L));
    }

    @Override
    public Simulation open(ContactSolver contact, Problem problem, SolveOptions options, Monitor monitor) {
        List<PlacedProbe> probes = PlacedProbe.all(problem);
        Simulation simulation = problem.flow().isPresent()
                ? coupled(contact, problem, options, monitor)
                : contact.open(SolidProblem.of(problem), forContact(problem, options), monitor);
        return probes.isEmpty()
                ? simulation
                : new ProbedSimulation(simulation, problem, probes, options.reconstruction());
    }

    private Simulation coupled(ContactSolver contact, Problem problem, SolveOptions options, Monitor target) {
        WarningLog monitor = new WarningLog(target, () -> stopped);
        FlowModel model = new FlowModel(problem, monitor);
        Simulation solid = contact.open(SolidProblem.of(model), forContact(problem, options), monitor.forContact());
        try {
            return new FlowSimulation(model, solid, options.threads(), monitor);
        } catch (RuntimeException | Error failure) {
            solid.close();
            throw failure;
        }
    }

    private static SolveOptions forContact(Problem problem, SolveOptions options) {
        return options.withReconstruction(
                options.reconstruction() || !problem.probes().isEmpty());
    }
}
