package ddr.contact.impl.casefile;

import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.impl.casefile.text.Advice;
import ddr.contact.impl.text.Words;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes a first case for one mesh: its base is held, another side is loaded, and every interior surface is a fracture. */
final class Starter {
    private static final String BLANK = '"' + Advice.UNFILLED + '"';

    private final Mesh mesh;
    private final boolean plane;
    private final Map<String, Long> namesakes;
    private final StringBuilder text = new StringBuilder();

    /** A mesh that names nothing on its boundary is held and loaded on its outer sides. */
    Starter(Mesh given) {
        Mesh sided = given;
        if (given.defects().isEmpty()
                && given.groups().stream()
                        .noneMatch(group -> group.dimension() == 2 && group.position() == Group.Position.BOUNDARY)) {
            for (String name : OuterSides.NAMES.subList(0, 6)) {
                boolean repeats = given.thickness().isPresent() && (name.equals("south") || name.equals("north"));
                int[] faces = repeats
                                || given.groups().stream()
                                        .anyMatch(group -> group.dimension() == 2
                                                && Words.fold(group.name()).equals(name))
                        ? new int[0]
                        : OuterSides.faces(given, name);
                sided = faces.length == 0 ? sided : sided.withGroup(2, name, faces);
            }
        }
        mesh = sided;
        plane = mesh.thickness().isPresent();
        namesakes = mesh.groups().stream().collect(Collectors.groupingBy(Starter::identity, Collectors.counting()));
    }

    String write(String meshPath) {
        lines(
                "# Replace each " + BLANK + " with a number, then run the command check or solve on this file.",
                "# Use one consistent set of units, such as metres, kilograms and pascals. Tension is positive.",
                "# Loads and friction may be formulas in x, y, z and t, in quotes. A line that starts with # is a comment.",
                "format = 1",
                "mesh = " + literal(meshPath));
        entry(plane ? "# gravity = [0, -9.81]" : "# gravity = [0, 0, -9.81]", "needs a density in each material");
        entry("# times = [0, 0.5, 1]", "load steps: the values of t");
        if (plane) {
            lines("# The mesh is 2D: it is solved in plane strain, and results are per unit thickness.");
        }
        materials();
        fractures();
        boundaries();
        for (Group group : mesh.groups()) {
            if (group.origin() == Group.Origin.NODES && group.position() == Group.Position.MIXED) {
                lines(
                        "",
                        "# The node set " + reference(group)
                                + " has faces inside, for a fracture, and on the boundary, for a boundary.");
            } else if (group.size() == 0
                    || group.position() == Group.Position.MIXED
                    || group.position() == Group.Position.DETACHED) {
                lines("", "# The group " + reference(group) + " cannot be used: " + defect(group));
            }
        }
        return text.toString();
    }

    private void materials() {
        List<Group> volumes = groups(3, Group.Position.INTERIOR);
        BitSet covered = new BitSet();
        if (volumes.stream().allMatch(volume -> claim(volume, covered)) && covered.cardinality() == mesh.cellCount()) {
            volumes.forEach(volume -> material("on = " + reference(volume)));
        } else {
            String names = volumes.stream().map(this::reference).collect(Collectors.joining(", "));
            material("# With no key on, this holds for every cell."
                    + (volumes.isEmpty() ? "" : " The volume groups are " + names + "."));
        }
    }

    private void material(String on) {
        lines("", "[[material]]", on);
        entry("young = " + BLANK, "Young's modulus, such as 25e9");
        entry("poisson = " + BLANK, "Poisson's ratio, such as 0.25");
        lines(
                "# density = 2500",
                "# initial_stress = { xx = -20e6, yy = -20e6, zz = -60e6 }",
                "# Or: in_situ_stress = { vertical = 60e6, max_horizontal = 40e6, min_horizontal = 20e6, azimuth = 0 }",
                "# Bedded rock also has axis, axial_young, axial_poisson and axial_shear.");
    }

