package dev.wirecurses.programs.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class OutputThrottleTest {
    private static final long MILLISECOND = 1_000_000;

    /** Runs floods side by side for a simulated minute, and returns the part of one processor that they took. */
    private static double share(int count) {
        AtomicInteger floods = new AtomicInteger();
        OutputThrottle[] throttles = new OutputThrottle[count];
        Arrays.setAll(throttles, index -> new OutputThrottle(floods, 0));
        long worked = 0;
        for (long now = 0; now < 60_000 * MILLISECOND; now += MILLISECOND) {
            for (OutputThrottle throttle : throttles) {
                if (throttle.rest(now) <= 0) {
                    throttle.worked(now, now + MILLISECOND);
                    worked++;
                }
            }
        }
        for (OutputThrottle throttle : throttles) {
            throttle.idle();
        }
        assertEquals(0, floods.get());
        return worked / 60_000.0;
    }

    @Test
    void floodsShareAFifthOfAProcessorHoweverManyTheyAre() {
        assertEquals(0.2, share(1), 0.01);
        assertEquals(0.2, share(8), 0.03);
    }

    @Test
    void aBurstIsNotHeldBack() {
        OutputThrottle throttle = new OutputThrottle(new AtomicInteger(), 0);
        throttle.worked(0, 100 * MILLISECOND);
        assertTrue(throttle.rest(100 * MILLISECOND) <= 0);
    }

    @Test
    void aPauseOfTheJvmCostsASecondAtMost() {
        OutputThrottle throttle = new OutputThrottle(new AtomicInteger(), 0);
        throttle.worked(0, 30_000 * MILLISECOND);
        assertEquals(1000 * MILLISECOND, throttle.rest(30_000 * MILLISECOND));
    }
}
