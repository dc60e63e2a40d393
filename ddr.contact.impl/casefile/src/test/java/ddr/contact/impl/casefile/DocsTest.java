package ddr.contact.impl.casefile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.io.CaseOptions;
import ddr.contact.api.model.FractureLaw;
import ddr.contact.api.solver.Solution;
import ddr.contact.impl.laws.StandardLaws;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocsTest {
    @TempDir
    Path folder;

    @Test
    void everyCaseInTheReferenceSolves() throws IOException {
        Files.copy(Product.EXAMPLES.resolve("depleted-reservoir/reservoir.msh"), folder.resolve("reservoir.msh"));
        for (String text : blocks("case-file.md", "toml")) {
            Solution solution =
                    Product.solve(Product.read(Files.writeString(folder.resolve("case.toml"), text), CaseOptions.NONE));
            assertEquals(
                    0, solution.steps().get(0).fractures().get("fault_middle").slip(), 1e-9);
            assertTrue(solution.lastStep().fractures().get("fault_middle").slip() > 0);
        }
    }

    @Test
    void referenceNamesEveryKey() throws IOException {
        String page = Files.readString(Product.DOCS.resolve("case-file.md"))
                + Files.readString(Product.DOCS.resolve("site.md"));
        String laws = Files.readString(Product.DOCS.resolve("laws.md"));
        for (FractureLaw law : StandardLaws.all()) {
            law.keys()
                    .forEach(key -> assertTrue(
                            laws.contains("`" + key.name().replaceFirst(".*\\.", "") + "`")
                                    || page.contains("`" + key.name() + "`"),
                            key.name()));
        }
        for (Section section : Section.values()) {
            section.names()
                    .forEach(key -> assertTrue(
                            page.contains("`" + key + "`") || page.matches("(?s).*[\\[.]" + key + "].*"), key));
        }
    }

    /** That example is solved in {@link SiteDataTest}. */
    @Test
    void tutorialShowsTheCaseOfItsExample() throws IOException {
        Path example = Product.EXAMPLES.resolve("round-fault");
        for (String text : blocks("tutorial.md", "toml")) {
            assertEquals(code(Files.readString(example.resolve("case.toml"))), code(text));
        }
    }

    private static List<String> blocks(String page, String language) throws IOException {
        List<String> blocks = Pattern.compile("(?s)```" + language + "\\R(.*?)```")
                .matcher(Files.readString(Product.DOCS.resolve(page)))
                .results()
                .map(block -> block.group(1))
                .toList();
        assertFalse(blocks.isEmpty());
        return blocks;
    }

    private static List<String> code(String text) {
        return text.lines()
                .map(line -> line.replaceFirst("(#|//).*", "").strip())
                .filter(line -> !line.isEmpty())
                .toList();
    }
}
