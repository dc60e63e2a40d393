package ddr.contact.impl.casefile;

import ddr.contact.api.InputException;
import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Key;
import ddr.contact.api.model.ScalarField;
import ddr.contact.api.model.StressField;
import ddr.contact.api.model.VectorField;
import ddr.contact.impl.casefile.formula.Formula;
import ddr.contact.impl.casefile.text.Advice;
import ddr.contact.impl.casefile.text.Mistakes;
import ddr.contact.impl.casefile.toml.CheckedTable;
import ddr.contact.impl.casefile.toml.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Reads the fields of one table. A faulty value is noted and read as 0, so that checking can go on. */
final class Fields {
    static final ScalarField ZERO = ScalarField.constant(0);

    private static final int SAMPLES = 32;

    /** Enough to tell how far a group reaches beyond some data. */
    private static final int DATA_SAMPLES = 20_000;

    private final Parameters parameters;
    private final List<CheckedField> formulas = new ArrayList<>();
    private final List<Value> pairs = new ArrayList<>();
    private final List<Caution> cautions = new ArrayList<>();
    private final List<Trial> trials = new ArrayList<>();
    private final Plane plane = new Plane();

    Fields(Parameters parameters) {
        this.parameters = parameters;
    }

    ScalarField scalar(Value value) {
        return of(value, Key.Range.ANY, false);
    }

    /** Returns a field that may not depend on time, or nothing if the value is faulty. */
    Optional<ScalarField> steady(Value value) {
        int before = value.mistakes().count();
        ScalarField field = of(value, Key.Range.ANY, true);
        boolean dropped =
                value.string().isPresent() && parameters.formula(value).isEmpty();
        return value.mistakes().count() == before && !dropped ? Optional.of(field) : Optional.empty();
    }

    Map<Integer, ScalarField> byAxis(Value vector) {
        return scalars(inPlane(vector));
    }

    /** As {@link #inPlaneOrSpace}, and {@link #fit} refuses a list of two unless the mesh is plane. */
    Map<Integer, Value> inPlane(Value vector) {
        if (isPair(vector)) {
            pairs.add(vector);
        }
        return inPlaneOrSpace(vector);
    }

    /** Reads one field for all axes, or a list of one for each. */
    VectorField alongAxes(Value value, Key.Range range, boolean steady) {
        List<ScalarField> parts = (value.isList() ? inPlane(value) : Map.of(0, value))
                .entrySet().stream()
                        .sorted(Map.Entry.comparingByKey())
                        .map(part -> of(part.getValue(), range, steady))
                        .toList();
        IntFunction<ScalarField> along = axis -> parts.isEmpty() ? ZERO : parts.get(Math.min(axis, parts.size() - 1));
        return VectorField.of(along.apply(0), along.apply(1), along.apply(2));
    }

    /** Notes a warning if a field proves positive anywhere. */
    void warnWhere(Value value, ScalarField excess, String message) {
        cautions.add(new Caution(value.line(), excess, message));
    }

    /** Notes something to try at sample points, whose refusal belongs on the line of a value. */
    void tryOut(Value value, ScalarField work) {
        trials.add(new Trial(value, work));
    }

    /** As {@link #components}, but a list of two is taken too. Only a plane mesh allows that. */
    static Map<Integer, Value> inPlaneOrSpace(Value vector) {
        return isPair(vector)
                ? Map.of(
                        0,
                        vector.items().get(0).named(vector.key() + ".x"),
                        1,
                        vector.items().get(1).named(vector.key() + ".y"))
                : components(vector);
    }

    static boolean isPair(Value vector) {
        return vector.isList() && vector.items().size() == 2;
    }

    static VectorField vector(Map<Integer, ScalarField> byAxis) {
        return VectorField.of(byAxis.getOrDefault(0, ZERO), byAxis.getOrDefault(1, ZERO), byAxis.getOrDefault(2, ZERO));
    }

    StressField stress(Value value) {
        if (!value.isTable() || value.entries().isEmpty()) {
            value.refuse("its components by name, as in { xx = -2e7, yy = -2e7, zz = -5e7 }");
        }
        Map<Integer, ScalarField> given = scalars(named(value, Section.STRESS));
        IntFunction<ScalarField> part = index -> given.getOrDefault(index, ZERO);
        return StressField.of(part.apply(0), part.apply(1), part.apply(2), part.apply(3), part.apply(4), part.apply(5));
    }

    /** Returns the components of a vector by axis: all three from a list, or those that a table names. */
    static Map<Integer, Value> components(Value vector) {
        if (!vector.entries().isEmpty()) {
            return named(vector, Section.VECTOR);
        }
        List<Value> items = vector.items();
        Map<Integer, Value> components = new TreeMap<>();
        if (items.size() == 3) {
            for (int axis = 0; axis < 3; axis++) {
                components.put(axis, items.get(axis).named(vector.key() + "." + "xyz".charAt(axis)));
            }
        } else if (items.size() > 3 && Advice.hasCommaInDigits(vector.source())) {
            vector.mistake(vector.key() + " has " + items.size() + " components, not 3, and " + Advice.DECIMAL_COMMA);
        } else if (vector.unreadableEntries().isEmpty()) {
            vector.refuse("three components, as in [0, 0, -1], or some by name, as in { z = -1 }");
        }
        return components;
    }

