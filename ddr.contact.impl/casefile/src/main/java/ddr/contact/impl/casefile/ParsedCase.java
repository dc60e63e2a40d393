package ddr.contact.impl.casefile;

import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.io.CaseTable;
import ddr.contact.api.io.Geometry;
import ddr.contact.api.model.Boundary;
import ddr.contact.api.model.Compass;
import ddr.contact.api.model.Fracture;
import ddr.contact.api.model.Material;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.impl.casefile.toml.CheckedTable;
import ddr.contact.impl.casefile.toml.Value;
import ddr.contact.impl.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * All that a case says, read and checked as far as that is possible without its mesh.
 *
 * @param declared by table, the values of the keys that bundles have declared
 */
record ParsedCase(
        CheckedTable root,
        Parameters parameters,
        Optional<Geometry> geometry,
        List<GroupTable> groups,
        Optional<String> scheme,
        SolveOptions options,
        OptionalDouble accuracy,
        Vector3 gravity,
        Compass compass,
        boolean balanced,
        List<Double> times,
        List<UnplacedEntry<Material>> materials,
        List<UnplacedEntry<Fracture>> fractures,
        List<UnplacedEntry<Boundary>> boundaries,
        Map<String, List<DeclaredValues>> declared,
        List<CaseTable> declarations,
        boolean inSiUnits) {

    static ParsedCase read(
            Value top, Map<String, Double> overrides, Vocabulary vocabulary, DataTables data, Monitor monitor) {
        CheckedTable root = new CheckedTable(top, vocabulary.keys(Section.TOP));
        Parameters parameters = new Parameters(root, overrides);
        data.read(root, parameters);
        root.conflict("mesh", "geometry", "a case has one of them. Remove the other.");
        Optional<Geometry> geometry =
                root.table("geometry").flatMap(new GeometryTable(parameters, data.files(), vocabulary)::read);
        Vector3 gravity = root.get("gravity")
                .map(value -> Settings.vector(Fields.inPlaneOrSpace(value), parameters))
                .orElse(Vector3.ZERO);
        Compass compass = Settings.compass(root, parameters);
        List<Double> times = Settings.times(root, parameters);
        Tables tables = new Tables(root, parameters, vocabulary, new HashMap<>(), monitor);
        Optional<CheckedTable> solver =
                root.table("solver").map(value -> new CheckedTable(value, vocabulary.keys(Section.SOLVER)));
        ParsedCase parsed = new ParsedCase(
                root,
                parameters,
                geometry,
                root.tables("group").stream()
                        .map(value -> new GroupTable(value, parameters))
                        .toList(),
                root.get("scheme").flatMap(value -> value.requireString("ddr")).map(String::strip),
                solver.map(table -> Settings.solver(table, parameters)).orElse(SolveOptions.DEFAULT),
                solver.map(table -> Settings.accuracy(table, parameters)).orElse(OptionalDouble.empty()),
                gravity,
                compass,
                root.get("balanced").flatMap(Value::requireFlag).orElse(false),
                times,
                tables.own(Section.MATERIAL, table -> MaterialTable.read(table, parameters, gravity, compass)),
                tables.own(
                        Section.FRACTURE,
                        table -> FractureTable.read(
                                table, parameters, vocabulary, times.size() < 2 && !root.isSpoilt("times"))),
                tables.own(
                        Section.BOUNDARY,
                        table -> BoundaryTable.read(table, parameters, vocabulary.tableKeys("boundary"))),
                tables.declared,
                vocabulary.tables(),
                Settings.inSiUnits(root));
        vocabulary.newTables().forEach(tables::contributed);

        parameters.warnOfUnused();
        return parsed;
    }

    /** Returns the geometry with fine cells where the declared tables need them. */
    Geometry focused(Geometry plain) {
        Geometry focused = plain;
        for (CaseTable declaration : declarations) {
            for (DeclaredValues values : declared.getOrDefault(declaration.name(), List.of())) {
                List<Vector3> points = declaration.focus(values.entry(Map.of()));
                focused = points.isEmpty() ? focused : focused.withFocus(points);
            }
        }
        return focused;
    }

    void requireMaterial() {
        if (materials.isEmpty() && !root.isSpoilt("material")) {
            root.self().mistake("The case has no material; add a [[material]] with young and poisson.");
        }
    }

    private record Tables(
            CheckedTable root,
            Parameters parameters,
            Vocabulary vocabulary,
            Map<String, List<DeclaredValues>> declared,
            Monitor monitor) {
        <T> List<UnplacedEntry<T>> own(Section section, Function<CheckedTable, UnplacedEntry<T>> reader) {
            String name = Words.fold(section.name());
            KeySet keys = vocabulary.keys(section);
            List<UnplacedEntry<T>> entries = new ArrayList<>();
            for (Value value : root.tables(name)) {
                monitor.checkCancelled();
                UnplacedEntry<T> entry = reader.apply(new CheckedTable(value, keys));
                entry.table().get("on").ifPresent(GroupFinder::wellFormed);
                declare(name, entry.table(), entry.fields());
                entries.add(entry);
            }
            return entries;
        }

        void contributed(String name) {
            for (Value value : vocabulary.repeats(name)
                    ? root.tables(name)
                    : root.table(name).stream().toList()) {
                monitor.checkCancelled();
                declare(name, new CheckedTable(value, vocabulary.keys(name)), new Fields(parameters));
            }
        }

        private void declare(String name, CheckedTable table, Fields fields) {
            if (!vocabulary.tables(name).isEmpty()) {
                DeclaredValues values = new DeclaredValues(table, vocabulary.tableKeys(name), fields, parameters);
                vocabulary.tables(name).forEach(declaration -> declaration.check(values));
                declared.computeIfAbsent(name, unused -> new ArrayList<>()).add(values);
            }
        }
    }
}
