package ddr.contact.api.mesh.build;

import ddr.contact.api.InputException;
import java.util.Arrays;

/** A growing array of ints. */
public final class Ints {
    private static final int LARGEST = 1 << 30;

    private int[] values;
    private int size;

    public Ints(int capacity) {
        values = new int[capacity];
    }

    /** Returns a longer copy, with room for at least so many. */
    static int[] grown(int[] values, int needed) {
        if (needed > LARGEST) {
            throw new InputException("The mesh is past the limit of " + LARGEST + " face corners. Use a coarser mesh.");
        }
        return Arrays.copyOf(values, Math.min(LARGEST, needed + needed / 2 + 4));
    }

    public void add(int value) {
        if (size == values.length) {
            values = grown(values, size + 1);
        }
        values[size++] = value;
    }

    int get(int index) {
        return values[index];
    }

    void set(int index, int value) {
        values[index] = value;
    }

    int size() {
        return size;
    }

    int[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
