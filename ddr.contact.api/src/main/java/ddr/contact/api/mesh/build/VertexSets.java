package ddr.contact.api.mesh.build;

/** Numbers lists of distinct vertices so that lists of the same vertices, in any order, get the same number. */
final class VertexSets {
    private final Lists lists;

    /** Open addressing. A slot holds the hash above the number plus one, so that a probe touches one cache line. */
    private long[] slots;

    VertexSets(int expectedSets, int expectedVertices) {
        lists = new Lists(expectedSets, expectedVertices);
        slots = new long[Integer.highestOneBit(Math.max(8, expectedSets + expectedSets / 2)) * 2];
    }

    /** Returns the sets, each in the order in which it first came. */
    Lists lists() {
        return lists;
    }

    /** Returns the number of a set, or -1. */
    int find(int... vertices) {
        return (int) slots[slot(vertices, hash(vertices))] - 1;
    }

    /** Returns the number of a set, which is the next free one if the set is new. */
    int intern(int[] vertices) {
        int hash = hash(vertices);
        int slot = slot(vertices, hash);
        if (slots[slot] != 0) {
            return (int) slots[slot] - 1;
        }
        int set = lists.add(vertices);
        slots[slot] = (long) hash << Integer.SIZE | (set + 1);
        if (set > slots.length - slots.length / 4) {
            grow();
        }
        return set;
    }

    private int slot(int[] vertices, int hash) {
        int mask = slots.length - 1;
        int slot = hash & mask;
        while (slots[slot] != 0
                && ((int) (slots[slot] >> Integer.SIZE) != hash || !holds((int) slots[slot] - 1, vertices))) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private boolean holds(int set, int[] vertices) {
        int[] stored = lists.indices;
        int start = lists.starts[set];
        int end = lists.starts[set + 1];
        int matches = 0;
        for (int vertex : vertices) {
            for (int at = start; at < end; at++) {
                matches += stored[at] == vertex ? 1 : 0;
            }
        }
        return matches == vertices.length && matches == end - start;
    }

    private void grow() {
        long[] old = slots;
        slots = new long[2 * old.length];
        int mask = slots.length - 1;
        for (long entry : old) {
            if (entry != 0) {
                int slot = (int) (entry >> Integer.SIZE) & mask;
                while (slots[slot] != 0) {
                    slot = (slot + 1) & mask;
                }
                slots[slot] = entry;
            }
        }
    }

    private static int hash(int[] vertices) {
        long sum = 0;
        for (int vertex : vertices) {
            long mixed = (vertex + 1L) * 0x9E3779B97F4A7C15L;
            sum += (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
        }
        return (int) (sum >>> Integer.SIZE);
    }
}
