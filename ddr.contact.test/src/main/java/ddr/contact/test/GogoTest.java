package ddr.contact.test;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.InputException;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/** Our commands and Gogo's own, in a session of the stock shell. */
class GogoTest {
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private final CommandSession session =
            Osgi.service(CommandProcessor.class).createSession(InputStream.nullInputStream(), output, output);
    private final Bundle ddr = Osgi.bundle("scheme.ddr");

    @AfterEach
    void restore() throws BundleException {
        session.close();
        Osgi.restore();
    }

    @Test
    void ourCommandsAppearThoughNobodyUsesOurEntryPoint() throws Exception {
        Collection<?> commands = assertInstanceOf(Collection.class, session.get(".commands"));
        for (String name :
                List.of("solve", "mesh", "init", "check", "compare", "verify", "solvers", "use", "unload", "load")) {
            assertTrue(commands.contains("ddr:" + name), () -> name + " is not among " + commands);
        }
        assertNull(Osgi.context()
                .getAllServiceReferences(null, "(ddr.main=true)")[0]
                .getUsingBundles());
    }

    @Test
    void solversPrintsIntoTheSession() throws Exception {
        assertEquals(List.of("ddr", "bubble"), session.execute("solvers"));
        assertTrue(printed().contains("ddr.contact.impl.scheme.bubble"), this::printed);
    }

    @Test
    void aSolutionInAVariableOutlivesItsScheme(@TempDir Path folder) throws Exception {
        session.put("case", Osgi.path("case").toString());
        session.put("out", folder.toString());

        session.execute("use bubble; kept = (solve $case --out $out); unload bubble");

        assertEquals("bubble", session.execute("$kept scheme"));
        assertTrue(Files.exists(folder.resolve("summary.json")));
        InputException absent = assertThrows(InputException.class, () -> session.execute("solve $case --out $out"));
        assertTrue(absent.mistakes().get(0).matches("(?s).*bubble.*ddr.*"), absent::toString);
    }

    @Test
    void unloadAndLoadSwapAScheme() throws Exception {
        assertEquals(List.of("bubble"), session.execute("unload ddr; solvers"));
        session.execute("use --best");
        assertTrue(printed().strip().endsWith("Using bubble."), this::printed);
        assertThrows(InputException.class, () -> session.execute("use ddr"));

        assertEquals(List.of("ddr", "bubble"), session.execute("load ddr; solvers"));
        session.execute("use --best");
        assertTrue(printed().strip().endsWith("Using ddr."), this::printed);
    }

    @Test
    void gogoListsStopsAndStartsAScheme() throws Exception {
        assertTrue((session.execute("lb -s") + printed()).contains(ddr.getSymbolicName()));
        assertEquals(List.of("bubble"), session.execute("stop " + ddr.getBundleId() + "; solvers"));
        assertEquals(List.of("ddr", "bubble"), session.execute("start " + ddr.getBundleId() + "; solvers"));
    }

    @Test
    void gogoUpdatesAScheme() throws Exception {
        ClassLoader old = Osgi.loader(ddr);

        session.execute("update " + ddr.getBundleId() + " '" + Osgi.jar(ddr).toUri() + "'");

        assertNotSame(old, Osgi.loader(ddr));
        assertTrue(Osgi.solver("ddr").solve(Problems.compressed()).converged());
    }

    @Test
    void loadAndGogoInstallAndUninstallAScheme() throws Exception {
        session.put("jar", Osgi.path("plugins").toString());
        Bundle loaded = assertInstanceOf(Bundle.class, session.execute("load $jar"));
        assertEquals(List.of("ddr", "bubble", "tetra"), session.execute("solvers"));
        assertEquals(List.of("ddr", "bubble"), session.execute("uninstall " + loaded.getBundleId() + "; solvers"));

        String url = Osgi.path("plugins").toUri().toString();
        session.execute("install '" + url + "'");
        long id = Osgi.context().getBundle(url).getBundleId();
        assertEquals(List.of("ddr", "bubble", "tetra"), session.execute("start " + id + "; solvers"));
        assertEquals(List.of("ddr", "bubble"), session.execute("uninstall " + id + "; solvers"));
    }

    private String printed() {
        return output.toString(StandardCharsets.UTF_8);
    }
}
