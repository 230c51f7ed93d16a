package dev.wirecurses.apps.command;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class EarlyCollectorTest {
    private long live = 16;
    private long garbage;
    private long now;
    private int collections;

    private final EarlyCollector collector = new EarlyCollector(
            4,
            () -> live + garbage,
            () -> {
                garbage = 0;
                now += 100;
                collections++;
            },
            () -> now);

    private int collectionsAfter(long time, long moreGarbage) {
        now += time;
        garbage += moreGarbage;
        collector.afterCollection();
        return collections;
    }

    @Test
    void collectsOnlyOnceGarbageHasPiledUp() {
        assertEquals(0, collectionsAfter(1000, 4));
        assertEquals(1, collectionsAfter(1000, 1));
        assertEquals(1, collectionsAfter(1000, 0));
    }

    @Test
    void takesATenthOfTheTimeAtMost() {
        assertEquals(1, collectionsAfter(0, 50));
        assertEquals(1, collectionsAfter(899, 50));
        assertEquals(2, collectionsAfter(1, 0));
    }

    @Test
    void aFullerHeapMayHoldMoreGarbage() {
        live = 160;
        assertEquals(1, collectionsAfter(1000, 0));
        assertEquals(1, collectionsAfter(1000, 20));
        assertEquals(2, collectionsAfter(1000, 1));
    }
}
