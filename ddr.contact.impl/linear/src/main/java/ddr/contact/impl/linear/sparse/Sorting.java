package ddr.contact.impl.linear.sparse;

import java.util.Arrays;

/** Sorts the short lists that rows are. The library's general method is slower on them, and slow to compile in a short run. */
public final class Sorting {
    private static final int SHORT = 128;

    private Sorting() {}

    public static void sort(int[] values, int from, int to) {
        if (to - from > SHORT) {
            Arrays.sort(values, from, to);
            return;
        }
        for (int next = from + 1; next < to; next++) {
            int value = values[next];
            int at = next;
            while (at > from && values[at - 1] > value) {
                values[at] = values[at - 1];
                at--;
            }
            values[at] = value;
        }
    }
}
