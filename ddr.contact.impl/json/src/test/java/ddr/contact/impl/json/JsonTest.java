package ddr.contact.impl.json;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ddr.contact.api.Vector3;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class JsonTest {
    @Test
    void isAsciiAndKeepsTextAsText() throws IOException {
        String json = Json.of(Json.object("é\"", List.of(1, 2.5, Double.NaN, true, "<\\>\n", new Vector3(1, 0, -2))));
        assertEquals("{\n  \"\\u00E9\\\"\": [1, 2.5, null, true, \"\\u003C\\\\>\\u000A\", [1.0, 0.0, -2.0]]\n}", json);
    }
}
