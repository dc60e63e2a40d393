package ddr.contact.impl.contact.face;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.model.Fracture;
import ddr.contact.api.model.FractureLaw;
import ddr.contact.api.model.Key;
import ddr.contact.impl.contact.discrete.DiscreteModel;
import ddr.contact.impl.contact.discrete.Phrases;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The installed laws, matched with the properties of a problem's fractures. */
public final class LawSet {
    private final DiscreteModel model;
    private final Monitor monitor;
    private final List<String> fields;
    private final List<Binding> bindings = new ArrayList<>();
    private final List<List<FaceLaw>> steadyLaws;

    /**
     * Takes the laws by falling ranking.
     *
     * @throws InputException if no law has one of the keys, or keys do not go together
     */
    public LawSet(DiscreteModel model, List<FractureLaw> installed, Monitor monitor) {
        this.model = model;
        this.monitor = monitor;
        fields = installed.stream()
                .flatMap(law -> law.fields().stream())
                .distinct()
                .sorted()
                .toList();
        model.problem().fractures().forEach(fracture -> bindings.add(bind(fracture, installed)));
        steadyLaws = new ArrayList<>(Collections.nCopies(model.split().fractureFaceCount(), List.of()));
    }

    /** The fields of all installed laws, so that results have the same columns whichever are in use. */
    public List<String> fields() {
        return fields;
    }

    public List<FractureLaw> inUse() {
        return bindings.stream()
                .flatMap(binding -> binding.laws.stream())
                .distinct()
                .toList();
    }

    /**
     * Returns the laws of a face.
     *
     * @throws InputException if a value is out of range
     */
    public List<FaceLaw> on(int face, double time) {
        Binding binding = bindings.get(model.problem().fractureOf(model.split().fractureFace(face)));
        if (binding.laws.isEmpty() || !steadyLaws.get(face).isEmpty()) {
            return steadyLaws.get(face);
        }
        List<FaceLaw> laws = new ArrayList<>(binding.laws.size());
        try {
            FaceProperties values = new FaceProperties(
                    binding, model.mesh().faceCentre(model.split().fractureFace(face)), time);
            for (FractureLaw law : binding.laws) {
                laws.add(new FaceLaw(
                        law.on(values),
                        law.fields().stream().mapToInt(fields::indexOf).toArray()));
            }
        } catch (InputException e) {
            throw new InputException(model.place(face, time) + e.getMessage(), e);
        }
        if (binding.steady) {
            steadyLaws.set(face, laws);
        }
        return laws;
    }

    private Binding bind(Fracture fracture, List<FractureLaw> installed) {
        Map<String, Key> claimed = new HashMap<>();
        List<FractureLaw> laws = new ArrayList<>();
        for (FractureLaw law : installed) {
            List<Key> given = law.keys().stream()
                    .filter(key -> fracture.properties().containsKey(key.name()))
                    .toList();
            if (!given.isEmpty() && given.stream().noneMatch(key -> claimed.containsKey(key.name()))) {
                given.forEach(key -> claimed.put(key.name(), key));
                laws.add(law);
            }
        }
        GivenProperties given = new GivenProperties(fracture);
        for (String name : fracture.properties().keySet()) {
            if (!claimed.containsKey(name)) {
                given.refuse(
                        name,
                        "No installed law takes the property " + name
                                + ". Check its spelling, or start the bundle of its law.");
            }
        }
        // Sums must not depend on the order in which bundles happened to start.
        laws.sort(Comparator.comparing(law -> law.keys().get(0).name()));
        laws.forEach(law -> law.check(given));
        if (model.problem().times().size() < 2 && laws.stream().anyMatch(FractureLaw::dependsOnRate)) {
            given.refuse(
                    "times",
                    "Its friction depends on the slip rate, so time must pass. Give at least two times, of which the first is the start.");
        }
        boolean steady = claimed.values().stream()
                .allMatch(key -> key.isSteady()
                        || Objects.requireNonNull(fracture.properties().get(key.name()))
                                .isSteady());
        return new Binding(fracture, laws, claimed, steady);
    }

    private record Binding(Fracture fracture, List<FractureLaw> laws, Map<String, Key> keys, boolean steady) {}

    private final class FaceProperties implements FractureLaw.Values {
        private final Fracture fracture;
        private final Map<String, Double> values = new HashMap<>();

        FaceProperties(Binding binding, Vector3 at, double time) {
            fracture = binding.fracture;
            fracture.properties().forEach((name, field) -> {
                Key key = Objects.requireNonNull(binding.keys.get(name));
                double value = field.at(at.x(), at.y(), at.z(), key.isSteady() ? 0 : time);
                if (!key.range().holds(value)) {
                    throw new InputException(
                            name + " is " + value + "; give " + key.range().words() + ".");
                }
                values.put(name, value);
            });
        }

        @Override
        public double get(String key, double otherwise) {
            return values.getOrDefault(key, otherwise);
        }

        @Override
        public void warn(String message) {
            monitor.warning("On " + Phrases.names(fracture) + ": " + message);
        }
    }

    public boolean dependOnRate() {
        return inUse().stream().anyMatch(FractureLaw::dependsOnRate);
    }
}
