package ddr.contact.impl.casefile;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.io.CaseEntry;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Fracture;
import ddr.contact.api.model.Material;
import ddr.contact.api.model.Problem;
import ddr.contact.impl.casefile.text.Mistakes;
import ddr.contact.impl.casefile.toml.Value;
import ddr.contact.impl.text.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Puts a parsed case on its mesh. A faulty part is left out or replaced, so that the others are still checked against each other. */
final class ProblemMaker {
    private final ParsedCase parsed;
    private final CaseGroups source;
    private final Monitor monitor;
    private final Mistakes mistakes;

    ProblemMaker(ParsedCase parsed, CaseGroups source, Monitor monitor) {
        this.parsed = parsed;
        this.source = source;
        this.monitor = monitor;
        mistakes = parsed.root().self().mistakes();
    }

    /** Returns the problem, which means nothing if any mistake was noted. The mesh's own defects are left to the caller. */
    Optional<Problem> make() {
        List<Placed<Material>> materials = place(parsed.materials(), 3, group -> group);
        var fractures = place(parsed.fractures(), 2, group -> source.narrowed(group, true));
        var boundaries = place(parsed.boundaries(), 2, group -> source.narrowed(group, false));
        Mesh mesh = source.mesh();
        warnOfBondedSeams(fractures);
        Problem.Builder problem = Problem.on(mesh)
                .balanced(parsed.balanced())
                .compass(parsed.compass())
                .times(parsed.times().stream().mapToDouble(Double::doubleValue).toArray());
        parsed.root().get("gravity").ifPresent(value -> value.attempt(() -> problem.gravity(parsed.gravity())));
        parsed.root()
                .get("gravity")
                .filter(value -> Fields.isPair(value) && mesh.thickness().isEmpty())
                .ifPresent(Fields::components);

        if (materials.isEmpty()
                || materials.size() < parsed.materials().size()
                || parsed.root().isSpoilt("material")) {
            problem.material(Material.shearLame(1, 1).density(0).build());
        } else {
            materials.forEach(material -> problem.material(material.value()));
        }

        fractures.forEach(fracture -> problem.fracture(fracture.value()));

        boundaries.forEach(boundary -> problem.boundary(boundary.value()));
        try {
            return Optional.of(problem.build());
        } catch (InputException refusal) {
            refusal.mistakes().stream()
                    .filter(message -> !mesh.defects().contains(message))
                    .forEach(message -> mistakes.add(
                            lineOf(
                                    message,
                                    message.contains("friction laws")
                                            ? fractures
                                            : message.startsWith("On the boundary") ? boundaries : materials),
                            message));
            return Optional.empty();
        }
    }

    /** Returns the tables that bundles have declared. They may add groups, so they come before {@link #make}. */
    Map<String, List<CaseEntry>> entries() {
        GroupFinder surfaces = new GroupFinder(source, 2);
        Map<String, List<CaseEntry>> entries = new HashMap<>();
        parsed.declared()
                .forEach((name, tables) -> entries.put(
                        name,
                        tables.stream()
                                .map(table -> table.placed(surfaces, source.mesh()))
                                .toList()));
        return Map.copyOf(entries);
    }

    private void warnOfBondedSeams(List<Placed<Fracture>> fractures) {
        BitSet free = fractures.stream()
                .flatMap(fracture -> fracture.groups().stream())
                .flatMapToInt(CaseGroups::members)
                .collect(BitSet::new, BitSet::set, BitSet::or);
        source.named().stream()
                .filter(group -> group.origin() == Group.Origin.SEAM
                        && !CaseGroups.members(group).allMatch(free::get))
                .forEach(group -> mistakes.warn(
                        Mistakes.NO_LINE,
                        "The mesh was split along " + Words.quote(group.name())
                                + " and has been sewn up. Where no [[fracture]] names it, the rock is bonded."));
    }

    private <T> List<Placed<T>> place(List<UnplacedEntry<T>> parts, int dimension, UnaryOperator<Group> use) {
        GroupFinder finder = new GroupFinder(source, dimension);
        List<Placed<T>> placed = new ArrayList<>();
        for (UnplacedEntry<T> part : parts) {
            monitor.checkCancelled();
            Optional<Value> on = part.table().get("on");
            int line = on.orElse(part.table().self()).line();
            Optional<List<Group>> found = dimension == 3 && !part.table().has("on")
                    ? Optional.of(List.of())
                    : on.flatMap(finder::find)
                            .map(groups -> groups.stream().map(use).toList());
            found.ifPresent(groups -> {
                part.fields().probe(source.mesh(), groups, parsed.times(), mistakes);
                mistakes.attempt(line, () -> part.build().apply(groups.toArray(Group[]::new)))
                        .ifPresent(value -> placed.add(new Placed<>(value, groups, line)));
            });
        }
        return placed;
    }

    /** The problem knows no lines, but it quotes the groups at fault: take the last table that has one of them, or else the last. */
    private static int lineOf(String message, List<? extends Placed<?>> candidates) {
        int line = candidates.isEmpty()
                ? Mistakes.NO_LINE
                : candidates.get(candidates.size() - 1).line();
        for (Placed<?> candidate : candidates) {
            if (candidate.groups().stream().anyMatch(group -> message.contains('"' + group.name() + '"'))) {
                line = candidate.line();
            }
        }
        return line;
    }

    private record Placed<T>(T value, List<Group> groups, int line) {}
}
