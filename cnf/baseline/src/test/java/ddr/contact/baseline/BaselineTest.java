package ddr.contact.baseline;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The check itself: the build fails if the API has left its baseline behind. */
class BaselineTest {
    private static final String FILE = "cnf/baseline/baseline.txt";

    @Test
    void theApiKeepsThePromisesOfTheLastRelease(@TempDir Path scratch) throws Exception {
        Path project = Path.of("../..");
        History history = new History(project);
        String commit =
                history.surviving(Files.readString(project.resolve(FILE)).strip(), FILE);
        Optional<String> obstacle = history.obstacleTo(commit).map(reason -> "API baselining is skipped: " + reason);
        obstacle.ifPresent(System.out::println);
        assumeTrue(obstacle.isEmpty(), obstacle::get);

        List<String> violations = ApiComparison.violations(project, commit, scratch);

        assertTrue(violations.isEmpty(), () -> "Since commit " + commit + ":\n" + String.join("\n", violations) + "\n");
    }
}
