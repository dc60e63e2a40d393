package ddr.contact.impl.mesh.vtu;

import java.util.Arrays;

/** Lists as VTK stores them: all values in one array, and the end of each list in another. */
final class Runs {
    private final Tag place;
    private final int[] values;
    private final int[] ends;

    /** A negative end stands for an empty list. */
    Runs(Piece piece, String valuesName, String endsName, int count, Values arrays) {
        place = piece.cellArray(endsName);
        ends = arrays.integers(place, count);
        values = arrays.integers(piece.cellArray(valuesName), Values.ANY);
        int previous = 0;
        for (int k = 0; k < ends.length; k++) {
            ends[k] = ends[k] < 0 ? previous : ends[k];
            if (ends[k] < previous || ends[k] > values.length) {
                throw place.mistake("The offset " + ends[k] + " falls, or lies past the end of \"" + valuesName
                        + "\". Save the mesh again.");
            }
            previous = ends[k];
        }
    }

    int[] get(int list) {
        if (list < 0 || list >= ends.length) {
            throw place.mistake(
                    "List " + list + " is used, but there are only " + ends.length + ". Save the mesh again.");
        }
        return Arrays.copyOfRange(values, list == 0 ? 0 : ends[list - 1], ends[list]);
    }
}
