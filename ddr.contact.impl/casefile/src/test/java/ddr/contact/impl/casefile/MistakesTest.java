package ddr.contact.impl.casefile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.impl.casefile.text.CaseText;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each slip gets exactly one message, with its line. The columns are: a text, its replacement, the line, and words of the message. */
class MistakesTest extends CaseTesting {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            young; yuong; 4; Did you mean "young"?
            young; youngs_modulus; 4; Did you mean "young"?
            poisson; nu; 5; Did you mean "poisson"?
            [[material]]; [[materials]]; 3; Did you mean "material"?
            [[fracture]]; [[fault]]; 7; Did you mean "fracture"?
            mesh =; msh =; 1; Did you mean "mesh"?
            friction; colour; 9; The keys there are on, fluid_pressure, smooth, threshold
            0.6; 0.6|times = [0, 1]; 10; belongs at the top of the file
            0.6; 0.6|Friction = 0.5; 10; another letter case
            0.6; 0.6|friction = 0.5; 10; previously defined on line 9
            0.6; 0.6|threshold = 1; 10; threshold and friction are both given
            0.25; 0.25|lame = 1; 6; young and lame are both given
            poisson = 0.25; ``; 3; has no poisson
            young = 4e9|poisson = 0.25; ``; 3; no stiffness
            [[material]]|young = 4e9|poisson = 0.25; ``; 0; no material
            mesh = "model.msh"; ``; 0; names no mesh
            on = "top"; ``; 15; names no surface
            displacement = [0, 0, 0]; ``; 11; sets nothing
            displacement = [0, 0, 0]; displacment = [0, 0, 0]; 13; Did you mean "displacement"?
            [0, 0, 0]; [0, 0, 0]|pressure = 1; 14; pressure can do nothing
            displacement = [0, 0, 0]; normal_displacement = 0|pressure = 1; 14; normal is held
            [0, 0, 0]; { ux = 0 }; 13; Did you mean "x"?
            0.25; 0.25|initial_stress = { zx = 1 }; 6; Did you mean "xz"?
            msh"; msh"|gravity = [0, 0, -9.81]; 4; no density
            msh"; msh"|format = 2|novelty = 1; 2; use a later version
            msh"; msh"|format = "new"; 2; give 1
            msh"; msh"|solver = "direct"; 2; a table
            """)
    void keys(String before, String after, int line, String words) {
        assertOneMistake(edited(before, after), line, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            0.25; 0,25; 5; decimal comma
            0.25; "0,25"; 5; decimal comma
            [0.5, 0,; [0,5, 0,; 17; decimal comma
            [0.5, 0,; [0,005, 0,; 17; decimal comma
            [0, 0, 0]; { z = 0,5 }; 13; decimal comma
            msh"; msh"|times = [0, 0,5, 1]; 2; decimal comma
            4e9; 4 GPa; 4; the unit "GPa"
            4e9; 4e9Pa; 4; the unit "Pa"
            4e9; "4 GPa"; 4; the unit "GPa"
            [0, 0, 0]; [0,|0,|1 mm]; 15; the unit "mm"
            4e9; 4d9; 4; exponent
            0.25; .25; 5; digit on both sides
            4e9; 4 * 10^9; 4; without quotes
            "top"; top; 16; without quotes
            "top"; “top”; 16; typographic quotes
            "top"; "top; 16; not closed
            young =; young:; 4; key = value
            [[fracture]]; [[fracture]; 7; not a header
            [[material]]; [[material]; 3; not a header
            [[boundary]]; [boundary]; 15; start each with [[boundary]]
            """)
    void syntax(String before, String after, int line, String words) {
        assertOneMistake(edited(before, after), line, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            0.25; 0.5; 5; Poisson ratio is 0.5
            4e9; -4e9; 4; Young's modulus
            young = 4e9|poisson = 0.25; shear = 3|lame = -2; 5; Lame
            young = 4e9|poisson = 0.25; shear = 0|lame = -2; 4; shear modulus
            0.25; 0.25|biot = 2; 6; Biot
            0.25; 0.25|density = -1; 6; density
            4e9; nan; 4; NaN
            4e9; true; 4; give a number
            4e9; "4e9 * t"; 4; cannot depend on
            4e9; "FILL_IN"; 4; young is not filled in
            0.6; -0.6; 9; 0 or more
            0.6; "x - 1"; 9; yields -0.5 at x = 0.5
            0.6; "sqrt(-1)"; 9; yields NaN
            0.6; "1 / (t - 1)"; 9; yields Infinity at t = 1.0
            0.25; 0.25|pore_pressure_change = "log(z - 1)"; 6; yields NaN at x = 0.5
            [0, 0, 0]; [0, 0]; 13; three components
            [0, 0, 0]; 0; 13; three components
            [0, 0, 0]; {}; 13; an empty table
            0.25; 0.25|initial_stress = [1, 2, 3]; 6; by name
            msh"; msh"|times = []; 2; an empty list
            msh"; msh"|times = [1, 1]; 2; later than
            msh"; msh"|scheme = 2; 2; a name in quotes
            msh"; msh"|[solver]|linear = "directe"; 3; give "direct", or another of
            msh"; msh"|[solver]|threads = 1.5; 3; whole number
            msh"; msh"|[solver]|threads = 0; 3; threads
            msh"; msh"|[solver]|tolerance = 2; 3; tolerance
            msh"; msh"|[parameters]|t = 2; 3; cannot be called t
            msh"; msh"|[parameters]|a-b = 2; 3; cannot be called "a-b"
            0.6; "mu"|[parameters]|mu = 0,6; 11; decimal comma
            0.6; "mu"|[parameters]|mu = "1/0"; 11; yields Infinity
            0.6; "mu"|[parameters]|nu = 1; 9; Did you mean "nu"?
            """)
    void values(String before, String after, int line, String words) {
        assertOneMistake(edited(before, after), line, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            model.msh; modle.msh; 1; Did you mean "model.msh"?
            "bottom"; "botom"; 12; Did you mean "bottom"?
            "F2"]; |"G*"]; 9; no surface group that matches "G*"
            "bottom"; 77; 12; The surface groups are "F1", "F2"
            "bottom"; "floor"; 12; is a volume
            "bottom"; "left, bottom"; 12; as a list
            "bottom"; []; 12; at least one group
            "bottom"; 1.5; 12; a group's name
            "bottom"; "F1"; 12; interior surface
            "F2"; "left"; 8; outer boundary
            0.25; 0.25|on = "flor"; 6; Did you mean "floor"?
            0.25; 0.25|on = "floor"; 6; Add a material on "cover"
            0.25; 0.25|[[material]]|on = "cover"|young = 1|poisson = 0; 7; two materials
            0.6; 0.6|[[fracture]]|on = "F2"; 11; two friction laws
            """)
    void groups(String before, String after, int line, String words) {
        assertOneMistake(edited(before, after), line, words);
    }

    @Test
    void reportsAllTogetherInOrder() {
        String text = edited("4e9", "4 GPa")
                .replace("0.25", "0.5")
                .replace("friction", "fiction")
                .replace("bottom", "botom")
                .replace("* t", "* s");
        assertEquals(List.of(4, 5, 9, 12, 17), lines(mistakes(text)));
        assertEquals(List.of(1, 4, 5, 9, 17), lines(mistakes(text.replace("model.msh", "gone.msh"))));
    }

    @Test
    void reportsFaultsOfTheMeshBesideThoseOfTheCase() {
        mesh = cubes().defect("Element 7 is flat.").build();
        List<String> mistakes = mistakes(edited("0.25", "0.5"));
        assertEquals(2, mistakes.size());
        assertEquals(folder.resolve("model.msh") + ": Element 7 is flat.", mistakes.get(0));
    }

    @Test
    void refusesWhatIsNoCase() {
        assertOneMistake("", 0, "empty");
        assertOneMistake("$MeshFormat\n4.1 0 8\n", 0, "is a mesh");
        assertOneMistake("PK\u0003\u0004\u0000\u0000", 0, "not a text file");
        assertTrue(refusal(folder).contains("is a folder"));
        assertTrue(refusal(folder.resolve("caes.toml")).contains("does not exist. Did you mean \"case.toml\"?"));
    }

    @Test
    void holdsItsLimits() {
        assertOneMistake(CASE + "#".repeat(CaseText.LARGEST), 0, "1 MiB");
        assertOneMistake(CASE + "a = 1\n".repeat(20_000), 0, "at most 20000 lines");
        assertOneMistake(edited("4e9", "[" + "1,".repeat(50_000) + "]"), 0, "50000 commas");
        assertOneMistake("Some other text\n".repeat(101), 0, "does not look like a case");
        assertOneMistake("# comment\n\n".repeat(20_000) + edited("0.25", "0.5"), 40_005, "Poisson");
        String parameters =
                IntStream.range(0, 1001).mapToObj(i -> "p" + i + " = 1\n").collect(Collectors.joining());
        assertOneMistake(CASE + "[parameters]\n" + parameters, 1019, "at most 1000 parameters");
        assertOneMistake(edited("4e9", "[".repeat(10_000)), 4, "too deep");
        assertOneMistake("times = [" + "1,".repeat(Settings.MOST_STEPS + 1) + "]\n" + CASE, 1, "from 1 to 10000 times");
        List<String> many = mistakes(CASE
                + IntStream.range(0, 500).mapToObj(i -> "key" + i + " = 1\n").collect(Collectors.joining()));
        assertEquals(101, many.size());
        assertSays(many.get(100), 0, "more mistakes");
    }

    private String refusal(Path file) {
        return assertThrows(InputException.class, () -> reader.read(file, options, Monitor.NONE))
                .getMessage();
    }

    private static List<Integer> lines(List<String> mistakes) {
        return mistakes.stream()
                .map(message -> Integer.valueOf(message.replaceFirst(".*?, line (\\d+):.*", "$1")))
                .toList();
    }
}
