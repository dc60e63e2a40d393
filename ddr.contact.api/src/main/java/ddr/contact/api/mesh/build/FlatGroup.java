package ddr.contact.api.mesh.build;

import ddr.contact.api.Monitor;
import ddr.contact.api.mesh.Group;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** A group with its members in a sorted array. */
final class FlatGroup implements Group {
    private final int dimension;
    private final int tag;
    private final String name;
    private final int[] members;
    private final int elementCount;
    private final int detachedCount;
    private final Position position;

    private FlatGroup(int tag, String name, Ints cells) {
        dimension = 3;
        this.tag = tag;
        this.name = name;
        members = sortedOnce(cells);
        elementCount = members.length;
        detachedCount = 0;
        position = Position.INTERIOR;
    }

    private FlatGroup(int tag, String name, Lists elements, Topology topology, Monitor monitor) {
        dimension = 2;
        this.tag = tag;
        this.name = name;
        Ints faces = new Ints(elements.count());
        int detached = 0;
        for (int element = 0; element < elements.count(); element++) {
            Topology.pace(element, monitor);
            int[] found = topology.facesOf(elements.copy(element));
            detached += found.length == 0 ? 1 : 0;
            for (int face : found) {
                faces.add(face);
            }
        }
        members = sortedOnce(faces);
        elementCount = elements.count();
        detachedCount = detached;
        position = position(topology.faces);
    }

    /** Returns the groups of a draft, by dimension and then by tag. */
    static List<Group> all(MeshInput draft, Points points, Topology topology, Monitor monitor) {
        List<Group> groups = new ArrayList<>();
        for (int tag : tags(draft.facesByTag.keySet(), draft.surfaceNames)) {
            Lists elements = distinct(draft.facesByTag.getOrDefault(tag, new Lists(0, 0)), points, monitor);
            groups.add(new FlatGroup(tag, nameOf(tag, draft.surfaceNames), elements, topology, monitor));
        }
        for (int tag : tags(draft.cellsByTag.keySet(), draft.volumeNames)) {
            groups.add(new FlatGroup(
                    tag, nameOf(tag, draft.volumeNames), draft.cellsByTag.getOrDefault(tag, new Ints(0))));
        }
        return List.copyOf(groups);
    }

    @Override
    public int dimension() {
        return dimension;
    }

    @Override
    public int tag() {
        return tag;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int elementCount() {
        return elementCount;
    }

    @Override
    public int size() {
        return members.length;
    }

    @Override
    public int member(int k) {
        return members[k];
    }

    @Override
    public Position position() {
        return position;
    }

    @Override
    public int detachedCount() {
        return detachedCount;
    }

    @Override
    public String toString() {
        return name;
    }

    private Position position(Faces faces) {
        int interior = 0;
        for (int face : members) {
            interior += faces.cell(face, 1) >= 0 ? 1 : 0;
        }
        if (members.length == 0) {
            return Position.DETACHED;
        }
        if (detachedCount > 0 || (interior > 0 && interior < members.length)) {
            return Position.MIXED;
        }
        return interior > 0 ? Position.INTERIOR : Position.BOUNDARY;
    }

    /** Drops repeated elements, and those that have collapsed into a line. */
    private static Lists distinct(Lists given, Points points, Monitor monitor) {
        VertexSets elements = new VertexSets(given.count(), given.total());
        for (int element = 0; element < given.count(); element++) {
            Topology.pace(element, monitor);
            int[] loop = Loops.collapsed(points.renumbered(given.copy(element)));
            if (loop.length > 0) {
                elements.intern(loop);
            }
        }
        return elements.lists();
    }

    private static Set<Integer> tags(Set<Integer> used, Map<Integer, String> names) {
        Set<Integer> tags = new TreeSet<>(used);
        tags.addAll(names.keySet());
        return tags;
    }

    private static String nameOf(int tag, Map<Integer, String> names) {
        String name = names.getOrDefault(tag, "");
        return name.isBlank() ? Integer.toString(tag) : name;
    }

    private static int[] sortedOnce(Ints given) {
        int[] values = given.toArray();
        Arrays.sort(values);
        int count = 0;
        for (int value : values) {
            if (count == 0 || values[count - 1] != value) {
                values[count++] = value;
            }
        }
        return Arrays.copyOf(values, count);
    }
}
