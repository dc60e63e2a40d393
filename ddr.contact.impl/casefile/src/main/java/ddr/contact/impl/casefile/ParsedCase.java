package ddr.contact.impl.casefile;

import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.model.Boundary;
import ddr.contact.api.model.Fracture;
import ddr.contact.api.model.Material;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.impl.casefile.toml.CheckedTable;
import ddr.contact.impl.casefile.toml.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** All that a case says, read and checked as far as that is possible without its mesh. */
record ParsedCase(
        CheckedTable root,
        Map<String, Double> parameters,
        Optional<String> scheme,
        SolveOptions options,
        Vector3 gravity,
        List<Double> times,
        List<UnplacedEntry<Material>> materials,
        List<UnplacedEntry<Fracture>> fractures,
        List<UnplacedEntry<Boundary>> boundaries) {

    static ParsedCase read(Value top, Map<String, Double> overrides, Monitor monitor) {
        CheckedTable root = new CheckedTable(top, Section.TOP);
        Parameters parameters = new Parameters(root, overrides);
        Vector3 gravity = root.get("gravity")
                .map(value -> Settings.gravity(value, parameters))
                .orElse(Vector3.ZERO);
        ParsedCase draft = new ParsedCase(
                root,
                parameters.values(),
                root.get("scheme").flatMap(value -> value.requireString("ddr")).map(String::strip),
                root.table("solver")
                        .map(value -> Settings.solver(value, parameters))
                        .orElse(SolveOptions.DEFAULT),
                gravity,
                Settings.times(root, parameters),
                parts(
                        root.tables("material"),
                        value -> MaterialTable.read(value, parameters, gravity.norm() > 0),
                        monitor),
                parts(root.tables("fracture"), value -> FractureTable.read(value, parameters), monitor),
                parts(root.tables("boundary"), value -> BoundaryTable.read(value, parameters), monitor));
        if (draft.materials.isEmpty() && !root.isSpoilt("material")) {
            top.mistake("The case has no material; add a [[material]] with young and poisson.");
        }
        parameters.warnOfUnused();
        return draft;
    }

    private static <T> List<UnplacedEntry<T>> parts(
            List<Value> tables, Function<Value, UnplacedEntry<T>> reader, Monitor monitor) {
        List<UnplacedEntry<T>> parts = new ArrayList<>();
        for (Value table : tables) {
            monitor.checkCancelled();
            UnplacedEntry<T> part = reader.apply(table);
            part.table().get("on").ifPresent(GroupFinder::wellFormed);
            parts.add(part);
        }
        return parts;
    }
}
