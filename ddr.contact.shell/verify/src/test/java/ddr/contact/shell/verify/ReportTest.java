package ddr.contact.shell.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.InputException;
import ddr.contact.api.discretisation.LoadRule;
import ddr.contact.impl.verification.Convergence;
import ddr.contact.impl.verification.Convergence.Run;
import ddr.contact.impl.verification.Experiment;
import ddr.contact.impl.verification.Norm;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class ReportTest {
    private static final String MESH = "=a<b>&\"c\",d.msh";

    private final StudyReport report = new ConvergenceReport(
            List.of(new Convergence(Experiment.TRESCA, "ddr", 1, List.of(run(2, 0.4), run(4, 0.1), run(8, 0.0125)))),
            LoadRule.MEAN);

    @TempDir
    Path folder;

    @Test
    void theTableHasOrdersAndThePapersFigures() {
        List<String> lines = report.text()
                .lines()
                .map(line -> line.strip().replaceAll(" +", " "))
                .toList();
        assertTrue(lines.contains("8 512 1536 3" + " 1.2500e-02 3.00".repeat(4)), report.text());
        assertTrue(lines.contains("paper - - - - - - - 2.5000e-02 - - -"), report.text());
        assertTrue(lines.contains("fitted - - -" + " - 2.50".repeat(4)), report.text());
    }

    @Test
    void filesAreWholeAndNamesStayText() throws Exception {
        Files.writeString(folder.resolve("tresca.csv"), "old");
        new ReportFolder(folder).write("tresca", report);
        assertEquals(Set.of("tresca.csv", "tresca.svg"), Set.of(folder.toFile().list()));

        List<String> csv = Files.readAllLines(folder.resolve("tresca.csv"));
        assertEquals(4, csv.size());
        assertTrue(
                csv.get(0).startsWith("scheme,lame,mesh,size,cells,unknowns,newton_iterations,errors.displacement,"));
        assertTrue(
                csv.get(1).startsWith("\"ddr\",1.0,\"'=a<b>&\"\"c\"\",d.msh\",2,8,24,3,0.4,0.4,0.4,0.4,,,,,"),
                csv.get(1));

        File picture = folder.resolve("tresca.svg").toFile();
        Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(picture);
        assertTrue(svg.getElementsByTagName("title").item(0).getTextContent().contains(MESH));
    }

    @Test
    void valuesWithNoLogarithmAreLeftOutOfAPlot() {
        LogLogPlot plot = new LogLogPlot("", "", "");
        plot.add("one point", List.of(0.0, Double.NaN, 3.0), value -> value, value -> value);
        plot.add("none", List.<Double>of(), value -> value, value -> value);
        assertFalse(plot.svg().contains("NaN") || plot.svg().contains("Infinity"), plot.svg());
    }

    @Test
    void anAxisIsLogarithmic() {
        LogAxis axis = LogAxis.around(Stream.of(1e-5, 1e-1).mapToDouble(value -> value), 400, 0);
        assertEquals(200, axis.position(1e-3), 1e-9);
        assertEquals(
                List.of("1e-5", "1e-4", "1e-3", "1e-2", "1e-1"),
                axis.ticks().stream().map(axis::label).toList());
    }

    @Test
    void aFolderThatCannotBeWrittenIsRefusedAtOnce() throws IOException {
        Path file = Files.createFile(folder.resolve("file"));
        assertThrows(InputException.class, () -> new ReportFolder(file));
    }

    private static Run run(int size, double error) {
        int cells = size * size * size;
        Map<Norm, Double> errors = Stream.of(Norm.values()).collect(Collectors.toMap(norm -> norm, norm -> error));
        return new Run(MESH, size, cells, 3L * cells, 3, errors, Map.of(Norm.GRADIENT, 2 * error));
    }
}
