package ddr.contact.shell.cli;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.discretisation.LoadRule;
import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.solver.ContactSolver;
import ddr.contact.api.solver.SolveOptions;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** One call of a command: its arguments, its output, and the services that it holds until it ends. */
public final class Invocation implements AutoCloseable {
    private final Arguments arguments;
    private final Session session;
    private final BundleContext context;
    private final Console console;
    private final Progress progress;
    private final List<ServiceReference<?>> held = new ArrayList<>();

    private boolean firstOrder;
    private boolean iterative;

    public Invocation(Arguments arguments, Session session, BundleContext context) {
        this.arguments = arguments;
        this.session = session;
        this.context = context;
        console = session.console();
        long start = System.nanoTime();
        progress = new Progress(
                console,
                arguments.has(CommonOptions.QUIET),
                session.cancellation(),
                () -> (System.nanoTime() - start) / 1_000_000);
    }

    public Arguments arguments() {
        return arguments;
    }

    public Session session() {
        return session;
    }

    public BundleContext context() {
        return context;
    }

    /** Resolves a file name that the user gave. */
    public Path path(String name) {
        return session.path(name);
    }

    /** Returns the monitor that shows progress and warnings, and is cancelled by Ctrl-C. */
    public Monitor monitor() {
        return progress;
    }

    /** Prints a result, such as a {@link Table} or JSON. */
    public void println(Object result) {
        progress.clear();
        console.println(result);
    }

    /** Prints the text of a file, in UTF-8 whatever the locale. */
    public void printFile(String text) {
        progress.clear();
        console.out().writeBytes(text.getBytes(StandardCharsets.UTF_8));
        console.out().flush();
    }

    /** Confirms an action, apart from the results, which may be JSON. */
    public void inform(String message) {
        progress.clear();
        console.note(message + "\n");
    }

    /** Returns the best service of a type, and fails if no active bundle provides one. */
    public <T> T service(Class<T> type) {
        return services(type).stream()
                .findFirst()
                .orElseThrow(() -> new CommandFailure("No active bundle provides a " + type.getSimpleName()
                        + ". List the bundles with lb, and start the one that is stopped."));
    }

    /** Returns every service of a type, the best first. */
    public <T> List<T> services(Class<T> type) {
        return List.copyOf(acquire(type).values());
    }

    /** Returns the solvers, the best first. */
    public List<InstalledSolver> solvers() {
        List<InstalledSolver> solvers = new ArrayList<>();
        acquire(ContactSolver.class).forEach((reference, solver) -> {
            Bundle bundle = reference.getProperty(ContactSolver.SCHEME_BUNDLE) instanceof Long id
                    ? context.getBundle(id)
                    : reference.getBundle();
            boolean selected = solvers.stream().noneMatch(InstalledSolver::selected)
                    && session.chosenScheme().map(solver.scheme()::equals).orElse(true);
            if (bundle != null) {
                solvers.add(new InstalledSolver(solver, bundle, selected));
            }
        });
        return solvers;
    }

    /** Returns the solver of a scheme, or fails with the list of those present. */
    public InstalledSolver solver(String scheme) {
        List<InstalledSolver> solvers = solvers();
        return solvers.stream()
                .filter(solver -> solver.scheme().equalsIgnoreCase(scheme))
                .findFirst()
                .orElseThrow(() -> absent(scheme, solvers));
    }

    /** Returns the solver that {@code --scheme} names, else the one chosen with {@code use}, else the best. */
    public ContactSolver solver() {
        return solver(Optional.empty());
    }

    /** As {@link #solver()}, but a case's own scheme comes second. */
    public ContactSolver solver(Optional<String> schemeOfCase) {
        Optional<String> asked =
                arguments.text(CommonOptions.SCHEME).or(() -> schemeOfCase).or(session::chosenScheme);
        ContactSolver solver = asked.map(this::solver)
                .orElseGet(() -> atLeastOneSolver().get(0))
                .solver();
        firstOrder = solver.order() == 1;
        return solver;
    }

    /** Returns the solvers, the best first, and fails if there is none. */
    public List<InstalledSolver> atLeastOneSolver() {
        List<InstalledSolver> solvers = solvers();
        if (solvers.isEmpty()) {
            throw new InputException("No scheme is installed. Bring one in with: load SCHEME, or: load JAR");
        }
        return solvers;
    }

    /** Applies {@code --linear}, {@code --load} and {@code --threads}. */
    public SolveOptions solveOptions(SolveOptions base) {
        SolveOptions options = arguments
                .choice(CommonOptions.LINEAR, LinearMethod.class)
                .map(base::withLinear)
                .orElse(base);
        options = arguments
                .choice(CommonOptions.LOAD, LoadRule.class)
                .map(options::withLoad)
                .orElse(options);
        options = arguments.integer(CommonOptions.RANKS).map(options::withRanks).orElse(options);
        iterative = options.linear() == LinearMethod.ITERATIVE || options.ranks() > 0;
        return arguments
                .integer(CommonOptions.THREADS)
                .map(options::withThreads)
                .orElse(options);
    }

    /** Lists the ways to need less memory that this call does not use already. */
    public String waysToSaveMemory() {
        return "a coarser mesh" + (iterative ? "" : ", or --linear iterative")
                + (firstOrder ? "" : ", or --scheme bubble");
    }

    @Override
    public void close() {
        progress.clear();
        held.forEach(context::ungetService);
    }

    private static InputException absent(String scheme, List<InstalledSolver> solvers) {
        List<String> names = solvers.stream().map(InstalledSolver::scheme).toList();
        String present = names.isEmpty() ? "none" : String.join(", ", names);
        return new InputException("The scheme \"" + scheme + "\" is not installed. Installed: " + present + "."
                + Suggestion.forWord(scheme, names) + " Choose another, or bring it in with load.");
    }

    private <T> Map<ServiceReference<T>, T> acquire(Class<T> type) {
        Map<ServiceReference<T>, T> services = new TreeMap<>(Comparator.<ServiceReference<T>>reverseOrder());
        try {
            for (ServiceReference<T> reference : context.getServiceReferences(type, null)) {
                T service = context.getService(reference);
                if (service != null) {
                    held.add(reference);
                    services.put(reference, service);
                }
            }
        } catch (InvalidSyntaxException e) {
            throw new AssertionError("There is no filter to be invalid.", e);
        }
        return services;
    }
}
