package ddr.contact.shell.commands;

import ddr.contact.api.Vector3;
import ddr.contact.api.io.CaseReader;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.impl.json.Json;
import ddr.contact.shell.cli.Command;
import ddr.contact.shell.cli.CommonOptions;
import ddr.contact.shell.cli.Invocation;
import ddr.contact.shell.cli.Numbers;
import ddr.contact.shell.cli.Option;
import ddr.contact.shell.cli.Syntax;
import ddr.contact.shell.cli.Table;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;

/** Describes a mesh file. It returns the {@link Mesh}. */
@Component
public final class MeshCommand implements Command {
    @Override
    public Syntax syntax() {
        return Meshes.syntax(
                        "mesh",
                        "Show a mesh's counts, volume, bounding box, cell quality and groups.",
                        "; or a .toml case, whose geometry is then meshed")
                .options(Cases.SET, Cases.OUT, CommonOptions.JSON)
                .example("mesh examples/fracture-network/small.msh");
    }

    @Override
    public Mesh run(Invocation call) throws IOException {
        Mesh mesh = call.arguments().operand(0).toLowerCase(Locale.ROOT).endsWith(".toml")
                ? call.service(CaseReader.class).mesh(Cases.file(call), Cases.options(call), call.monitor())
                : Meshes.read(call);
        mesh.warnings().forEach(call.monitor()::warning);
        MeshFacts facts = MeshFacts.of(mesh);
        call.println(
                call.arguments().has(CommonOptions.JSON)
                        ? json(mesh, facts)
                        : measures(mesh, facts) + "\n" + groups(mesh));
        return mesh;
    }

    private static Table measures(Mesh mesh, MeshFacts facts) {
        String shapes = facts.shapes().entrySet().stream()
                .map(entry -> Option.word(entry.getKey()) + " " + entry.getValue())
                .collect(Collectors.joining(", "));
        Vector3 worst = mesh.cellCentre(facts.worstCell());
        Table table = new Table();
        mesh.thickness()
                .ifPresent(thickness -> table.row(
                        "plane strain",
                        "a 2D mesh; the counts are of a slab " + Numbers.brief(thickness, 3)
                                + " thick, and the volume is per thickness"));
        return table.row("vertices", mesh.vertexCount())
                .row("edges", mesh.edgeCount())
                .row("faces", mesh.faceCount())
                .row("cells", mesh.cellCount() + " (" + shapes + ")")
                .row("volume", Numbers.brief(facts.volume(), 8))
                .row("bounding box", point(facts.lower(), 9) + " to " + point(facts.upper(), 9))
                .row("cell diameter", text(facts.diameters()))
                .row(
                        "cell quality",
                        "aspect ratio " + text(facts.aspects()) + " (a cube has 1.73, a regular tetrahedron 2.45)")
                .row(
                        "worst cell",
                        mesh.cellLabel(facts.worstCell()) + " at "
                                + point(List.of(worst.x(), worst.y(), worst.z()), 7));
    }

    private static String groups(Mesh mesh) {
        if (mesh.groups().isEmpty()) {
            return "The mesh has no groups. A case can name its sides, such as bottom and top, and pick others by place with [[group]].";
        }
        Table table = new Table("group", "tag", "kind", "elements", "position");
        for (Group group : mesh.groups()) {
            boolean surface = group.dimension() == 2;
            table.row(
                    group.name(),
                    group.tag(),
                    mesh.thickness().isPresent() ? (surface ? "curve" : "surface") : (surface ? "surface" : "volume"),
                    group.elementCount(),
                    surface ? Option.word(group.position()) + origin(group) : "");
        }
        return table.toString();
    }

    private static String origin(Group group) {
        return switch (group.origin()) {
            case ELEMENTS -> "";
            case NODES -> ", from a node set";
            case SEAM -> ", sewn";
        };
    }

    private static String json(Mesh mesh, MeshFacts facts) throws IOException {
        Map<String, Integer> shapes = new LinkedHashMap<>();
        facts.shapes().forEach((shape, count) -> shapes.put(Option.word(shape), count));
        return Json.of(Json.object(
                "vertices", mesh.vertexCount(),
                "edges", mesh.edgeCount(),
                "faces", mesh.faceCount(),
                "cells", mesh.cellCount(),
                "shapes", shapes,
                "volume", facts.volume(),
                "bounding_box", Json.object("min", facts.lower(), "max", facts.upper()),
                "cell_diameter", json(facts.diameters()),
                "aspect_ratio", json(facts.aspects()),
                "worst_cell", mesh.cellLabel(facts.worstCell()),
                "groups", mesh.groups().stream().map(MeshCommand::json).toList(),
                "warnings", mesh.warnings(),
                "defects", mesh.defects()));
    }

    private static Map<String, Object> json(Group group) {
        return Json.object(
                "dimension",
                group.dimension(),
                "tag",
                group.tag(),
                "name",
                group.name(),
                "count",
                group.elementCount(),
                "position",
                Option.word(group.position()));
    }

    private static Map<String, Object> json(MeshFacts.Spread spread) {
        return Json.object("min", spread.min(), "median", spread.median(), "max", spread.max());
    }

    private static String text(MeshFacts.Spread spread) {
        return Numbers.brief(spread.min(), 3) + " to " + Numbers.brief(spread.max(), 3) + ", median "
                + Numbers.brief(spread.median(), 3);
    }

    private static String point(List<Double> coordinates, int digits) {
        return coordinates.stream()
                .map(value -> Numbers.brief(value, digits))
                .collect(Collectors.joining(", ", "(", ")"));
    }
}
