package ddr.contact.impl.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class MemoryShareTest {
    @Test
    void whatOneSolveHasClaimedIsDeniedToAnotherUntilItEnds() {
        AtomicLong total = new AtomicLong();
        MemoryShare first = new MemoryShare(total);
        MemoryShare second = new MemoryShare(total);
        assertTrue(first.claim(60, 100));
        assertTrue(first.claim(70, 100));
        assertFalse(second.claim(40, 100));
        assertEquals(70, second.ofOthers());
        first.release();
        assertTrue(second.claim(100, 100));
    }
}
