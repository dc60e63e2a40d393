package ddr.contact.impl.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.solver.Solution;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SummaryAndTableTest {
    @TempDir
    Path folder;

    @Test
    void summaryHoldsTheMeansOfTheRows() throws IOException {
        Written written = Written.of(Samples.small(3), folder);
        JsonNode steps = written.summary().get("steps");
        List<CSVRecord> rows = written.rows();
        assertEquals(3 * 9, rows.size());
        for (int step = 1; step <= 3; step++) {
            String number = Integer.toString(step);
            for (Map.Entry<String, JsonNode> fracture :
                    steps.get(step - 1).get("fractures").properties()) {
                List<CSVRecord> own = rows.stream()
                        .filter(row -> row.get("step").equals(number)
                                && row.get("fracture").equals(fracture.getKey()))
                        .toList();
                assertEquals(3, own.size());
                for (String key : List.of("normal_traction", "shear_traction", "opening", "slip")) {
                    double mean = own.stream()
                                    .mapToDouble(row -> Double.parseDouble(row.get(key)))
                                    .sum()
                            / 3;
                    assertEquals(mean, fracture.getValue().get(key).asDouble(), 1e-12 * mean, key);
                }
            }
        }
    }

    @Test
    void summaryTellsWhenEachFractureFirstSlips() throws IOException {
        JsonNode summary = Written.of(Samples.small(3), folder).summary();
        assertEquals(
                "{\"slips\":{\"step\":2,\"time\":1.0},\"sticks\":null,\"opens\":{\"step\":1,\"time\":0.5}}",
                summary.get("first_slip").toString());
        assertEquals(2, summary.at("/steps/2/substeps").asInt());
        assertEquals(3, summary.at("/steps/2/newton_iterations").asInt());
        assertEquals(
                "[1.0,-2.0,4500000.0]", summary.at("/steps/2/reactions/slips").toString());
        assertTrue(
                summary.at("/versions/ddr_contact").asText().matches("\\d+\\.\\d+\\.\\d+.*"),
                summary.get("versions").toString());
    }

    @Test
    void failureBeforeTheFirstStepIsRecorded() throws Exception {
        Solution solution = Samples.solution(Samples.everyShape(), 0)
                .warning("Curved.")
                .failure("A block slides.")
                .build();
        Written written = Written.of(solution, folder);
        JsonNode summary = written.summary();
        assertFalse(summary.get("converged").asBoolean());
        assertEquals("A block slides.", summary.get("failure").asText());
        assertEquals("[\"Curved.\"]", summary.get("warnings").toString());
        assertEquals("[]", summary.get("steps").toString());
        assertEquals(List.of(), written.rows());
        assertEquals(List.of(), written.elements("rock.pvd", "DataSet"));
    }

    @Test
    void numbersThatAreNotFiniteAreNullOrBlank() throws IOException {
        Mesh mesh = Samples.everyShape();
        Solution none = Samples.solution(mesh, 0).build();
        Solution solution = Samples.solution(mesh, 0)
                .step(Samples.step(Samples.problem(mesh), none.split(), none.fractures(), 1)
                        .convergence(List.of(Double.POSITIVE_INFINITY, Double.NaN), 0, 1)
                        .reactions(Map.of("top", new Vector3(Double.NaN, 0, 1)))
                        .build())
                .build();
        Written written = Written.of(solution, folder);
        assertEquals("[null,null]", written.summary().at("/steps/0/residuals").toString());
        assertEquals(
                "[null,0.0,1.0]", written.summary().at("/steps/0/reactions/top").toString());
        assertEquals("", written.rows().get(0).get("slip_tendency"));
    }

    @Test
    void problemBuiltInMemoryHasNoInputs() throws IOException {
        new FolderResultWriter().write(Samples.small(1), folder, Monitor.NONE);
        JsonNode summary = new Written(folder).summary();
        assertTrue(summary.get("inputs").isNull());
        assertEquals(0.0, summary.at("/seconds/read").numberValue());
    }

    @Test
    void namesStayTextInJson() throws IOException {
        Written written = Written.of(
                Samples.solution(Samples.slab(6, Vector3.ZERO, Samples.HOSTILE_NAMES), 1)
                        .build(),
                folder);
        assertEquals(
                Samples.HOSTILE_NAMES,
                written.summary()
                        .at("/steps/0/fractures")
                        .propertyStream()
                        .map(Map.Entry::getKey)
                        .toList());
    }

    @Test
    void namesStayTextInSpreadsheets() throws IOException {
        List<String> names = List.of("=1+1", "+a", "-b", "@c", "'d", "e,\"f\"\ng", "h=i");
        Written written = Written.of(
                Samples.solution(Samples.slab(7, Vector3.ZERO, names), 1).build(), folder);
        assertEquals(
                List.of("'=1+1", "'+a", "'-b", "'@c", "''d", "e,\"f\"\ng", "h=i"),
                written.rows().stream()
                        .map(row -> row.get("fracture"))
                        .distinct()
                        .toList());
        assertTrue(written.rows().stream().allMatch(CSVRecord::isConsistent));
    }

    @Test
    void mapCoordinatesKeepAllTheirDigits() throws IOException {
        Mesh mesh = Samples.slab(1, new Vector3(512_345.125, 6_712_345.0625, -2500), List.of("F"));
        CSVRecord row =
                Written.of(Samples.solution(mesh, 1).build(), folder).rows().get(0);
        assertEquals(6_712_345.5625, Double.parseDouble(row.get("y")), 1e-8);
    }

    @Test
    void localeChangesNothing() throws IOException {
        Solution solution = Samples.small(2);
        Written plain = Written.of(solution, folder.resolve("plain"));
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
        try {
            Written.of(solution, folder.resolve("other"));
        } finally {
            Locale.setDefault(usual);
        }
        for (String name : plain.names()) {
            assertEquals(
                    withoutTiming(plain.folder().resolve(name)),
                    withoutTiming(folder.resolve("other").resolve(name)),
                    name);
        }
    }

    private static String withoutTiming(Path file) throws IOException {
        String text = Files.readString(file);
        return text.replaceFirst("\"write\": [0-9.]+", "");
    }
}
