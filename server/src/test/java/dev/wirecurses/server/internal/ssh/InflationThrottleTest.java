package dev.wirecurses.server.internal.ssh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class InflationThrottleTest {
    private final ByteBuf decoded = Unpooled.buffer();
    private final List<Duration> rests = new ArrayList<>();

    private InflationThrottle inflatingBy(int ratio) {
        return new InflationThrottle(
                bytes -> {
                    int length = bytes.readableBytes();
                    decoded.writeBytes(bytes);
                    return (long) ratio * length;
                },
                rests::add);
    }

    @Test
    void aReadThatInflatesAThousandfoldTakesManyTurnsAndNothingIsLost() {
        byte[] wire = new byte[40_000];
        new Random(1).nextBytes(wire);
        InflationThrottle throttle = inflatingBy(1000);
        throttle.offer(Unpooled.wrappedBuffer(wire, 0, 30_000));
        throttle.offer(Unpooled.wrappedBuffer(wire, 30_000, 10_000));
        assertTrue(throttle.heldBytes() >= wire.length - decoded.readableBytes());
        for (int turn = 1; throttle.holdsInput(); turn++) {
            assertEquals(turn, rests.size());
            assertTrue(decoded.readableBytes() * 1000L <= turn * 256L * 1024);
            throttle.wake();
            throttle.offer(Unpooled.EMPTY_BUFFER);
        }
        assertEquals(Unpooled.wrappedBuffer(wire), decoded);
        assertEquals(0, throttle.heldBytes());
    }

    @Test
    void aPasteOfTextDoesNotWait() {
        InflationThrottle throttle = inflatingBy(3);
        throttle.offer(Unpooled.wrappedBuffer(new byte[10_000]));
        assertEquals(10_000, decoded.readableBytes());
        assertFalse(throttle.isResting());
    }
}
