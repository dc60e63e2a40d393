package ddr.contact.impl.casefile.text;

import ddr.contact.api.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Collects all that is wrong with one file, to report it together and in the order of its lines. */
public final class Mistakes {
    /** The line of a mistake that belongs to the file as a whole. */
    public static final int NO_LINE = 0;

    private static final int MOST = 100;

    private final String file;
    private final List<Note> errors = new ArrayList<>();
    private final List<Note> warnings = new ArrayList<>();

    /** Starts with no mistake. */
    public Mistakes(String file) {
        this.file = file;
    }

    /** Returns what a message about a line starts with. */
    public String place(int line) {
        return line == NO_LINE ? file + ": " : file + ", line " + line + ": ";
    }

    /** Notes a mistake. */
    public void add(int line, String message) {
        addPlaced(line, place(line) + message);
    }

    /** Notes a mistake whose message names its place already; the line only orders it. */
    public void addPlaced(int line, String message) {
        Note note = new Note(line, message);
        if (errors.size() <= MOST && !errors.contains(note)) {
            errors.add(note);
        }
    }

    /** Notes something that is allowed but may not be meant. */
    public void warn(int line, String message) {
        warnings.add(new Note(line, place(line) + message));
    }

    /** Returns the result of the work or, if it refuses its input, notes why under the given line. */
    public <T> Optional<T> attempt(int line, Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (InputException refusal) {
            refusal.mistakes().forEach(message -> add(line, message));
            return Optional.empty();
        }
    }

    /** Tells that further mistakes would not be shown, so that looking for them is wasted. */
    public boolean isFull() {
        return errors.size() > MOST;
    }

    /** Returns the warnings. */
    public List<String> warnings() {
        return sorted(warnings);
    }

    /** Throws an {@link InputException} with the mistakes, if there are any. */
    public void throwIfAny() {
        if (errors.isEmpty()) {
            return;
        }
        List<String> messages = new ArrayList<>(sorted(errors));
        if (isFull()) {
            messages.set(MOST, place(NO_LINE) + "There are more mistakes; mend these " + MOST + " first.");
        }
        throw new InputException(messages);
    }

    private static List<String> sorted(List<Note> notes) {
        return notes.stream()
                .sorted(Comparator.comparingInt(Note::line))
                .map(Note::message)
                .toList();
    }

    private record Note(int line, String message) {}

    /** Returns how many mistakes have been noted. */
    public int count() {
        return errors.size();
    }
}
