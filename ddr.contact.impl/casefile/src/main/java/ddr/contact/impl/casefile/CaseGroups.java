package ddr.contact.impl.casefile;

import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.impl.casefile.text.CaseText;
import ddr.contact.impl.text.Words;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The groups of a mesh, to which a case adds: its own, the outer sides that it names, and the parts of node sets. */
final class CaseGroups {
    private final CaseText text;
    private final SharedParts shared;
    private final Map<List<Object>, Group> derived = new HashMap<>();
    private final List<Group> named;
    private final Set<String> spoilt = new HashSet<>();
    private Mesh mesh;

    CaseGroups(Mesh mesh, CaseText text, SharedParts shared) {
        this.shared = shared;
        this.mesh = mesh;
        this.text = text;
        named = new ArrayList<>(mesh.groups());
    }

    /** Returns the mesh with all groups that have been handed out. */
    Mesh mesh() {
        return mesh;
    }

    CaseText text() {
        return text;
    }

    /** Returns the groups of the file and of the case. */
    List<Group> named() {
        return named;
    }

    void define(int dimension, String name, int[] members) {
        named.add(add(dimension, name, members));
    }

    /** Notes that a group's table has a mistake, so that its name is not blamed again. */
    void spoil(String name) {
        spoilt.add(Words.fold(name));
    }

    boolean isSpoilt(String name) {
        return spoilt.contains(Words.fold(name));
    }

    /** Returns one of the {@link OuterSides}, which may be empty. */
    Optional<Group> side(String typed) {
        String name = Words.fold(typed);
        return OuterSides.NAMES.contains(name)
                ? Optional.of(
                        derived.computeIfAbsent(List.of(name), unused -> add(2, name, OuterSides.faces(mesh, name))))
                : Optional.empty();
    }

    /** A node set cannot tell a fracture's faces from those on the boundary beside its end, so its use decides. */
    Group narrowed(Group group, boolean interior) {
        if (group.origin() != Group.Origin.NODES || group.position() != Group.Position.MIXED) {
            return group;
        }
        return derived.computeIfAbsent(
                List.of(group, interior),
                unused -> add(
                        2,
                        group.name(),
                        members(group)
                                .filter(face -> (mesh.faceCell(face, 1) >= 0) == interior)
                                .toArray()));
    }

    static IntStream members(Group group) {
        return IntStream.range(0, group.size()).map(group::member);
    }

    private Group add(int dimension, String name, int[] members) {
        mesh = shared.get(
                Mesh.class,
                List.of(mesh, dimension, name, IntBuffer.wrap(members)),
                () -> mesh.withGroup(dimension, name, members));
        return mesh.groups().stream()
                .filter(group -> group.dimension() == dimension)
                .reduce((first, second) -> second)
                .orElseThrow();
    }
}
