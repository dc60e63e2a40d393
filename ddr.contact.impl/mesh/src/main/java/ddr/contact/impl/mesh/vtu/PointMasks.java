package ddr.contact.impl.mesh.vtu;

import ddr.contact.api.InputException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds the point arrays that hold both 0 and 1 and nothing else, which is how VTK stores node sets. */
final class PointMasks {
    private PointMasks() {}

    /** Returns the marked points of each. */
    static Map<String, int[]> of(GridPiece piece) {
        Map<String, int[]> masks = new LinkedHashMap<>();
        for (Tag array : piece.piece.pointData()) {
            double[] values = array.get("NumberOfComponents", "1").equals("1")
                            && !array.name().matches("(vtk.*)?")
                    ? numbers(piece, array)
                    : new double[0];
            if (Arrays.stream(values).allMatch(value -> value == 0 || value == 1)) {
                int[] marked = IntStream.range(0, values.length)
                        .filter(point -> values[point] == 1)
                        .toArray();
                if (marked.length > 0 && marked.length < values.length) {
                    masks.put(array.name(), marked);
                }
            }
        }
        return masks;
    }

    /** An array of text, or of results that are not numbers, is no mask and no reason to refuse the mesh. */
    private static double[] numbers(GridPiece piece, Tag array) {
        try {
            return piece.values.reals(array, piece.pointCount());
        } catch (InputException unreadable) {
            return new double[0];
        }
    }
}
