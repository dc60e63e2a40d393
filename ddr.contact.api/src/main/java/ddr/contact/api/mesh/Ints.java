package ddr.contact.api.mesh;

import ddr.contact.api.InputException;
import java.util.Arrays;

/** A growing array of ints. */
final class Ints {
    private static final int LARGEST = 1 << 30;

    private int[] values;
    private int size;

    Ints(int capacity) {
        values = new int[Math.max(4, capacity)];
    }

    void add(int value) {
        if (size == values.length) {
            grow();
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

    int[] slice(int from, int to) {
        return Arrays.copyOfRange(values, from, to);
    }

    private void grow() {
        if (size >= LARGEST) {
            throw new InputException("The mesh is past the limit of " + LARGEST + " face corners. Use a coarser mesh.");
        }
        values = Arrays.copyOf(values, Math.min(LARGEST, size + size / 2));
    }
}
