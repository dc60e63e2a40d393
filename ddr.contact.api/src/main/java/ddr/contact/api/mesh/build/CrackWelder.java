package ddr.contact.api.mesh.build;

import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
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
    private final Welds welds;

    /** For each vertex of a tagged face, the first such vertex at the same place. */
    private final int[] twins;

    private CrackWelder(MeshInput draft, Welds welds) {
        this.draft = draft;
        this.welds = welds;
        twins = new int[draft.vertexCount];
        Arrays.fill(twins, -1);
    }

    static void weld(MeshInput draft, Welds welds, Monitor monitor) {
        CrackWelder seams = new CrackWelder(draft, welds);
        if (seams.findTwins(monitor)) {
            seams.sew(seams.findLips(monitor));
        }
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
        BitSet corners = draft.corners();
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
                            == Objects.requireNonNull(draft.facesByTag.get(tag)).count())) {
                paired.add(tags);
            }
        });
        for (Lips lips : pairs) {
            if ((lips.first.tag == lips.second.tag || paired.contains(lips.tags()))
                    && lips.shared() < lips.first.vertices.length) {
                join(lips.first.vertices, lips.second.vertices);
                if (lips.liesOn(corners)) {
                    lips.tags().forEach(welds::markSeam);
                }
            }
        }
    }

    private void join(int[] first, int[] second) {
        for (int one : first) {
            for (int other : second) {
                if (twins[one] == twins[other]) {
                    welds.join(one, other);
                }
            }
        }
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

        boolean liesOn(BitSet corners) {
            return Arrays.stream(first.vertices).allMatch(corners::get)
                    && Arrays.stream(second.vertices).allMatch(corners::get);
        }

        long shared() {
            return Arrays.stream(first.vertices)
                    .filter(one -> Arrays.stream(second.vertices).anyMatch(other -> other == one))
                    .count();
        }
    }
}
