package ddr.contact.impl.geometry.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import ddr.contact.api.InputException;
import ddr.contact.impl.text.Numerals;
import ddr.contact.impl.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A JSON value with its line. The keys of its members are in lower case.
 *
 * @param text that of a number or a string; empty for anything else
 */
record JsonTree(int line, String text, List<JsonTree> items, Map<String, JsonTree> members) {
    static JsonTree parse(String text) {
        try (JsonParser parser = JsonFactory.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .build()
                .createParser(text)) {
            parser.nextToken();
            JsonTree root = read(parser);
            if (parser.nextToken() != null) {
                throw Numerals.mistake(
                        parser.currentLocation().getLineNr(),
                        "More follows the end of the JSON. Put all features in one FeatureCollection.");
            }
            return root;
        } catch (IOException e) {
            int line = e instanceof JsonProcessingException syntax && syntax.getLocation() != null
                    ? syntax.getLocation().getLineNr()
                    : 1;
            throw Numerals.mistake(
                    line,
                    "This is not valid JSON: look for a missing or extra comma, quote or bracket, or a repeated key, or export the file again.");
        }
    }

    /** Returns a member, or an empty value. */
    JsonTree get(String key) {
        return members.getOrDefault(key, new JsonTree(line, "", List.of(), Map.of()));
    }

    InputException mistake(String message) {
        return Numerals.mistake(line, message);
    }

    private static JsonTree read(JsonParser parser) throws IOException {
        JsonToken start = parser.currentToken();
        JsonTree tree = new JsonTree(
                parser.currentTokenLocation().getLineNr(),
                start.isNumeric() || start == JsonToken.VALUE_STRING
                        ? parser.getText().strip()
                        : "",
                new ArrayList<>(),
                new HashMap<>());
        while (start.isStructStart() && !parser.nextToken().isStructEnd()) {
            if (start == JsonToken.START_ARRAY) {
                tree.items.add(read(parser));
            } else {
                String key = Words.fold(parser.currentName());
                parser.nextToken();
                tree.members.put(key, read(parser));
            }
        }
        return tree;
    }
}
