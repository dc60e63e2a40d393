package ddr.contact.impl.contact;

import ddr.contact.api.Monitor;
import ddr.contact.api.discretisation.Discretisation;
import ddr.contact.api.linear.LinearSolver;
import ddr.contact.api.model.FractureLaw;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.ContactSolver;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.impl.contact.stepping.IterationLimits;
import ddr.contact.impl.contact.stepping.SolverParts;
import ddr.contact.impl.laws.StandardLaws;
import ddr.contact.impl.linear.MultilevelSolver;
import ddr.contact.impl.scheme.bubble.BubbleScheme;
import ddr.contact.impl.scheme.ddr.DdrScheme;
import java.util.List;

/** The schemes under test. Every solution that they return has been held to the contact conditions. */
enum Scheme {
    DDR,
    BUBBLE;

    ContactSolver solver() {
        return solver(IterationLimits.DEFAULT);
    }

    ContactSolver solver(IterationLimits limits) {
        return solver(new MultilevelSolver(), limits, StandardLaws.all());
    }

    ContactSolver solver(LinearSolver linear, IterationLimits limits, List<FractureLaw> laws) {
        return new NewtonContactSolver(new SolverParts(discretisation(), linear, () -> laws, limits));
    }

    Discretisation discretisation() {
        return this == DDR ? new DdrScheme() : new BubbleScheme();
    }

    Solution solve(Problem.Builder builder) {
        return solve(builder.build(), SolveOptions.DEFAULT.withThreads(1));
    }

    Solution solve(Problem problem, SolveOptions options) {
        Solution solution = solver().solve(problem, options, Monitor.NONE);
        ContactConditions.check(problem, solution, this, options.load());
        return solution;
    }
}
