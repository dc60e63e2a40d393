package ddr.contact.test;

import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.discretisation.Discretisation;
import ddr.contact.api.solver.ContactSolver;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;

/** The running framework, as the tests use it. */
final class Osgi {
    static final String IMPL = "ddr.contact.impl.";
    /** Only a failing test waits this long. */
    static final long PATIENCE_SECONDS = 60;

    private Osgi() {}

    static BundleContext context() {
        return FrameworkUtil.getBundle(Osgi.class).getBundleContext();
    }

    /** Returns a path that test.bndrun names. */
    static Path path(String property) {
        return Path.of(context().getProperty("ddr.test." + property)).normalize();
    }

    /** Returns the bundle of an implementation module, such as {@code scheme.ddr}. */
    static Bundle bundle(String module) {
        return Arrays.stream(context().getBundles())
                .filter(bundle -> bundle.getSymbolicName().equals(IMPL + module))
                .findFirst()
                .orElseThrow();
    }

    static ClassLoader loader(Bundle bundle) {
        return bundle.adapt(BundleWiring.class).getClassLoader();
    }

    /** Returns the best service. Like a careless host, the tests never give one back. */
    static <T> T service(Class<T> type) {
        return context().getService(Objects.requireNonNull(context().getServiceReference(type), type.getName()));
    }

    /** Returns the solvers, the best first. */
    static List<ServiceReference<ContactSolver>> solvers() {
        try {
            return context().getServiceReferences(ContactSolver.class, null).stream()
                    .sorted(Comparator.reverseOrder())
                    .toList();
        } catch (InvalidSyntaxException e) {
            throw new AssertionError(e);
        }
    }

    static List<Object> schemes() {
        return solvers().stream()
                .map(solver -> solver.getProperty(Discretisation.SCHEME))
                .toList();
    }

    static ContactSolver solver(String scheme) {
        return context().getService(solvers().get(schemes().indexOf(scheme)));
    }

    /** Replaces a bundle by a new copy of itself. */
    static void update(Bundle bundle) throws IOException, BundleException {
        bundle.update(Files.newInputStream(jar(bundle)));
    }

    /** Returns the file that bnd installed a bundle from. */
    static Path jar(Bundle bundle) {
        return Path.of(URI.create(bundle.getLocation().replaceFirst("^reference:", "")));
    }

    /** Restarts a bundle and all that is wired to it. Their old class loaders can then load nothing more. */
    static void refresh(Bundle bundle) throws InterruptedException {
        CountDownLatch done = new CountDownLatch(1);
        context().getBundle(0).adapt(FrameworkWiring.class).refreshBundles(List.of(bundle), event -> done.countDown());
        await(done, "the refresh");
    }

    /** Starts whatever a test has stopped. */
    static void restore() throws BundleException {
        for (Bundle bundle : context().getBundles()) {
            if (bundle.getSymbolicName().startsWith(IMPL)) {
                bundle.start();
            }
        }
    }

    static void await(CountDownLatch latch, String what) throws InterruptedException {
        assertTrue(latch.await(PATIENCE_SECONDS, TimeUnit.SECONDS), () -> "Gave up waiting for " + what);
    }
}
