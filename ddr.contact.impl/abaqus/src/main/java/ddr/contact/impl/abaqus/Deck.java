package ddr.contact.impl.abaqus;

import ddr.contact.api.Monitor;
import ddr.contact.impl.text.Decoding;
import ddr.contact.impl.text.InputFiles;
import ddr.contact.impl.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Splits an input file, and those that it includes, into cards. */
final class Deck {
    /** In megabytes. */
    static final int LARGEST = 1000;

    private static final int MOST_LEVELS = 5;
    private static final int MOST_FILES = 10_000;

    private static final Pattern CONTINUATION = Pattern.compile("(?i)[a-z ]+=|(generate|internal|unsorted)\\b");

    private final List<Card> cards = new ArrayList<>();
    private final Consumer<String> warnings;
    private final Monitor monitor;
    private int files;

    private Deck(Consumer<String> warnings, Monitor monitor) {
        this.warnings = warnings;
        this.monitor = monitor;
    }

    /** Returns the cards before the first step, which is where the mesh ends. */
    static List<Card> read(Path file, byte[] bytes, Consumer<String> warnings, Monitor monitor) {
        Deck deck = new Deck(warnings, monitor);
        deck.add(file, bytes, 0);
        return deck.cards;
    }

    /** Tells whether to go on. */
    private boolean add(Path file, byte[] bytes, int level) {
        String origin = level == 0 ? "" : Words.printable(file.toString()) + ": ";
        Iterator<String> lines = Decoding.text(bytes).lines().map(String::strip).iterator();
        boolean continued = false;
        for (int line = 1; lines.hasNext(); line++) {
            monitor.checkCancelled();
            String text = lines.next();
            if (text.isEmpty() || text.startsWith("**")) {
                continue;
            }
            Card last = cards.isEmpty() ? null : cards.get(cards.size() - 1);
            if (text.startsWith("*")) {
                Card card = Card.parse(origin, line, text);
                if (card.keyword().equals("STEP") || !take(card, file, level)) {
                    return false;
                }
            } else if (last != null && continued && CONTINUATION.matcher(text).lookingAt()) {
                last.parameters().putAll(Card.parse(origin, line, "*," + text).parameters());
            } else if (last != null) {
                last.data().add(new Card.DataLine(origin, line, text));
            }
            continued = text.endsWith(",")
                    && (text.startsWith("*")
                            || (continued && last != null && last.data().isEmpty()));
        }
        return true;
    }

    private boolean take(Card card, Path file, int level) {
        if (!card.keyword().equals("INCLUDE")) {
            cards.add(card);
        }
        if (!List.of("INCLUDE", "NODE", "ELEMENT").contains(card.keyword())
                || card.get("INPUT").isEmpty()) {
            return true;
        }
        if (level >= MOST_LEVELS || ++files > MOST_FILES) {
            throw card.mistake("The files include each other past the limit of " + MOST_LEVELS + " levels or "
                    + MOST_FILES + " files. Does one include itself?");
        }
        Path included = InputFiles.namedBy(file, card.require("INPUT"), warnings);
        return add(included, InputFiles.naming(included, () -> InputFiles.bytes(included, LARGEST)), level + 1);
    }
}
