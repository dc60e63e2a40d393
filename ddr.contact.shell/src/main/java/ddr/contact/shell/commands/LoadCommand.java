package ddr.contact.shell.commands;

import ddr.contact.api.InputException;
import ddr.contact.api.discretisation.Discretisation;
import ddr.contact.api.solver.ContactSolver;
import ddr.contact.shell.cli.Command;
import ddr.contact.shell.cli.CommandFailure;
import ddr.contact.shell.cli.InstalledSolver;
import ddr.contact.shell.cli.Invocation;
import ddr.contact.shell.cli.Suggestion;
import ddr.contact.shell.cli.Syntax;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.util.tracker.ServiceTracker;

/** Starts the bundle of a scheme, or installs one from a jar, and returns it. */
@Component
public final class LoadCommand implements Command {
    /** A stopped bundle no longer says which scheme it holds, so each is noted as it appears. */
    private final Map<String, Long> bundleIds = new ConcurrentHashMap<>();

    private final ServiceTracker<ContactSolver, ContactSolver> tracker;

    @Activate
    public LoadCommand(BundleContext context) {
        // The tracker calls back for the solvers present and for each that comes.
        tracker = new ServiceTracker<>(context, ContactSolver.class, null) {
            @Override
            public @Nullable ContactSolver addingService(ServiceReference<ContactSolver> solver) {
                note(solver);
                return null;
            }
        };
        tracker.open();
    }

    @Deactivate
    void close() {
        tracker.close();
    }

    private void note(ServiceReference<ContactSolver> solver) {
        if (solver.getProperty(Discretisation.SCHEME) instanceof String scheme
                && solver.getProperty(ContactSolver.SCHEME_BUNDLE) instanceof Long id) {
            bundleIds.put(scheme.toLowerCase(Locale.ROOT), id);
        }
    }

    @Override
    public Syntax syntax() {
        return Syntax.of("load", "Start a scheme that was unloaded, or install a bundle from a jar.")
                .operand("SCHEME|JAR", "a scheme's name, or a jar; it replaces a bundle of the same name")
                .example("load ddr")
                .example("load my.scheme.jar; solvers");
    }

    @Override
    public Bundle run(Invocation call) throws IOException {
        String word = call.arguments().operand(0);
        Optional<Bundle> known = bundleOf(word.toLowerCase(Locale.ROOT), call.context());
        if (known.isEmpty() && !Files.isRegularFile(call.path(word))) {
            List<String> schemes = bundleIds.keySet().stream()
                    .filter(scheme -> bundleOf(scheme, call.context()).isPresent())
                    .sorted()
                    .toList();
            throw new InputException("\"" + word + "\" is neither a known scheme (" + String.join(", ", schemes)
                    + ") nor a jar file." + Suggestion.forWord(word, schemes));
        }
        try {
            Bundle bundle = known.isPresent()
                    ? known.get()
                    : BundleJar.at(call.path(word)).start(call.context());
            bundle.start();
            report(bundle, known.isPresent(), call);
            return bundle;
        } catch (BundleException e) {
            throw new InputException(
                    "Cannot load " + word + ": "
                            + String.valueOf(e.getMessage()).strip(),
                    e);
        }
    }

    private Optional<Bundle> bundleOf(String scheme, BundleContext context) {
        return Optional.ofNullable(bundleIds.get(scheme))
                .map(context::getBundle)
                .or(() -> Arrays.stream(context.getBundles())
                        .filter(bundle ->
                                String.valueOf(bundle.getSymbolicName()).endsWith(".scheme." + scheme))
                        .findFirst());
    }

    private static void report(Bundle bundle, boolean schemeExpected, Invocation call) {
        List<String> schemes = call.solvers().stream()
                .filter(solver -> solver.bundle().equals(bundle))
                .map(InstalledSolver::scheme)
                .toList();
        String name = bundle.getSymbolicName() + " " + bundle.getVersion();
        if (schemes.isEmpty() && schemeExpected) {
            throw new CommandFailure(
                    name
                            + " is active, but no solver has appeared. List the bundles with lb, and start those that are stopped.");
        }
        call.inform(
                schemes.isEmpty()
                        ? "Loaded " + name + ", which holds no scheme."
                        : "Loaded " + String.join(", ", schemes) + " from " + name + ".");
    }
}
