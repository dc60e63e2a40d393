package ddr.contact.mesh.gmsh;

/** A map from tags to indices whose size follows their number, never their values. */
final class TagIndex {
    private long[] tags = new long[64];

    /** Each index plus one; 0 marks a free slot. */
    private int[] indices = new int[64];

    private int size;

    /** Most files number from 1 without gaps. Tags up to this one stand for the index before them and take no slots. */
    private int inOrder;

    /** Returns the index of a tag, or -1. */
    int get(long tag) {
        return tag > 0 && tag <= inOrder ? (int) tag - 1 : indices[slot(tag)] - 1;
    }

    /** Adds a tag that is not there yet. */
    void put(long tag, int index) {
        if (index == inOrder && tag == inOrder + 1L) {
            inOrder++;
            return;
        }
        int slot = slot(tag);
        tags[slot] = tag;
        indices[slot] = index + 1;
        if (++size > tags.length / 2) {
            grow();
        }
    }

    static long scramble(long value) {
        long mixed = (value + 1) * 0x9E3779B97F4A7C15L;
        return (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
    }

    private int slot(long tag) {
        int mask = tags.length - 1;
        int slot = (int) (scramble(tag) >>> Integer.SIZE) & mask;
        while (indices[slot] != 0 && tags[slot] != tag) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        long[] oldTags = tags;
        int[] oldIndices = indices;
        tags = new long[2 * oldTags.length];
        indices = new int[tags.length];
        for (int old = 0; old < oldTags.length; old++) {
            if (oldIndices[old] != 0) {
                int slot = slot(oldTags[old]);
                tags[slot] = oldTags[old];
                indices[slot] = oldIndices[old];
            }
        }
    }
}
