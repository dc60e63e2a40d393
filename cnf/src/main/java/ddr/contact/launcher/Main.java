package ddr.contact.launcher;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.eclipse.osgi.launch.Equinox;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;

/**
 * Starts Equinox with the bundles inside this jar and hands the command line to the shell. It stands in for bnd's launcher, whose
 * temporary class path defeats class-data sharing and whose bundles have no location to be updated from.
 */
public final class Main {
    /** The system property that names a folder in which to keep the bundles installed and resolved. Whoever sets it keeps it fresh. */
    private static final String TEMPLATE = "ddr.template";

    private static final String BUNDLES = "bundles/";
    /** Long enough for the shell to cancel a command when a signal ends the process. */
    private static final long PATIENCE_MILLIS = 1600;

    private interface Work {
        int in(BundleContext context) throws Exception;
    }

    private Main() {}

    public static void main(String[] arguments) {
        int code;
        try {
            code = launch(List.of(arguments));
        } catch (Exception | OutOfMemoryError e) {
            System.err.println("error: DDR Contact cannot start: " + e);
            if (List.of(arguments).contains("--debug")) {
                e.printStackTrace();
            }
            code = 1;
        }
        System.exit(code);
    }

    private static int launch(List<String> arguments) throws Exception {
        Storage storage = Storage.temporary();
        CountDownLatch stopped = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> tidy(storage, stopped), "ddr tidy"));
        try {
            String template = System.getProperty(TEMPLATE);
            if (template != null && Files.isDirectory(Path.of(template))) {
                storage.fillFrom(Path.of(template));
            } else if (template != null) {
                run(storage, context -> 0);
                storage.saveAs(Path.of(template));
            }
            return run(storage, context -> shell(context).applyAsInt(arguments));
        } finally {
            stopped.countDown();
        }
    }

    private static int run(Storage storage, Work work) throws Exception {
        Framework framework = new Equinox(Map.of(
                Constants.FRAMEWORK_STORAGE,
                storage.folder().toString(),
                "ds.cache.metadata",
                "true",
                "equinox.log.history.max",
                "100"));
        try {
            framework.start();
            BundleContext context = framework.getBundleContext();
            if (context.getBundles().length == 1) {
                for (Bundle bundle : install(context)) {
                    bundle.start();
                }
            }
            return work.in(context);
        } finally {
            framework.stop();
            framework.waitForStop(PATIENCE_MILLIS);
        }
    }

    private static List<Bundle> install(BundleContext context) throws IOException, BundleException, URISyntaxException {
        URI self =
                Main.class.getProtectionDomain().getCodeSource().getLocation().toURI();
        List<Bundle> bundles = new ArrayList<>();
        try (JarFile jar = new JarFile(new File(self), false)) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().startsWith(BUNDLES) && !entry.isDirectory()) {
                    bundles.add(
                            context.installBundle("jar:" + self + "!/" + entry.getName(), jar.getInputStream(entry)));
                }
            }
        }
        return bundles;
    }

    @SuppressWarnings("unchecked")
    private static ToIntFunction<List<String>> shell(BundleContext context) throws InvalidSyntaxException {
        ServiceReference<?>[] references =
                context.getServiceReferences(ToIntFunction.class.getName(), "(ddr.main=true)");
        Object shell = references == null ? null : context.getService(references[0]);
        return (ToIntFunction<List<String>>) Objects.requireNonNull(shell, "The shell's bundle offers no entry point.");
    }

    private static void tidy(Storage storage, CountDownLatch stopped) {
        try {
            stopped.await(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        storage.delete();
    }
}