    private void fractures() {
        BitSet claimed = new BitSet();
        if (groups(2, Group.Position.INTERIOR).isEmpty()) {
            lines(
                    "",
                    "# The mesh names no interior surface. To make a fracture of its faces in a plane, put these tables in use.",
                    "# [[group]]",
                    "# name = \"fault\"",
                    "# plane = { point = [0, 0, 0], normal = [1, 0, 0] }",
                    "# where = \"abs(y) < 100\"",
                    "# [[fracture]]",
                    "# on = \"fault\"",
                    "# friction = 0.6");
        }
        for (Group surface : groups(2, Group.Position.INTERIOR)) {
            if (claim(surface, claimed)) {
                lines("");
                entry("[[fracture]]", "remove this table if the surface is bonded");
                lines("on = " + reference(surface));
                entry("friction = " + BLANK, "Coulomb's coefficient, such as 0.6; or give threshold, for Tresca's law");
                lines(
                        "# cohesion = 0",
                        "# fluid_pressure = \"1e6 * t\"",
                        "# A real joint may add gap, normal_stiffness, shear_stiffness, dilation, residual_friction or rate_state.");
            } else {
                lines("", "# The interior surface " + reference(surface) + " shares faces with a fracture above.");
            }
        }
    }

    private void boundaries() {
        List<Group> sides = groups(2, Group.Position.BOUNDARY).stream()
                .sorted(Comparator.comparingInt(Starter::levelByName).thenComparingDouble(this::height))
                .toList();
        if (sides.isEmpty()) {
            lines(
                    "",
                    "# The mesh has no group on its outer boundary, and no flat side. Pick faces with a [[group]] on \"outside\".");
        }
        lines("", "[[boundary]]", "on = " + (sides.isEmpty() ? BLANK : reference(sides.get(0))));
        entry(
                plane ? "displacement = [0, 0]" : "displacement = [0, 0, 0]",
                "held; for rollers give normal_displacement = 0 instead");
        if (sides.size() > 1) {
            load(sides.get(sides.size() - 1), sides.get(0));
            for (Group side : sides.subList(1, sides.size() - 1)) {
                lines(
                        "",
                        "# This surface is free until its table is in use.",
                        "# [[boundary]]",
                        "# on = " + reference(side),
                        "# pressure = 0");
            }
        }
    }

    /** Two displacements would contradict each other where their surfaces meet. */
    private void load(Group side, Group held) {
        lines("", "[[boundary]]", "on = " + reference(side));
        if (vertices(side).intersects(vertices(held))) {
            entry("pressure = " + BLANK, "pushes when positive, such as 1e6; or give traction");
        } else {
            entry(
                    (plane ? "displacement = [0, " : "displacement = [0, 0, ") + BLANK + "]",
                    "such as -1e-3; or give pressure or traction instead");
        }
    }

    private List<Group> groups(int dimension, Group.Position position) {
        return mesh.groups().stream()
                .filter(group -> group.dimension() == dimension && group.position() == position && group.size() > 0)
                .toList();
    }

    private static String defect(Group group) {
        if (group.detachedCount() > 0) {
            return "not all its elements are faces of cells. Embed it and mesh again.";
        }
        return group.size() == 0
                ? "it is empty."
                : "it lies partly inside and partly on the boundary. Take a part of it with a [[group]].";
    }

    /** Adds the group's members to the set, unless one is there already. */
    private static boolean claim(Group group, BitSet claimed) {
        if (CaseGroups.members(group).anyMatch(claimed::get)) {
            return false;
        }
        CaseGroups.members(group).forEach(claimed::set);
        return true;
    }

    private static int levelByName(Group side) {
        return switch (Words.fold(side.name())) {
            case "bottom", "base" -> -1;
            case "top" -> 1;
            default -> 0;
        };
    }

    private double height(Group side) {
        return CaseGroups.members(side)
                .mapToDouble(face -> mesh.faceCentre(face).get(plane ? 1 : 2))
                .average()
                .orElse(0);
    }

    private BitSet vertices(Group side) {
        BitSet vertices = new BitSet();
        CaseGroups.members(side).forEach(face -> {
            for (int k = 0; k < mesh.faceVertices().size(face); k++) {
                vertices.set(mesh.faceVertices().get(face, k));
            }
        });
        return vertices;
    }

    /** Returns the name, or the tag where the name would not single the group out. */
    private String reference(Group group) {
        String tag = Integer.toString(group.tag());
        return group.name().equals(tag) || namesakes.getOrDefault(identity(group), 1L) > 1
                ? tag
                : literal(group.name());
    }

    private static String identity(Group group) {
        return group.dimension() + group.name();
    }

    private static String literal(String value) {
        return '"' + Words.printable(value.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
    }

    private void entry(String code, String comment) {
        lines(code + " ".repeat(Math.max(2, 28 - code.length())) + "# " + comment);
    }

    private void lines(String... lines) {
        for (String line : lines) {
            text.append(line).append('\n');
        }
    }
}
