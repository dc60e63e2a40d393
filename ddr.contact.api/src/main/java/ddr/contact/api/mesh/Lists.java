package ddr.contact.api.mesh;

import ddr.contact.api.IndexLists;

/** Lists of indices under construction, stored flat. */
final class Lists {
    private final Ints starts;
    private final Ints indices;

    Lists(int expectedLists, int expectedIndices) {
        starts = new Ints(expectedLists + 1);
        indices = new Ints(expectedIndices);
        starts.add(0);
    }

    /** Adds an index to the list that {@link #close} will end. */
    void append(int index) {
        indices.add(index);
    }

    /** Ends the open list and returns its number. */
    int close() {
        starts.add(indices.size());
        return starts.size() - 2;
    }

    int add(int[] list) {
        for (int index : list) {
            indices.add(index);
        }
        return close();
    }

    int count() {
        return starts.size() - 1;
    }

    int total() {
        return indices.size();
    }

    int size(int list) {
        return starts.get(list + 1) - starts.get(list);
    }

    int get(int list, int k) {
        return indices.get(starts.get(list) + k);
    }

    int[] copy(int list) {
        return indices.slice(starts.get(list), starts.get(list + 1));
    }

    int indexOf(int list, int index) {
        int start = starts.get(list);
        for (int at = start, end = starts.get(list + 1); at < end; at++) {
            if (indices.get(at) == index) {
                return at - start;
            }
        }
        return -1;
    }

    IndexLists freeze() {
        return new IndexLists(starts.toArray(), indices.toArray());
    }
}
