package ddr.contact.shell.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.InputException;
import ddr.contact.api.linear.LinearMethod;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArgumentsTest {
    private static final Option MESHES = Option.many("--mesh", Option.FILE, "meshes");
    private static final Option SET = Option.repeated("--set", "NAME=VALUE", "parameters");
    private static final Option LAME = Option.value("--lame", "L", "a number");
    private static final Syntax SYNTAX = Syntax.of("try", "Try.")
            .operand("CASE", "a case")
            .options(MESHES, SET, LAME, CommonOptions.LINEAR, CommonOptions.THREADS, CommonOptions.JSON)
            .example("try case.toml");

    private static Arguments parse(String line) {
        return new Arguments(SYNTAX, line.isEmpty() ? List.of() : List.of(line.split(" ")));
    }

    @Test
    void optionsComeInAnyOrderAndEitherSpelling() {
        Arguments arguments =
                parse("--linear=Direct --set a=1 c.toml --set=b=2 --mesh x y --lame -1e3 --mesh z --json");
        assertEquals("c.toml", arguments.operand(0));
        assertEquals(Optional.of(LinearMethod.DIRECT), arguments.choice(CommonOptions.LINEAR, LinearMethod.class));
        assertEquals(List.of("a=1", "b=2"), arguments.all(SET));
        assertEquals(List.of("x", "y", "z"), arguments.all(MESHES));
        assertEquals(Optional.of(-1000.0), arguments.number(LAME));
        assertTrue(arguments.has(CommonOptions.JSON));
        assertEquals(Optional.empty(), arguments.integer(CommonOptions.THREADS));
    }

    @Test
    void twoDashesEndTheOptions() {
        assertEquals("--json", parse("-- --json").operand(0));
    }

    @Test
    void scriptsPassObjectsAndLists() {
        Object kept = new Object();
        Arguments arguments =
                new Arguments(SYNTAX, List.of(kept, "--threads", 2L, "--mesh", List.of(Path.of("a"), Path.of("b"))));
        assertSame(kept, arguments.object(0));
        assertEquals(Optional.of(2), arguments.integer(CommonOptions.THREADS));
        assertEquals(List.of("a", "b"), arguments.all(MESHES));
        assertThrows(InputException.class, () -> new Arguments(SYNTAX, Collections.singletonList(null)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                         | try needs CASE
            a b                        | "b" is one word too many
            a --lniear direct          | Did you mean --linear?
            a --linear dircet          | Did you mean direct?
            a --linear                 | --linear needs a value
            a --lame --json            | --lame needs a value
            a --lame=                  | --lame needs a value
            a --json=yes               | --json takes no value
            a --threads 1 --threads 2  | --threads is given twice
            """)
    void mistakesAreNamed(String line, String message) {
        String actual = assertThrows(InputException.class, () -> parse(line)).getMessage();
        assertTrue(actual.contains(message), actual);
    }

    @Test
    void helpShowsEveryOptionAndTheExample() {
        String help = SYNTAX.help();
        assertTrue(help.startsWith("Usage: try CASE [OPTIONS]\n"), help);
        assertTrue(help.contains("--mesh FILE...") && help.contains("--linear auto|direct|iterative"), help);
        assertTrue(help.endsWith("Example:\n  try case.toml\n"), help);
    }

    @Test
    void nothingIsSuggestedForAWordFarFromAll() {
        assertEquals("", Suggestion.forWord("banana", List.of("solve", "mesh")));
        assertEquals(" Did you mean solvers?", Suggestion.forWord("slovers", List.of("solve", "solvers")));
    }
}
