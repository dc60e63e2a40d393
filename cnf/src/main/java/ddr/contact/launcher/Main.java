package ddr.contact.launcher;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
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
    private static final String BUNDLES = "bundles/";
    /** Long enough for the shell to cancel a command when a signal ends the process. */
    private static final long PATIENCE_MILLIS = 1600;

    private Main() {}

    public static void main(String[] arguments) {
        int code;
        try {
            code = launch(List.of(arguments));
        } catch (IOException | BundleException | URISyntaxException | InvalidSyntaxException | InterruptedException | RuntimeException e) {
            System.err.println("error: DDR Contact cannot start: " + e);
            if (List.of(arguments).contains("--debug")) {
                e.printStackTrace();
            }
            code = 1;
        }
        System.exit(code);
    }

    private static int launch(List<String> arguments) throws IOException, BundleException, URISyntaxException, InvalidSyntaxException, InterruptedException {
        Path storage = createStorage();
        CountDownLatch stopped = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> remove(storage, stopped), "ddr tidy"));
        Framework framework = new Equinox(Map.of(
                Constants.FRAMEWORK_STORAGE, storage.toString(),
                // JLine reaches for sun.misc.Signal without importing it.
                Constants.FRAMEWORK_BOOTDELEGATION, "sun.misc",
                "equinox.log.history.max", "100"));
        try {
            framework.start();
            for (Bundle bundle : install(framework.getBundleContext())) {
                bundle.start();
            }
            return shell(framework.getBundleContext()).applyAsInt(arguments);
        } finally {
            framework.stop();
            framework.waitForStop(PATIENCE_MILLIS);
            stopped.countDown();
        }
    }

    /** Each run has a storage of its own, so that runs do not meet and a swapped bundle does not outlive its session. */
    private static Path createStorage() throws IOException {
        try {
            return Files.createTempDirectory("ddr-contact-");
        } catch (IOException e) {
            throw new IOException("The temporary folder " + System.getProperty("java.io.tmpdir") + " cannot be written. Name another with TMPDIR, or -Djava.io.tmpdir for java.", e);
        }
    }

    private static List<Bundle> install(BundleContext context) throws IOException, BundleException, URISyntaxException {
        URI self = Main.class.getProtectionDomain().getCodeSource().getLocation().toURI();
        List<Bundle> bundles = new ArrayList<>();
        try (JarFile jar = new JarFile(new File(self), false)) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().startsWith(BUNDLES) && !entry.isDirectory()) {
                    bundles.add(context.installBundle("jar:" + self + "!/" + entry.getName(), jar.getInputStream(entry)));
                }
            }
        }
        return bundles;
    }

    @SuppressWarnings("unchecked")
    private static ToIntFunction<List<String>> shell(BundleContext context) throws InvalidSyntaxException {
        ServiceReference<?>[] references = context.getServiceReferences(ToIntFunction.class.getName(), "(ddr.main=true)");
        Object shell = references == null ? null : context.getService(references[0]);
        return (ToIntFunction<List<String>>) Objects.requireNonNull(shell, "The shell's bundle offers no entry point.");
    }

    private static void remove(Path storage, CountDownLatch stopped) {
        try {
            boolean unused = stopped.await(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        delete(storage.toFile());
    }

    /** What cannot be deleted, such as a loaded library on Windows, is left to the system. */
    private static void delete(File file) {
        File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        if (children != null) {
            Arrays.stream(children).forEach(Main::delete);
        }
        boolean unused = file.delete();
    }
}
