package ddr.contact.impl.casefile;

import ddr.contact.api.io.DataField;
import ddr.contact.impl.casefile.formula.Formula;
import ddr.contact.impl.casefile.formula.FormulaException;
import ddr.contact.impl.casefile.text.Advice;
import ddr.contact.impl.casefile.text.Mistakes;
import ddr.contact.impl.casefile.toml.CheckedTable;
import ddr.contact.impl.casefile.toml.Value;
import ddr.contact.impl.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The named numbers of a case, and the numbers and formulas that may use them. */
final class Parameters {
    private static final int MOST = 1000;

    private final Map<String, Double> values = new LinkedHashMap<>();
    private final Map<String, DataField> data = new LinkedHashMap<>();
    private final Set<String> spoilt = new HashSet<>();
    private final Set<String> used = new HashSet<>();
    private final List<Value> entries = new ArrayList<>();

    /** Each entry may use those above it, and so follows their overrides. */
    Parameters(CheckedTable root, Map<String, Double> overrides) {
        Optional<Value> table = root.table("parameters");
        table.ifPresent(given -> entries.addAll(given.entries()));
        table.ifPresent(given -> given.unreadableEntries().forEach(entry -> spoil(entry.key())));
        Map<String, Double> changed =
                match(overrides, root.self().mistakes(), table.map(Value::line).orElse(Mistakes.NO_LINE));
        if (entries.size() > MOST) {
            entries.get(MOST).mistake("A case may have at most " + MOST + " parameters; write the rest as numbers.");
            root.self().mistakes().throwIfAny();
        }
        for (Value entry : entries) {
            if (hasUsableName(entry, "A parameter") && !entry.mistakes().isFull()) {
                define(entry, Optional.ofNullable(changed.get(entry.key())));
            }
        }
    }

    Map<String, Double> values() {
        return Collections.unmodifiableMap(values);
    }

    Map<String, DataField> data() {
        return Collections.unmodifiableMap(data);
    }

    /** Lets formulas use data under the key of its table. If that cannot be read, they are dropped with no further message. */
    void define(Value table, Supplier<Optional<DataField>> reader) {
        if (!Words.matching(table.key(), values.keySet()).isEmpty()) {
            table.mistake("There is a parameter " + table.key() + " already; rename one of the two.");
        } else if (hasUsableName(table, "Data")) {
            reader.get().ifPresentOrElse(field -> data.put(table.key(), field), () -> spoil(table.key()));
            entries.add(table);
        }
    }

    /** Returns a finite number, given as such or as a formula of parameters alone. */
    Optional<Double> number(Value value) {
        if (value.number().isPresent()) {
            return finite(value, value.number().get());
        }
        Optional<Formula> formula = formula(value);
        if (formula.isPresent() && !formula.get().isConstant()) {
            value.mistake(
                    subject(value) + " varies, but " + value.key() + " cannot depend on x, y, z or t; give a number.");
            return Optional.empty();
        }
        return formula.flatMap(constant -> valueOf(value, constant));
    }

    /** Returns the formula in a string. One that uses a faulty parameter is dropped with no further message. */
    Optional<Formula> formula(Value value) {
        Optional<String> text = value.string();
        if (text.isEmpty()) {
            value.refuse("a number, or a formula in quotes");
        } else if (text.get().equals(Advice.UNFILLED)) {
            value.mistake(value.key() + " is not filled in yet; replace \"" + Advice.UNFILLED + "\" with a number.");
        } else {
            try {
                Formula formula = Formula.parse(text.get(), values, data);
                used.addAll(formula.names());
                return Optional.of(formula).filter(parsed -> Collections.disjoint(spoilt, parsed.names()));
            } catch (FormulaException e) {
                value.mistake(subject(value) + " " + e.getMessage());
            }
        }
        return Optional.empty();
    }

    void warnOfUnused() {
        for (Value entry : entries) {
            if (!used.contains(entry.key())) {
                entry.mistakes()
                        .warn(
                                entry.line(),
                                (entry.isTable() ? "The data " : "The parameter ") + entry.key()
                                        + " has no effect, because no formula uses it.");
            }
        }
    }

    static Optional<Double> valueOf(Value value, Formula constant) {
        return finite(value, constant.at(0, 0, 0, 0));
    }

    static String subject(Value value) {
        return value.key()
                + value.string().map(text -> " = " + Words.quote(text)).orElse("");
    }

    private static Optional<Double> finite(Value value, double number) {
        if (Double.isFinite(number)) {
            return Optional.of(number);
        }
        value.mistake(subject(value) + (value.string().isPresent() ? " yields " : " is ") + number
                + "; give a finite number.");
        return Optional.empty();
    }

    private void define(Value entry, Optional<Double> override) {
        boolean unfilled = entry.string().equals(Optional.of(Advice.UNFILLED));
        Optional<Double> written = unfilled && override.isPresent() ? override : number(entry);
        override.or(() -> written).ifPresentOrElse(number -> values.put(entry.key(), number), () -> spoil(entry.key()));
    }

    private void spoil(String name) {
        spoilt.add(name);
        values.put(name, Double.NaN);
    }

    private static boolean hasUsableName(Value entry, String kind) {
        String name = entry.key();
        if (Formula.BUILT_IN_NAMES.contains(name)) {
            entry.mistake(kind + " cannot be called " + name + ", which has its own meaning in formulas; rename it.");
            return false;
        }
        if (name.isEmpty()
                || !Character.isLetter(name.charAt(0))
                || !name.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '_')) {
            entry.mistake(
                    kind + " cannot be called " + Words.quote(name) + "; use a letter and then letters, digits and _.");
            return false;
        }
        return true;
    }

    private Map<String, Double> match(Map<String, Double> overrides, Mistakes mistakes, int line) {
        List<String> names =
                Stream.concat(entries.stream().map(Value::key), spoilt.stream()).toList();
        Map<String, Double> matched = new HashMap<>();
        overrides.forEach((name, number) -> {
            List<String> matches = Words.matching(name, names);
            if (matches.size() != 1) {
                mistakes.add(
                        line,
                        "There is no parameter " + Words.quote(name) + " to set." + Words.suggestion(name, names)
                                + (names.isEmpty()
                                        ? " Define it under [parameters] first."
                                        : " The case has " + Words.list(names) + "."));
            } else if (!Double.isFinite(number)) {
                mistakes.add(line, "The parameter " + name + " is set to " + number + "; give a finite number.");
            } else if (matched.put(matches.get(0), number) != null) {
                mistakes.add(
                        line,
                        "The parameter " + matches.get(0) + " is set twice, in different letter cases; set it once.");
            }
        });
        return matched;
    }
}
