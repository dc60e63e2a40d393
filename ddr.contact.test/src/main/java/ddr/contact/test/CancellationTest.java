package ddr.contact.test;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.CancelledException;
import ddr.contact.api.Monitor;
import ddr.contact.api.io.ResultWriter;
import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every phase stops when its monitor says so, or its thread is interrupted. */
class CancellationTest {
    static Stream<Arguments> solves() {
        return Stream.of("ddr", "bubble")
                .flatMap(scheme -> Stream.of(LinearMethod.DIRECT, LinearMethod.ITERATIVE)
                        .map(method -> Arguments.of(scheme, method)));
    }

    @ParameterizedTest
    @MethodSource("solves")
    void assemblingAndSolving(String scheme, LinearMethod method) throws Exception {
        Problem problem = Problems.sheared(2);
        SolveOptions options = SolveOptions.DEFAULT.withThreads(2).withLinear(method);
        for (Moment moment : Moment.OF_A_SOLVE) {
            assertCancellable(moment, monitor -> Osgi.solver(scheme).solve(problem, options, monitor));
        }
        assertTrue(Osgi.solver(scheme).solve(problem, options, Monitor.NONE).converged());
    }

    @Test
    void reading() throws Exception {
        assertCancellable(new Moment("", 1), Problems::example);
        assertCancellable(new Moment("", 5), Problems::example);
    }

    @Test
    void writingWhichLeavesNoResult(@TempDir Path folder) throws Exception {
        Solution solution = Osgi.solver("bubble").solve(Problems.compressed());
        for (Moment moment : List.of(new Moment("write", 0), new Moment("write", 2))) {
            assertCancellable(moment, monitor -> {
                Osgi.service(ResultWriter.class).write(solution, folder, monitor);
                return folder;
            });
            assertFalse(Files.exists(folder.resolve("summary.json")));
        }
    }

    private static <T> void assertCancellable(Moment moment, HeldJob.Work<T> work) throws Exception {
        for (Consumer<HeldJob<T>> request : List.<Consumer<HeldJob<T>>>of(HeldJob::cancel, HeldJob::interrupt)) {
            HeldJob<T> job = HeldJob.start(moment, work);

            request.accept(job);

            assertThrows(CancelledException.class, job::finish, moment::toString);
            assertTrue(job.laterReports() <= 1, () -> "The work went on after " + moment);
            assertEquals(List.of(), Leftovers.threads());
        }
    }
}
