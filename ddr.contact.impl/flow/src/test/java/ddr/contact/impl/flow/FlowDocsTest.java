package ddr.contact.impl.flow;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ddr.contact.api.model.Key;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class FlowDocsTest {
    @Test
    void theManualNamesEveryKey() throws IOException {
        String page = Files.readString(Path.of("../../docs/flow.md"));
        assertEquals(
                List.of(),
                Cube.TABLES.stream()
                        .flatMap(table -> table.keys().stream())
                        .map(Key::name)
                        .filter(key -> !page.contains("`" + key + "`"))
                        .toList());
    }
}
