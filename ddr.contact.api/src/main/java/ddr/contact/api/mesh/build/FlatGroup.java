package ddr.contact.api.mesh.build;

import ddr.contact.api.Monitor;
import ddr.contact.api.mesh.Group;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A group with its members in a sorted array. */
final class FlatGroup implements Group {
    private final int dimension;
    private final int tag;
    private final String name;
    private final int[] members;
    private final int elementCount;
    private final int detachedCount;
    private final Position position;

    private final Origin origin;

    /** Takes how many elements were given, and how many of those are no face of any cell. */
    private FlatGroup(
            int dimension, int tag, String name, int[] members, int[] counts, IntPredicate interior, Origin origin) {
        this.dimension = dimension;
        this.tag = tag;
        this.name = name;
        this.members = members;
        this.origin = origin;
        elementCount = counts[0];
        detachedCount = counts[1];
        position = dimension == 3 ? Position.INTERIOR : position(interior);
    }

    static Group of(int dimension, int tag, String name, int[] given, IntPredicate interior, Origin origin) {
        int[] members = sortedOnce(given);
        return new FlatGroup(dimension, tag, name, members, new int[] {members.length, 0}, interior, origin);
    }

    /** Returns the groups of a draft, by dimension and then by tag. */
    static List<Group> all(MeshInput draft, Points points, Topology topology, Welds welds, Monitor monitor) {
        List<Group> groups = new ArrayList<>();
        IntPredicate interior = face -> topology.faces.cell(face, 1) >= 0;
        Set<Integer> surfaces = tags(draft.facesByTag.keySet(), draft.surfaceNames);
        surfaces.addAll(draft.verticesByTag.keySet());
        for (int tag : surfaces) {
            monitor.checkCancelled();
            String name = nameOf(tag, draft.surfaceNames);
            Ints nodes = draft.verticesByTag.get(tag);
            if (nodes != null && !draft.facesByTag.containsKey(tag)) {
                groups.add(of(
                        2,
                        tag,
                        name,
                        facesAmong(
                                points.renumbered(nodes.toArray()),
                                points,
                                topology.faces.loops(),
                                draft.thickness.isPresent()),
                        interior,
                        Origin.NODES));
            } else {
                Lists elements = distinct(draft.facesByTag.getOrDefault(tag, new Lists(0, 0)), points, monitor);
                Ints faces = new Ints(elements.count());
                int detached = findFaces(elements, topology, faces, monitor);
                groups.add(new FlatGroup(
                        2,
                        tag,
                        name,
                        sortedOnce(faces.toArray()),
                        new int[] {elements.count(), detached},
                        interior,
                        welds.isSeam(tag) ? Origin.SEAM : Origin.ELEMENTS));
            }
        }
        for (int tag : tags(draft.cellsByTag.keySet(), draft.volumeNames)) {
            groups.add(of(
                    3,
                    tag,
                    nameOf(tag, draft.volumeNames),
                    draft.cellsByTag.getOrDefault(tag, new Ints(0)).toArray(),
                    interior,
                    Origin.ELEMENTS));
        }
        return List.copyOf(groups);
    }

    /** Returns how many elements are no face. */
    private static int findFaces(Lists elements, Topology topology, Ints faces, Monitor monitor) {
        int detached = 0;
        for (int element = 0; element < elements.count(); element++) {
            Topology.pace(element, monitor);
            int[] found = topology.facesOf(elements.copy(element));
            detached += found.length == 0 ? 1 : 0;
            for (int face : found) {
                faces.add(face);
            }
        }
        return detached;
    }

    /** The front and the back of a slab stand for no edge of its plane mesh. */
    private static int[] facesAmong(int[] vertices, Points points, Lists loops, boolean slab) {
        BitSet marked = new BitSet();
        Arrays.stream(vertices).forEach(marked::set);
        return IntStream.range(0, loops.count())
                .filter(face -> marked.get(loops.get(face, 0))
                        && Arrays.stream(loops.copy(face)).allMatch(marked::get))
                .filter(face -> !slab
                        || Arrays.stream(loops.copy(face))
                                .anyMatch(vertex -> points.between(vertex, loops.get(face, 0))
                                                .z()
                                        != 0))
                .toArray();
    }

    @Override
    public Origin origin() {
        return origin;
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

    private Position position(IntPredicate isInterior) {
        int interior = 0;
        for (int face : members) {
            interior += isInterior.test(face) ? 1 : 0;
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

    private static int[] sortedOnce(int[] given) {
        int[] values = given.clone();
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
