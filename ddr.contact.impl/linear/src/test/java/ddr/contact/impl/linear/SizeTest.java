package ddr.contact.impl.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.Workers;
import ddr.contact.impl.linear.assembly.Layout;
import ddr.contact.impl.linear.assembly.Pattern;
import ddr.contact.impl.linear.sparse.Block3;
import ddr.contact.impl.linear.sparse.BlockRows;
import ddr.contact.impl.linear.sparse.Limits;
import ddr.contact.impl.linear.sparse.Transposition;
import org.junit.jupiter.api.Test;

class SizeTest {
    @Test
    void countsBlocksClosely() {
        for (int cells : new int[] {2, 14}) {
            Lattice lattice = new Lattice(cells);
            try (Workers workers = new Workers(1, Monitor.NONE)) {
                Layout layout = new Layout(lattice, workers);
                BlockRows lower = Pattern.emptyMatrix(
                        layout, Transposition.of(layout.starts, layout.nodes, layout.nodeCount()), workers);
                assertEquals(1, (double) Footprint.blocks(lattice) / lower.columns.length, 0.05);
            }
        }
    }

    @Test
    void refusesRowsWhoseTotalWouldOverflow() {
        assertEquals(Limits.BLOCKS, Limits.accumulate(new int[] {0, Limits.BLOCKS - 1, 1}));
        assertTrue((long) Block3.SIZE * Limits.BLOCKS < Integer.MAX_VALUE - 8);
        int[] counts = {0, Integer.MAX_VALUE, Integer.MAX_VALUE, 3};
        String message = assertThrows(InputException.class, () -> Limits.accumulate(counts))
                .getMessage();
        assertTrue(message.contains("4294967297 blocks") && message.contains("coarser mesh"), message);
    }
}
