package ddr.contact.impl.accuracy.refine;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * The share of each cell in an error. Its two parts fall by different cuts.
 *
 * @param inRock what any cut lessens
 * @param onFractures what only cuts of the cell's fracture faces lessen
 */
public record CellErrors(double[] inRock, double[] onFractures) {
    public static CellErrors none(int cells) {
        return new CellErrors(new double[cells], new double[cells]);
    }

    public double of(int cell) {
        return inRock[cell] + onFractures[cell];
    }

    public double total() {
        return Arrays.stream(inRock).sum() + Arrays.stream(onFractures).sum();
    }

    /** Adds a multiple of the errors on the same mesh or a finer one, given this mesh's cell for each of that one's. */
    public void add(double factor, CellErrors other, IntUnaryOperator parent) {
        for (int cell = 0; cell < other.inRock.length; cell++) {
            inRock[parent.applyAsInt(cell)] += factor * other.inRock[cell];
            onFractures[parent.applyAsInt(cell)] += factor * other.onFractures[cell];
        }
    }
}
