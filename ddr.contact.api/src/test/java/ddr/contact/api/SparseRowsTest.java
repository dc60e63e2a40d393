package ddr.contact.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SparseRowsTest {
    private final SparseRows rows = SparseRows.builder()
            .add(2, 1)
            .add(0, 3)
            .add(2, 0.5)
            .endRow()
            .endRow()
            .add(2, -1)
            .endRow()
            .build();

    @Test
    void entriesOfOneColumnAreSummedAndKeepTheirPlace() {
        assertEquals(2, rows.columns().get(0, 0));
        assertEquals(1.5 * 8 + 3 * 2, rows.apply(0, new double[] {1, 2, 3, 4, 5, 6, 7, 8, 9}, 1));
        assertEquals(0, rows.columns().size(1));
    }

    @Test
    void theTransposeListsTheRowsOfEachColumn() {
        IndexLists transposed = rows.columns().transpose(4);

        assertArrayEquals(
                new int[] {1, 0, 2, 0},
                IntStream.range(0, 4).map(transposed::size).toArray());
        assertEquals(1, transposed.indexOf(2, 2));
        assertEquals(-1, transposed.indexOf(2, 1));
    }
}
