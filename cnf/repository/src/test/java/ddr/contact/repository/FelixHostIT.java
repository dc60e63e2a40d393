package ddr.contact.repository;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import aQute.bnd.build.Container;
import aQute.bnd.repository.fileset.FileSetRepository;
import aQute.lib.io.IO;
import biz.aQute.resolve.Bndrun;
import ddr.contact.example.host.Host;
import java.io.File;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.apache.felix.framework.Felix;
import org.apache.felix.framework.FrameworkFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;

/** Does what an embedder would: copies the repository, resolves the example host against it, and runs that on Apache Felix. */
class FelixHostIT {
    private static final Path HOST = Path.of("../../examples/host");

    private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();
    private final List<String> seen = new ArrayList<>();

    @Test
    void theExampleHostSolvesWithEachSolverAsItComesAndGoes(@TempDir Path folder) throws Exception {
        Path copy = folder.resolve("a moved repository");
        IO.copy(Path.of("target/osgi"), copy);
        Map<String, Path> bundles = resolve(copy);

        assertFalse(bundles.containsKey("ddr.contact.shell"), bundles::toString);

        PrintStream console = System.out;
        System.setOut(new PrintStream(new LineCollector(), true, StandardCharsets.UTF_8));
        Framework felix = new FrameworkFactory()
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE, folder.resolve("storage").toString()));
        try {
            felix.start();
            follow(start(felix.getBundleContext(), bundles.values()));
        } finally {
            felix.stop();
            felix.waitForStop(TimeUnit.MINUTES.toMillis(1));
            System.setOut(console);
        }
    }

    private void follow(Map<String, Bundle> bundles) throws Exception {
        expect("ddr: solve");
        expect("ddr: joint carries 10.000000 MPa");
        expect("bubble: joint carries 10.000000 MPa");
        expect("ddr: undrained, the joint carries 12.0000 MPa");
        expect("bubble: undrained, the joint carries 12.0000 MPa");
        seen.clear();

        bundles.get("ddr.contact.impl.scheme.ddr").stop();
        expect("ddr: left");

        bundles.get("ddr.contact.impl.scheme.ddr").start();
        expect("ddr: arrived, of order 2");
        expect("ddr: joint carries 10.000000 MPa");
    }

    private static Map<String, Path> resolve(Path repository) throws Exception {
        // bnd would otherwise cache the bundles in the user's home, where older ones of the same name may lie.
        System.setProperty("bnd.home.dir", repository.resolveSibling("bnd").toString());
        System.setProperty("ddr.repository", repository.toUri().toString().replaceAll("/$", ""));
        try (Bndrun run = Bndrun.createBndrun(
                null, HOST.resolve("host.bndrun").toAbsolutePath().normalize().toFile())) {
            List<File> own = List.of(jarOf(Host.class), jarOf(Felix.class));
            run.getWorkspace().addBasicPlugin(new FileSetRepository("the host and its framework", own));
            run.setProperty("-runbundles", run.resolve(false, false));
            Map<String, Path> bundles = new LinkedHashMap<>();
            for (Container bundle : run.getRunbundles()) {
                bundles.put(bundle.getBundleSymbolicName(), bundle.getFile().toPath());
            }
            assertEquals(List.of(), run.getErrors());
            return bundles;
        }
    }

    private static File jarOf(Class<?> type) throws Exception {
        return new File(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    private static Map<String, Bundle> start(BundleContext context, Collection<Path> jars) throws Exception {
        Map<String, Bundle> bundles = new LinkedHashMap<>();
        for (Path jar : jars) {
            Bundle bundle = context.installBundle(jar.toString(), Files.newInputStream(jar));
            bundles.put(bundle.getSymbolicName(), bundle);
        }
        for (Bundle bundle : bundles.values()) {
            bundle.start();
        }
        return bundles;
    }

    private void expect(String start) throws InterruptedException {
        while (seen.stream().noneMatch(line -> line.startsWith(start))) {
            String line = lines.poll(1, TimeUnit.MINUTES);
            assertNotNull(line, () -> "The host never printed \"" + start + "\", but " + seen);
            seen.add(line);
        }
    }

    private final class LineCollector extends OutputStream {
        private final StringBuilder line = new StringBuilder();

        @Override
        public void write(int character) {
            if (character == '\n') {
                lines.add(line.toString());
                line.setLength(0);
            } else {
                line.append((char) character);
            }
        }
    }
}
