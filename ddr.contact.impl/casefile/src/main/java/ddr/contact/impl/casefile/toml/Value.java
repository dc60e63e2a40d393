package ddr.contact.impl.casefile.toml;

import ddr.contact.impl.casefile.text.Mistakes;
import ddr.contact.impl.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** A value with its key and its line. */
public final class Value {
    private final TomlDocument document;
    private final String key;
    private final int line;
    private final Object content;

    Value(TomlDocument document, String key, int line, Object content) {
        this.document = document;
        this.key = key;
        this.line = line;
        this.content = content;
    }

    /** Returns the key, as messages should call it. */
    public String key() {
        return key;
    }

    /** Returns the number of the line on which the value starts. */
    public int line() {
        return line;
    }

    /** Returns the text of that line. */
    public String source() {
        return document.line(line);
    }

    /** Returns the number, if the value is one. */
    public Optional<Double> number() {
        return content instanceof Number number ? Optional.of(number.doubleValue()) : Optional.empty();
    }

    /** Returns the text, if the value is a string. */
    public Optional<String> string() {
        return content instanceof String text ? Optional.of(text) : Optional.empty();
    }

    /** Returns the text, or notes that the value is not a string with something in it. */
    public Optional<String> requireString(String example) {
        Optional<String> text = string().filter(typed -> !typed.isBlank());
        if (text.isEmpty()) {
            refuse("a name in quotes, such as " + Words.quote(example));
        }
        return text;
    }

    /** Returns true or false, or notes that the value is neither. */
    public Optional<Boolean> requireFlag() {
        if (content instanceof Boolean flag) {
            return Optional.of(flag);
        }
        refuse("true or false, without quotes");
        return Optional.empty();
    }

    /** Tells whether the value is a table. */
    public boolean isTable() {
        return content instanceof TomlTable;
    }

    /** Tells whether the value is a list. */
    public boolean isList() {
        return content instanceof TomlArray;
    }

    /** Returns the items of a list; any other value stands for a list of one. */
    public List<Value> items() {
        if (!(content instanceof TomlArray array)) {
            return List.of(this);
        }
        List<Value> items = new ArrayList<>();
        for (int i = 0; i < array.size(); i++) {
            items.add(new Value(document, key, lineOf(array.inputPositionOf(i)), array.get(i)));
        }
        return items;
    }

    /** Returns the entries of a table, in the order of the file; any other value has none. */
    public List<Value> entries() {
        List<Value> entries = new ArrayList<>();
        if (content instanceof TomlTable table) {
            table.entrySet()
                    .forEach(entry -> entries.add(new Value(
                            document,
                            entry.getKey(),
                            lineOf(table.inputPositionOf(List.of(entry.getKey()))),
                            entry.getValue())));
        }
        entries.sort(Comparator.comparingInt(Value::line));
        return entries;
    }

    /** Returns the entries of a table whose mistakes of syntax were reported already. Only their keys and lines mean anything. */
    public List<Value> unreadableEntries() {
        return document.unreadableUnder(line);
    }

    /** Returns the same value, called otherwise in messages. */
    public Value named(String name) {
        return new Value(document, name, line, content);
    }

    /** Returns where the mistakes of this value's file go. */
    public Mistakes mistakes() {
        return document.mistakes();
    }

    /** Notes a mistake on this value's line. */
    public void mistake(String message) {
        mistakes().add(line, message);
    }

    /** Notes that the value is not of the kind described. */
    public void refuse(String wanted) {
        mistake(key + " is " + describe() + "; give " + wanted + ".");
    }

    /** Returns the result of the work or, if it refuses its input, notes why on this value's line. */
    public <T> Optional<T> attempt(Supplier<T> work) {
        return mistakes().attempt(line, work);
    }

    private String describe() {
        if (content instanceof TomlArray array) {
            return array.isEmpty() ? "an empty list" : "a list of " + array.size();
        }
        if (content instanceof TomlTable table) {
            return table.isEmpty() ? "an empty table" : "a table";
        }
        return content instanceof String text ? Words.quote(text) : content.toString();
    }

    private int lineOf(@Nullable TomlPosition position) {
        return position == null ? line : document.lineOf(position);
    }
}
