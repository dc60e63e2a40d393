package ddr.contact.impl.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.io.Case;
import ddr.contact.api.io.ResultStream;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.Solution;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StreamTest {
    private final Solution solution = Samples.small(3);
    private final Solution outline = solution.withSteps(List.of());
    private final Case source = Samples.source(Samples.problem(solution.split().mesh()), "text");

    @TempDir
    Path folder;

    private ResultStream open(Case given, boolean resume) throws IOException {
        return new FolderResultWriter().open(outline, given, given.options(), folder, resume, Monitor.NONE);
    }

    private void stopAfterTwoSteps() throws IOException {
        try (ResultStream stream = open(source, false)) {
            stream.append(solution.steps().get(0), List.of("early"));
            stream.append(solution.steps().get(1), List.of("early"));
        }
    }

    @Test
    void anUnfinishedRunIsReadableAndLeavesEarlierResults() throws Exception {
        Written earlier = Written.of(Samples.small(1), folder);
        stopAfterTwoSteps();
        Written unfinished = new Written(folder.resolve("unfinished"));
        assertEquals(1, earlier.summary().get("steps").size());
        assertEquals(2, unfinished.summary().get("steps").size());
        assertFalse(unfinished.summary().get("converged").asBoolean());
        assertEquals(2, unfinished.summary().at("/first_slip/slips/step").asInt());
        assertEquals("early", unfinished.summary().at("/warnings/0").asText());
        assertEquals(18, unfinished.rows().size());
        assertEquals(2, unfinished.elements("rock.pvd", "DataSet").size());
    }

    @Test
    void aResumedRunWritesWhatOneAtOnceDoes(@TempDir Path other) throws Exception {
        stopAfterTwoSteps();
        Solution finished;
        try (ResultStream stream = open(source, true)) {
            assertEquals(2, stream.steps().size());
            stream.append(solution.lastStep(), List.of());
            finished = stream.finish(outline);
        }
        assertEquals(List.of("early"), finished.warnings());
        assertEquals(solution.steps().get(0).stress(1), finished.steps().get(0).stress(1));
        Written atOnce = Written.of(solution, other);
        assertEquals(atOnce.names(), new Written(folder).names());
        assertEquals(
                atOnce.summary().get("steps"), new Written(folder).summary().get("steps"));
        for (String name : List.of("fractures.csv", "rock.pvd", "rock_0001.vtu", "fractures_0003.vtu")) {
            assertEquals(-1, Files.mismatch(other.resolve(name), folder.resolve(name)), name);
        }
    }

    @Test
    void anotherCaseOrMeshIsRefusedAndNothingIsLost() throws Exception {
        stopAfterTwoSteps();
        Problem moved = Samples.problem(Samples.slab(3, new Vector3(1e-9, 0, 0), List.of("slips", "sticks", "opens")));
        assertTrue(assertThrows(InputException.class, () -> open(Samples.source(source.problem(), "other"), true))
                .getMessage()
                .contains("another case file"));
        assertTrue(assertThrows(InputException.class, () -> open(Samples.source(moved, "text"), true))
                .getMessage()
                .contains("another mesh"));
        open(source, false).close();
        try (ResultStream stream = open(source, true)) {
            assertEquals(2, stream.steps().size());
        }
    }

    @Test
    void aUsersFolderOfThatNameIsLeftAlone() throws Exception {
        Path own = Files.writeString(
                Files.createDirectory(folder.resolve("unfinished")).resolve("summary.json"), "mine");
        assertThrows(InputException.class, () -> open(source, false));
        assertEquals("mine", Files.readString(own));
    }
}
