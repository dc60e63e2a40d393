package ddr.contact.shell.commands;

import ddr.contact.api.io.MeshLoader;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.shell.cli.Invocation;
import ddr.contact.shell.cli.Option;
import ddr.contact.shell.cli.Syntax;
import java.util.Map;
import java.util.Optional;

/** How the commands that take a mesh read it. */
final class Meshes {
    private static final Option GROUP_ARRAY =
            Option.value("--group-array", "NAME", "the cell array that holds the groups of a VTU file");

    private Meshes() {}

    /** Starts the syntax of a command that takes a mesh, with what else it takes in its place. */
    static Syntax syntax(String name, String summary, String other) {
        return Syntax.of(name, summary)
                .operand("MESH", "a mesh from Gmsh, VTK, Exodus II or Abaqus" + other)
                .options(GROUP_ARRAY);
    }

    /** Reads the mesh, and warns of all that is wrong with it. */
    static Mesh read(Invocation call) {
        Map<String, String> hints = groupArray(call)
                .map(name -> Map.of(MeshLoader.GROUP_ARRAY, name))
                .orElse(Map.of());
        Mesh mesh =
                call.service(MeshLoader.class).load(call.path(call.arguments().operand(0)), hints, call.monitor());
        mesh.warnings().forEach(call.monitor()::warning);
        mesh.defects().forEach(call.monitor()::warning);
        return mesh;
    }

    static Optional<String> groupArray(Invocation call) {
        return call.arguments().text(GROUP_ARRAY);
    }
}
