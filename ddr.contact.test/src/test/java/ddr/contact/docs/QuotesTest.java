package ddr.contact.docs;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The code in the guides for developers is code that the build compiles. A comment before each block names its source. */
class QuotesTest {
    private static final Path PROJECT = Path.of("..");
    private static final Pattern BLOCK =
            Pattern.compile("(?:<!-- quote: (\\S+) -->\\R)?```(\\w+)\\R(.*?)```", Pattern.DOTALL);

    @ParameterizedTest
    @ValueSource(strings = {"docs/embedding.md", "docs/extending.md", "docs/injection.md"})
    void everyQuoteMatchesItsSource(String page) throws IOException {
        int quotes = 0;
        for (Matcher block = BLOCK.matcher(Files.readString(PROJECT.resolve(page))); block.find(); ) {
            String source = block.group(1);
            String quote = block.group(3);
            if (source == null) {
                assertNotEquals("java", block.group(2), () -> "This code names no source:\n" + quote);
            } else {
                int place = Collections.indexOfSubList(lines(Files.readString(PROJECT.resolve(source))), lines(quote));
                assertTrue(place >= 0, () -> page + " quotes what " + source + " does not say:\n" + quote);
                quotes++;
            }
        }
        assertNotEquals(0, quotes);
    }

    private static List<String> lines(String text) {
        return text.lines().map(String::strip).toList();
    }
}
