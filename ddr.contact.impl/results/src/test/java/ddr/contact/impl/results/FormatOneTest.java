package ddr.contact.impl.results;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the writer to the stored results of format 1. It may add to them; the stored files must never be changed to pass. */
class FormatOneTest {
    private static final List<String> VARYING = List.of("/seconds/write", "/versions/", "/inputs/case", "/inputs/mesh");

    private Written stored;
    private Written fresh;

    @BeforeEach
    void writeOverACopy(@TempDir Path folder) throws Exception {
        stored = new Written(Path.of(getClass().getResource("/format-1").toURI()));
        for (String name : stored.names()) {
            Files.copy(stored.folder().resolve(name), folder.resolve(name));
        }
        fresh = Written.of(Samples.small(2), folder);
    }

    @Test
    void storedFilesAreStillKnownAsOurs() throws Exception {
        assertEquals(8, stored.names().size());
        assertFalse(fresh.names().toString().contains(".bak"), fresh.names().toString());
    }

    @Test
    void summaryKeepsEveryField() throws Exception {
        assertKept("", stored.summary(), fresh.summary());
    }

    @Test
    void tableKeepsEveryColumnInItsPlace() throws Exception {
        List<CSVRecord> before = stored.rows();
        List<CSVRecord> now = fresh.rows();
        int columns = before.get(0).size();
        assertEquals(
                before.get(0).getParser().getHeaderNames(),
                now.get(0).getParser().getHeaderNames().subList(0, columns));
        assertEquals(
                before.stream().map(CSVRecord::toList).toList(),
                now.stream().map(row -> row.toList().subList(0, columns)).toList());
    }

    @Test
    void gridsKeepEveryArray() throws Exception {
        for (String file : List.of("rock_0002.vtu", "fractures_0002.vtu")) {
            Map<String, double[]> now = fresh.arrays(file);
            stored.arrays(file).forEach((name, values) -> assertArrayEquals(values, now.get(name), file + " " + name));
        }
    }

    private static void assertKept(String path, JsonNode before, JsonNode now) {
        assertEquals(before.getNodeType(), now.getNodeType(), path);
        if (before.isObject()) {
            before.properties()
                    .forEach(field ->
                            assertKept(path + "/" + field.getKey(), field.getValue(), now.path(field.getKey())));
        } else if (before.isArray()) {
            assertEquals(before.size(), now.size(), path);
            for (int i = 0; i < before.size(); i++) {
                assertKept(path + "/" + i, before.get(i), now.get(i));
            }
        } else if (VARYING.stream().noneMatch(path::startsWith)) {
            assertEquals(before, now, path);
        }
    }
}
