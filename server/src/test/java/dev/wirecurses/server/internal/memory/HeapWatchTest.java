package dev.wirecurses.server.internal.memory;

import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.wirecurses.testing.Await;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class HeapWatchTest {
    @Test
    void aFullCollectionRaisesTheAlarmOnlyIfItLeavesTheHeapFull() throws Exception {
        AtomicBoolean roomy = new AtomicBoolean();
        AtomicBoolean full = new AtomicBoolean();
        // Listeners are told in the order in which they came.
        HeapWatch large = HeapWatch.start(1L << 40, () -> roomy.set(true));
        HeapWatch small = HeapWatch.start(Footprint.KIB, () -> full.set(true));
        try (large;
                small) {
            System.gc();
            Await.until("the alarm", full::get);
        }
        assertFalse(roomy.get());
    }
}
