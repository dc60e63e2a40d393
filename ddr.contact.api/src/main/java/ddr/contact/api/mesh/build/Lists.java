package ddr.contact.api.mesh.build;

import ddr.contact.api.IndexLists;
import java.util.Arrays;

/** Lists of indices under construction, stored flat. Loops over a whole mesh read the arrays, since they run before the JIT inlines. */
public final class Lists {
    /** List i is {@code indices[starts[i] .. starts[i + 1])}. Adding to the lists may replace both arrays. */
    int[] starts;

    int[] indices;

    private int count;
    private int total;

    public Lists(int expectedLists, int expectedIndices) {
        starts = new int[expectedLists + 1];
        indices = new int[expectedIndices];
    }

    /** Adds an index to the list that {@link #close} will end. */
    void append(int index) {
        if (total == indices.length) {
            indices = Ints.grown(indices, total + 1);
        }
        indices[total++] = index;
    }

    /** Ends the open list and returns its number. */
    int close() {
        if (count + 1 == starts.length) {
            starts = Ints.grown(starts, count + 2);
        }
        starts[count + 1] = total;
        return count++;
    }

    public int add(int[] list) {
        if (total + list.length > indices.length) {
            indices = Ints.grown(indices, total + list.length);
        }
        System.arraycopy(list, 0, indices, total, list.length);
        total += list.length;
        return close();
    }

    public int count() {
        return count;
    }

    int total() {
        return total;
    }

    int size(int list) {
        return starts[list + 1] - starts[list];
    }

    int get(int list, int k) {
        return indices[starts[list] + k];
    }

    int[] copy(int list) {
        int[] copy = new int[size(list)];
        System.arraycopy(indices, starts[list], copy, 0, copy.length);
        return copy;
    }

    int indexOf(int list, int index) {
        for (int at = starts[list], end = starts[list + 1]; at < end; at++) {
            if (indices[at] == index) {
                return at - starts[list];
            }
        }
        return -1;
    }

    /** Returns the lists, which share their arrays with these: nothing may be added afterwards. */
    IndexLists freeze() {
        starts = starts.length == count + 1 ? starts : Arrays.copyOf(starts, count + 1);
        indices = indices.length == total ? indices : Arrays.copyOf(indices, total);
        return new IndexLists(starts, indices);
    }
}
