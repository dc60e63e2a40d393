package ddr.contact.impl.casefile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.InputException;
import ddr.contact.api.io.Case;
import ddr.contact.api.model.Problem;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same case, as people and editors write it. */
class ToleranceTest extends CaseTesting {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void unicodeWithOrWithoutMark(String encoding) {
        mesh = cubes().name(2, 1, "Störung").build();
        String text = edited("F1", "Störung").replace("\n", "\r\n");
        assertUsual(read(text.getBytes(Charset.forName(encoding))));
        assertUsual(read(("\uFEFF" + text).getBytes(Charset.forName(encoding))));
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252, Störung€",
        "windows-1250, Złoże",
        "windows-1251, Разлом",
        "windows-1253, Ρήγμα",
        "GBK, 断层"
    })
    void windowsCodePages(String encoding, String name) {
        mesh = cubes().name(2, 1, name).build();
        assertUsual(read(("# " + name + "\n" + edited("F1", name)).getBytes(Charset.forName(encoding))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r", "\r\r\n", " \t\n\n"})
    void lineEnds(String end) {
        assertUsual(read(CASE.replace("\n", end)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "[[material]]; [material]",
                "[[fracture]]; [Fracture]",
                "[[boundary]]|on = \"top\"; [[Boundary]]|On = 'TOP'",
                "4e9; '4e9'",
                "4e9; ' 4.0E+09 '",
                "4e9; 4_000_000_000",
                "4e9; '4_000_000_000'",
                "0.25; '.25'",
                "0.25; '1/4'",
                "-1e-3; −1e-3",
                "= 0.25; =\u00a025e−2 # it's",
                "[0, 0, 0]; ['0', '0', '0']",
                "[0, 0, 0]; { X = 0, y = 0, z = 0 }",
                "[0, 0, 0]; [|0,|0,|0,|]",
                "displacement = [0, 0, 0]; [boundary.displacement]|x = 0|y = 0|z = 0"
            })
    void otherSpellings(String before, String after) {
        assertUsual(read(edited(before, after)));
    }

    @Test
    void upperCaseInATurkishLocale() {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr"));
        try {
            assertUsual(read((edited("* t", "* min(t, pi)") + "[solver]\nlinear = 'direct'").toUpperCase(Locale.ROOT)));
        } finally {
            Locale.setDefault(usual);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"meshes\\new.msh\"",
                "\"meshes\\\\new.msh\"",
                "'meshes\\new.msh'",
                "\".\\Meshes\\NEW.msh\" # moved",
                "\"meshes\\..\\meshes\\new.msh\"",
                "\"meshes/\\u006eew.msh\""
            })
    void windowsPaths(String path) throws IOException {
        Path file =
                Files.createFile(Files.createDirectory(folder.resolve("meshes")).resolve("new.msh"));
        assertTrue(Files.isSameFile(file, read(edited("\"model.msh\"", path)).meshFile()));
    }

    private static void assertUsual(Case read) {
        Problem problem = read.problem();
        assertEquals(1.6e9, problem.materials().get(0).shear());
        assertEquals(
                List.of(1, 2),
                problem.fractures().get(0).groups().stream()
                        .map(group -> group.tag())
                        .toList());
        assertEquals(0.6, problem.fractures().get(0).law().at(0, 0, 0, 0).friction());
        assertEquals(
                0, problem.boundaries().get(0).displacement(0).orElseThrow().at(0, 0, 0, 2));
        assertEquals(List.of("top"), names(problem.boundaries().get(1).groups()));
        assertEquals(
                -2e-3, problem.boundaries().get(1).displacement(2).orElseThrow().at(0, 0, 0, 2));
    }

    @Test
    void oneStrayByteInACommentLeavesNamesInUtf8() {
        mesh = cubes().name(2, 1, "Störung").build();
        byte[] bytes = ("# ?\n" + edited("F1", "Störung")).getBytes(StandardCharsets.UTF_8);
        bytes[2] = (byte) 0xB0;
        assertUsual(read(bytes));
    }

    @Test
    void aLetterThatEndsLikeABackslashIsBlamedOnItsEncoding() {
        byte[] bytes = edited("F1", "地表断層").getBytes(Charset.forName("windows-31j"));
        assertTrue(assertThrows(InputException.class, () -> read(bytes))
                .getMessage()
                .contains("Shift-JIS"));
    }
}
