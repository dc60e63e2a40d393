package ddr.contact.impl.casefile;

import ddr.contact.api.Vector3;
import ddr.contact.api.discretisation.LoadRule;
import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.model.Compass;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.impl.casefile.text.Advice;
import ddr.contact.impl.casefile.text.Mistakes;
import ddr.contact.impl.casefile.toml.CheckedTable;
import ddr.contact.impl.casefile.toml.Value;
import ddr.contact.impl.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Reads the keys at the top of a case, and {@code [solver]}. */
final class Settings {
    static final int MOST_STEPS = 10_000;

    private static final int FORMAT = 1;
    private static final List<Double> ONE_STEP = List.of(1.0);
    private static final Pattern SPACED_COMMA = Pattern.compile(",\\s+[-+\"\\d]");

    private Settings() {}

    /** Refuses another format at once and alone, since its keys would all look like mistakes. */
    static void checkFormat(Value root, String file) {
        Mistakes mistakes = new Mistakes(file);
        for (Value entry : root.entries()) {
            String given = entry.string()
                    .or(() -> entry.number().map(Object::toString))
                    .orElse("")
                    .strip()
                    .replaceFirst("\\.0$", "");
            if (Words.fold(entry.key()).equals("format") && !given.equals(Integer.toString(FORMAT))) {
                mistakes.add(
                        entry.line(),
                        given.matches("[1-9]\\d*(\\.\\d+)?")
                                ? "This case is in format " + given
                                        + ", but this version of DDR Contact reads only format " + FORMAT
                                        + "; use a later version."
                                : "format is the version of the case file's layout; give " + FORMAT
                                        + ", or leave it out.");
            }
        }
        mistakes.throwIfAny();
    }

    static boolean inSiUnits(CheckedTable root) {
        Optional<Value> units = root.get("units");
        units.filter(value -> !Words.fold(value.string().orElse("")).equals("si"))
                .ifPresent(value -> value.refuse(
                        "\"SI\" for metres, seconds and pascals, or leave it out: any consistent units will do"));
        return units.isPresent();
    }

    static Compass compass(CheckedTable root, Parameters parameters) {
        int before = root.self().mistakes().count();
        Vector3 up = root.get("up").map(value -> vector(value, parameters)).orElse(Compass.DEFAULT.up());
        Vector3 north =
                root.get("north").map(value -> vector(value, parameters)).orElse(Compass.DEFAULT.north());
        return root.get("north")
                .or(() -> root.get("up"))
                .filter(value -> value.mistakes().count() == before)
                .flatMap(value -> value.attempt(() -> new Compass(up, north)))
                .orElse(Compass.DEFAULT);
    }

    static Vector3 vector(Value value, Parameters parameters) {
        return vector(Fields.components(value), parameters);
    }

    static Vector3 vector(Map<Integer, Value> values, Parameters parameters) {
        double[] components = new double[3];
        values.forEach(
                (axis, given) -> components[axis] = parameters.number(given).orElse(0.0));
        return Vector3.of(components, 0);
    }

    static List<Double> times(CheckedTable root, Parameters parameters) {
        return root.get("times").flatMap(value -> times(value, parameters)).orElse(ONE_STEP);
    }

    static SolveOptions solver(CheckedTable table, Parameters parameters) {
        SolveOptions start = SolveOptions.DEFAULT;
        SolveOptions tolerant = table.get("tolerance")
                .flatMap(given ->
                        parameters.number(given).flatMap(number -> given.attempt(() -> start.withTolerance(number))))
                .orElse(start);
        SolveOptions threaded = table.get("threads")
                .flatMap(given ->
                        whole(given, parameters).flatMap(number -> given.attempt(() -> tolerant.withThreads(number))))
                .orElse(tolerant);
        return table.get("ranks")
                .flatMap(given ->
                        whole(given, parameters).flatMap(number -> given.attempt(() -> threaded.withRanks(number))))
                .orElse(threaded)
                .withLinear(table.get("linear")
                        .flatMap(given -> choice(given, LinearMethod.values()))
                        .orElse(start.linear()))
                .withLoad(table.get("load")
                        .flatMap(given -> choice(given, LoadRule.values()))
                        .orElse(start.load()));
    }

    static OptionalDouble accuracy(CheckedTable table, Parameters parameters) {
        Optional<Value> given = table.get("accuracy");
        Optional<Double> share = given.flatMap(value -> value.string()
                .filter(text -> text.matches("\\d*\\.?\\d+ ?%"))
                .map(text -> Double.parseDouble(text.replace("%", "")) / 100)
                .or(() -> parameters.number(value)));
        if (share.filter(number -> !(number > 0 && number < 1)).isPresent()) {
            given.ifPresent(value -> value.refuse("a share between 0 and 1, such as 0.01 or \"1%\""));
        }
        return share.map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }

    private static Optional<List<Double>> times(Value value, Parameters parameters) {
        List<Value> items = value.items();
        if (items.isEmpty() || items.size() > MOST_STEPS) {
            value.refuse("from 1 to " + MOST_STEPS + " times, as in [0, 0.5, 1]");
            return Optional.empty();
        }
        List<Double> times =
                items.stream().flatMap(item -> parameters.number(item).stream()).toList();
        String code = value.source().replaceFirst("#.*", "");
        boolean suspect =
                Advice.hasCommaInDigits(code) && SPACED_COMMA.matcher(code).find();
        for (int i = 1; i < times.size(); i++) {
            if (times.get(i) <= times.get(i - 1)) {
                value.mistake("times goes from " + times.get(i - 1) + " to " + times.get(i)
                        + "; each must be later than the one before."
                        + (Advice.hasCommaInDigits(code) ? " The list " + Advice.DECIMAL_COMMA : ""));
                return Optional.empty();
            }
        }
        if (suspect) {
            value.mistakes()
                    .warn(value.line(), "times is read as " + times.size() + " steps, but " + Advice.DECIMAL_COMMA);
        }
        return times.size() == items.size() ? Optional.of(times) : Optional.empty();
    }

    static Optional<Integer> whole(Value value, Parameters parameters) {
        Optional<Double> number = parameters.number(value);
        if (number.isPresent() && number.get() != number.get().intValue()) {
            value.refuse("a whole number, such as 4");
            return Optional.empty();
        }
        return number.map(Double::intValue);
    }

    private static <E extends Enum<E>> Optional<E> choice(Value value, E[] choices) {
        List<String> names =
                Arrays.stream(choices).map(choice -> Words.fold(choice.name())).toList();
        String typed = value.string().orElse("");
        int index = names.indexOf(Words.fold(typed));
        if (index < 0) {
            value.refuse(Words.nearest(typed, names)
                            .map(near -> Words.quote(near) + ", or another")
                            .orElse("one") + " of " + Words.list(names));
            return Optional.empty();
        }
        return Optional.of(choices[index]);
    }
}
