package ddr.contact.api.study;

import ddr.contact.api.InputException;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.ContactSolver;
import ddr.contact.api.solver.SolveOptions;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A problem with parameters, and how to solve and judge it. Each {@code with} method returns a changed copy. Immutable. */
public final class Study {
    private final Function<Map<String, Double>, Problem> model;
    private final ContactSolver solver;
    private final SolveOptions options;
    private final double slip;
    private final @Nullable Path folder;
    private final String identity;

    private Study(
            Function<Map<String, Double>, Problem> model,
            ContactSolver solver,
            SolveOptions options,
            double slip,
            @Nullable Path folder,
            String identity) {
        this.model = model;
        this.solver = solver;
        this.options = options;
        this.slip = slip;
        this.folder = folder;
        this.identity = identity;
    }

    /**
     * Returns a study that counts any slip and writes nothing.
     *
     * @param model gives the problem for values of the parameters that vary. Several threads may call it at once. Problems share a matrix
     *     only if their mesh is the same object.
     */
    public static Study of(Function<Map<String, Double>, Problem> model, ContactSolver solver, SolveOptions options) {
        return new Study(model, solver, options, 0, null, "");
    }

    /** Counts a fracture as slipping only once its mean slip passes a length. */
    public Study withSlip(double length) {
        if (!(length >= 0 && Double.isFinite(length))) {
            throw new InputException("The slip to pass is " + length + "; give a length of 0 or more.");
        }
        return new Study(model, solver, options, length, folder, identity);
    }

    /**
     * Writes {@code runs.csv} and {@code report.html} into a folder, and keeps a sweep's runs there as they end.
     *
     * @param modelIdentity a text that changes whenever the model does, its mesh aside; runs are taken up again only under the same
     */
    public Study withFolder(Path path, String modelIdentity) {
        return new Study(model, solver, options, slip, path, modelIdentity);
    }

    /** Returns the problem for some values. */
    public Problem problem(Map<String, Double> parameters) {
        return model.apply(parameters);
    }

    /** Returns the solver. */
    public ContactSolver solver() {
        return solver;
    }

    /** Returns the options, whose threads all runs share. */
    public SolveOptions options() {
        return options;
    }

    /** Returns the mean slip that counts, or 0 if any does. */
    public double slip() {
        return slip;
    }

    /** Returns the folder for results. */
    public Optional<Path> folder() {
        return Optional.ofNullable(folder);
    }

    /** Returns the text that was given with the folder. */
    public String identity() {
        return identity;
    }
}
