package ddr.contact.impl.accuracy;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.model.Fracture;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.Accuracy;
import ddr.contact.api.solver.AccuracyControl;
import ddr.contact.api.solver.ContactSolver;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.impl.accuracy.estimate.RimEstimate;
import java.util.List;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;

/** The service. It holds no state between calls. */
@Component
public final class RefiningControl implements AccuracyControl {
    /** The error of the solver must be this many times below that of the mesh, or changes between meshes would be noise. */
    private static final double CLEARANCE = 10;

    @Override
    public Accuracy assess(Solution solution, int order) {
        return new Accuracy(OptionalDouble.empty(), RimEstimate.of(solution, order), List.of(), List.of());
    }

    @Override
    public Solution solve(ContactSolver solver, Problem problem, SolveOptions options, double asked, Monitor monitor) {
        if (!(asked > 0 && asked < 1)) {
            throw new InputException(
                    "The accuracy is " + asked + "; give a share between 0 and 1, such as 0.01, or 1%.");
        }
        if (asked < CLEARANCE * options.tolerance()) {
            throw new InputException("An accuracy of " + asked + " cannot be met under the solver's tolerance of "
                    + options.tolerance() + ". Ask for at least ten times that, or lower the tolerance.");
        }
        if (problem.flow().isPresent()) {
            throw new InputException(
                    "The estimate of the error does not cover flow. Leave accuracy out, and compare meshes of two sizes instead.");
        }
        if (problem.fractures().isEmpty()) {
            throw new InputException(
                    "The accuracy is that of the fractures' means, and there is no fracture. Add one, or leave accuracy out.");
        }
        if (problem.fractures().stream().anyMatch(Fracture::isSmooth)) {
            throw new InputException(
                    "Refining keeps a mesh's facets, which would undo smooth = true. Leave accuracy out, and compare meshes of two sizes instead.");
        }
        return new AdaptiveRun(solver, options, asked, monitor).solve(problem);
    }
}