    /**
     * Tries the formulas at some of the places and times where they will be used, so that most faults are reported with the file's
     * other mistakes. The rest surface when the solver evaluates them.
     */
    void probe(Mesh mesh, List<Group> groups, List<Double> times, Mistakes mistakes) {
        fit(mesh);
        if (formulas.isEmpty() && cautions.isEmpty() && trials.isEmpty()) {
            return;
        }
        List<Vector3> points = points(mesh, sample(groups.size(), SAMPLES, groups::get), SAMPLES);
        int before = mistakes.count();
        for (CheckedField formula : formulas) {
            try {
                for (double time : sample(times.size(), SAMPLES, times::get)) {
                    points.forEach(point -> formula.at(point.x(), point.y(), point.z(), time));
                }
                if (formula.formula().usesData() && !formula.isUniform()) {
                    points(mesh, groups, DATA_SAMPLES)
                            .forEach(point -> formula.at(point.x(), point.y(), point.z(), times.get(times.size() - 1)));
                }
            } catch (InputException refusal) {
                refusal.mistakes().forEach(message -> mistakes.addPlaced(formula.line(), message));
            }
        }
        for (Trial trial : mistakes.count() == before ? trials : List.<Trial>of()) {
            trial.value.attempt(() -> points.stream()
                    .mapToDouble(at -> trial.work.at(at.x(), at.y(), at.z(), times.get(0)))
                    .sum());
        }
        for (Caution caution : mistakes.count() == before ? cautions : List.<Caution>of()) {
            if (points.stream().anyMatch(at -> caution.excess.at(at.x(), at.y(), at.z(), times.get(0)) > 0)) {
                mistakes.warn(caution.line, caution.message);
            }
        }
    }

    /** Tells the fields whether the mesh is plane. */
    void fit(Mesh mesh) {
        pin(mesh);
        if (mesh.thickness().isEmpty()) {
            pairs.forEach(Fields::components);
        }
        pairs.clear();
    }

    /** Fixes z if the mesh is plane. */
    void pin(Mesh mesh) {
        plane.level = mesh.thickness().isPresent() ? mesh.cellCentre(0).z() : Double.NaN;
    }

    private static List<Vector3> points(Mesh mesh, List<Group> groups, int most) {
        return groups.isEmpty()
                ? sample(mesh.cellCount(), most, mesh::cellCentre)
                : groups.stream()
                        .flatMap(group -> sample(
                                group.size(),
                                most,
                                k -> group.dimension() == 3
                                        ? mesh.cellCentre(group.member(k))
                                        : mesh.faceCentre(group.member(k)))
                                .stream())
                        .toList();
    }

    /** Returns items spread evenly from the first to the last. */
    private static <T> List<T> sample(int size, int most, IntFunction<T> item) {
        int count = Math.min(size, most);
        return IntStream.range(0, count)
                .mapToObj(k -> item.apply((int) ((long) k * (size - 1) / Math.max(1, count - 1))))
                .toList();
    }

    private static Map<Integer, Value> named(Value value, Section section) {
        CheckedTable table = new CheckedTable(value, section.with(List.of()));
        List<String> names = section.names();
        Map<Integer, Value> components = new TreeMap<>();
        for (String name : names) {
            table.get(name)
                    .ifPresent(given -> components.put(names.indexOf(name), given.named(value.key() + "." + name)));
        }
        return components;
    }

    private Map<Integer, ScalarField> scalars(Map<Integer, Value> components) {
        Map<Integer, ScalarField> scalars = new TreeMap<>();
        components.forEach((index, value) -> scalars.put(index, scalar(value)));
        return scalars;
    }

    ScalarField of(Value value, Key.Range range, boolean steady) {
        if (value.number().isPresent()) {
            return constant(value, parameters.number(value), range);
        }
        Optional<Formula> formula = parameters.formula(value);
        if (formula.isEmpty() || formula.get().isConstant()) {
            return constant(value, formula.flatMap(known -> Parameters.valueOf(value, known)), range);
        }
        if (steady && !formula.get().isSteady()) {
            value.mistake(Parameters.subject(value) + " varies in time, but " + value.key()
                    + " cannot depend on t; use x, y and z alone.");
        }
        String origin = value.mistakes().place(value.line()) + Parameters.subject(value);
        CheckedField field = new CheckedField(formula.get(), value.line(), origin, range, plane);
        formulas.add(field);
        return field;
    }

    /** Notes a mistake, and returns false, if a number is out of range. */
    static boolean inRange(Value value, double number, Key.Range range) {
        if (!range.holds(number)) {
            value.mistake(Parameters.subject(value) + " is " + number + "; give " + range.words() + ".");
        }
        return range.holds(number);
    }

    private static ScalarField constant(Value value, Optional<Double> number, Key.Range range) {
        number.ifPresent(given -> inRange(value, given, range));
        return ScalarField.constant(number.orElse(0.0));
    }

    private record Trial(Value value, ScalarField work) {}

    private record Caution(int line, ScalarField excess, String message) {}

    /** The z of a plane mesh, once that is known. Formulas see it alone, so that nothing depends on the thickness of the slab. */
    static final class Plane {
        private double level = Double.NaN;

        double z(double given) {
            return Double.isNaN(level) ? given : level;
        }
    }
}
