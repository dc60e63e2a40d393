package ddr.contact.api.mesh.build;

import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * Sews up cracks that a mesher has opened by doubling their nodes. Two tagged faces at one place are the lips of a crack if they are in
 * one group, or in two groups that meet at a tip or cover each other wholly. Other coincident nodes are left alone, to be refused.
 */
final class CrackWelder {
    private final MeshInput draft;
    private final int[] standIns;

    /** For each vertex of a tagged face, the first such vertex at the same place. */
    private final int[] twins;

    private CrackWelder(MeshInput draft) {
        this.draft = draft;
        standIns = new int[draft.vertexCount];
        Arrays.setAll(standIns, vertex -> vertex);
        twins = new int[draft.vertexCount];
        Arrays.fill(twins, -1);
    }

    /** Returns for each vertex the one that stands for it: itself, or an earlier one at the same place. */
    static int[] standIns(MeshInput draft, Monitor monitor) {
        CrackWelder seams = new CrackWelder(draft);
        if (seams.findTwins(monitor)) {
            seams.sew(seams.findLips(monitor));
        }
        return seams.standIns;
    }

    private boolean findTwins(Monitor monitor) {
        Map<Place, Integer> firstAt = new HashMap<>();
        boolean found = false;
        for (Lists faces : draft.facesByTag.values()) {
            for (int face = 0; face < faces.count(); face++) {
                Topology.pace(face, monitor);
                for (int vertex : faces.copy(face)) {
                    if (twins[vertex] < 0) {
                        Integer first = firstAt.putIfAbsent(new Place(draft.at(vertex)), vertex);
                        twins[vertex] = first == null ? vertex : first;
                        found |= first != null;
                    }
                }
            }
        }
        return found;
    }

    /** Pairs each face with the first at its place, in its own group if there is one. */
    private List<Lips> findLips(Monitor monitor) {
        VertexSets places = new VertexSets(0, 0);
        List<Lip> firstOfAll = new ArrayList<>();
        List<Lips> pairs = new ArrayList<>();
        new TreeMap<>(draft.facesByTag).forEach((tag, faces) -> {
            Map<Integer, Lip> firstInGroup = new HashMap<>();
            for (int face = 0; face < faces.count(); face++) {
                Topology.pace(face, monitor);
                Lip lip = new Lip(tag, Loops.collapsed(faces.copy(face)));
                int[] spot = Loops.pick(twins, lip.vertices);
                if (spot.length > 0 && !Loops.repeats(spot)) {
                    int place = places.intern(spot);
                    if (place == firstOfAll.size()) {
                        firstOfAll.add(lip);
                    }
                    Lip first = firstInGroup.putIfAbsent(place, lip);
                    pairs.add(new Lips(first == null ? firstOfAll.get(place) : first, lip));
                }
            }
        });
        return pairs;
    }

    private void sew(List<Lips> pairs) {
        Set<List<Integer>> paired = new HashSet<>();
        Map<List<Integer>, Integer> facing = new LinkedHashMap<>();
        for (Lips lips : pairs) {
            if (lips.meetAtTip()) {
                paired.add(lips.tags());
            }
            if (lips.first.tag != lips.second.tag && lips.shareNoNode()) {
                facing.merge(lips.tags(), 1, Integer::sum);
            }
        }
        facing.forEach((tags, count) -> {
            if (tags.stream()
                            .allMatch(tag -> count
                                    == Objects.requireNonNull(draft.facesByTag.get(tag))
                                            .count())
                    && paired.add(tags)) {
                draft.warnings.add("The surface groups " + tags.get(0) + " and " + tags.get(1)
                        + " lie on each other with separate nodes, and were sewn into one surface."
                        + " Name either as a fracture, or the rock is bonded there.");
            }
        });
        for (Lips lips : pairs) {
            if (lips.first.tag == lips.second.tag || paired.contains(lips.tags())) {
                join(lips.first.vertices, lips.second.vertices);
            }
        }
        // Each vertex points to an earlier one, so one pass in order reaches the roots.
        Arrays.setAll(standIns, vertex -> standIns[standIns[vertex]]);
    }

    private void join(int[] first, int[] second) {
        for (int one : first) {
            for (int other : second) {
                if (twins[one] == twins[other]) {
                    int a = root(one);
                    int b = root(other);
                    standIns[Math.max(a, b)] = Math.min(a, b);
                }
            }
        }
    }

    private int root(int vertex) {
        int at = vertex;
        while (standIns[at] != at) {
            standIns[at] = standIns[standIns[at]];
            at = standIns[at];
        }
        return at;
    }

    /** A key with methods of its own, since those of a record take long to link in a fresh JVM. */
    private static final class Place {
        private final double[] xyz;

        Place(Vector3 point) {
            // Adding zero turns -0 into 0.
            xyz = new double[] {point.x() + 0.0, point.y() + 0.0, point.z() + 0.0};
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Place place && Arrays.equals(xyz, place.xyz);
        }

        @Override
        public int hashCode() {
            long hash = 0;
            for (double value : xyz) {
                hash = Long.rotateLeft(hash + Double.doubleToLongBits(value), 23) * 0x9E3779B97F4A7C15L;
            }
            return Long.hashCode(hash);
        }
    }

    private static final class Lip {
        final int tag;
        final int[] vertices;

        Lip(int tag, int[] vertices) {
            this.tag = tag;
            this.vertices = vertices;
        }
    }

    private record Lips(Lip first, Lip second) {
        List<Integer> tags() {
            return List.of(first.tag, second.tag);
        }

        boolean meetAtTip() {
            return shared() > 0 && shared() < first.vertices.length;
        }

        boolean shareNoNode() {
            return shared() == 0;
        }

        private long shared() {
            return Arrays.stream(first.vertices)
                    .filter(one -> Arrays.stream(second.vertices).anyMatch(other -> other == one))
                    .count();
        }
    }
}
