package ddr.contact.api;

import java.util.Arrays;

/** Numbered lists of indices, stored flat. Immutable. */
public final class IndexLists {
    private final int[] starts;
    private final int[] indices;

    /** Takes over both arrays, which nobody may change afterwards. List i is {@code indices[starts[i] .. starts[i + 1])}. */
    public IndexLists(int[] starts, int[] indices) {
        if (starts.length == 0 || starts[0] != 0 || starts[starts.length - 1] > indices.length) {
            throw new IllegalArgumentException("The starts must run from 0 to the number of indices.");
        }
        this.starts = starts;
        this.indices = indices;
    }

    /** Returns the number of lists. */
    public int count() {
        return starts.length - 1;
    }

    /** Returns the length of a list. */
    public int size(int list) {
        return starts[list + 1] - starts[list];
    }

    /** Returns the total length of the lists before this one; {@code start(count())} is that of all. */
    public int start(int list) {
        return starts[list];
    }

    /** Returns the k-th index of a list. */
    public int get(int list, int k) {
        return indices[starts[list] + k];
    }

    /** Returns where a list first holds an index, or -1. */
    public int indexOf(int list, int index) {
        for (int at = starts[list]; at < starts[list + 1]; at++) {
            if (indices[at] == index) {
                return at - starts[list];
            }
        }
        return -1;
    }

    /** Returns, for each index below {@code indexCount}, the lists that hold it, in ascending order. */
    public IndexLists transpose(int indexCount) {
        int total = start(count());
        int[] transposedStarts = new int[indexCount + 1];
        for (int at = 0; at < total; at++) {
            transposedStarts[indices[at] + 1]++;
        }
        for (int index = 0; index < indexCount; index++) {
            transposedStarts[index + 1] += transposedStarts[index];
        }
        int[] next = Arrays.copyOf(transposedStarts, indexCount);
        int[] lists = new int[total];
        for (int list = 0; list < count(); list++) {
            for (int at = starts[list]; at < starts[list + 1]; at++) {
                lists[next[indices[at]]++] = list;
            }
        }
        return new IndexLists(transposedStarts, lists);
    }
}
