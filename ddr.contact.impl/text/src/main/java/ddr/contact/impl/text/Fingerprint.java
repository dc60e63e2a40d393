package ddr.contact.impl.text;

import ddr.contact.api.IndexLists;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.Mesh;

/** Short digests by which a run tells whether its input is that of an earlier one. */
public final class Fingerprint {
    private Fingerprint() {}

    public static String of(String text) {
        Hash hash = new Hash();
        text.chars().forEach(hash::add);
        return hash.toString();
    }

    /** Of the mesh as it was read, so that moving or packing its file changes nothing. */
    public static String of(Mesh mesh) {
        Hash hash = new Hash();
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            for (int axis = 0; axis < 3; axis++) {
                hash.add(Double.doubleToLongBits(mesh.vertex(vertex).get(axis)));
            }
        }
        IndexLists corners = mesh.cellVertices();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int k = 0; k < corners.size(cell); k++) {
                hash.add(corners.get(cell, k));
            }
        }
        for (Group group : mesh.groups()) {
            (group.dimension() + " " + group.tag() + " " + group.name()).chars().forEach(hash::add);
            for (int k = 0; k < group.size(); k++) {
                hash.add(group.member(k));
            }
        }
        return hash.toString();
    }

    /** It has to notice accidents only, and a cryptographic one would take longer to load than a small run takes to write. */
    private static final class Hash {
        private long state;

        void add(long value) {
            state = (state + value + 1) * 0x9E3779B97F4A7C15L;
            state ^= state >>> 29;
        }

        @Override
        public String toString() {
            return Long.toHexString(state);
        }
    }
}
