package ddr.contact.impl.cholesky.ordering;

/** A binary heap of vertices, with the highest gain first and, among equal gains, the one raised last. */
final class GainQueue {
    /** The gain in the upper half, a serial number in the lower. The heap starts at index 1. */
    private final long[] keys;

    private final int[] vertices;
    private final int[] slotOf;
    private int size;
    private int serial;

    GainQueue(int capacity) {
        keys = new long[capacity + 1];
        vertices = new int[capacity + 1];
        slotOf = new int[capacity];
    }

    boolean isEmpty() {
        return size == 0;
    }

    void clear() {
        size = 0;
        serial = 0;
    }

    void add(int vertex, int gain) {
        lift(++size, vertex, gain);
    }

    /** Adds to the gain of a vertex in the queue. */
    void raise(int vertex, int amount) {
        int slot = slotOf[vertex];
        lift(slot, vertex, (int) (keys[slot] >> Integer.SIZE) + amount);
    }

    int poll() {
        int first = vertices[1];
        long key = keys[size];
        int vertex = vertices[size--];
        int slot = 1;
        for (int child = 2; child <= size; child = 2 * slot) {
            int larger = child < size && keys[child + 1] > keys[child] ? child + 1 : child;
            if (keys[larger] <= key) {
                break;
            }
            put(slot, vertices[larger], keys[larger]);
            slot = larger;
        }
        put(slot, vertex, key);
        return first;
    }

    private void lift(int from, int vertex, int gain) {
        long key = (long) gain << Integer.SIZE | serial++;
        int slot = from;
        while (slot > 1 && keys[slot / 2] < key) {
            put(slot, vertices[slot / 2], keys[slot / 2]);
            slot /= 2;
        }
        put(slot, vertex, key);
    }

    private void put(int slot, int vertex, long key) {
        keys[slot] = key;
        vertices[slot] = vertex;
        slotOf[vertex] = slot;
    }
}
