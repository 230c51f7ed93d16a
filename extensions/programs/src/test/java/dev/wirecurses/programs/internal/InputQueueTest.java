package dev.wirecurses.programs.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.Random;
import org.junit.jupiter.api.Test;

class InputQueueTest {
    private final InputQueue queue = new InputQueue(Duration.ZERO);
    private final ByteArrayOutputStream written = new ByteArrayOutputStream();

    private void drain(int room) {
        queue.drainTo(bytes -> {
            written.write(bytes, 0, Math.min(room, bytes.length));
            return Math.min(room, bytes.length);
        });
    }

    @Test
    void bytesKeepTheirOrderHoweverTheyAreCut() {
        Random random = new Random(1);
        ByteArrayOutputStream sent = new ByteArrayOutputStream();
        for (int step = 0; step < 300; step++) {
            byte[] bytes = new byte[random.nextInt(step % 10 == 0 ? 10_000 : 5)];
            random.nextBytes(bytes);
            assertTrue(queue.addKeys(bytes));
            sent.writeBytes(bytes);
            drain(random.nextInt(1000));
        }
        drain(Integer.MAX_VALUE);
        assertArrayEquals(sent.toByteArray(), written.toByteArray());
    }

    @Test
    void aProgramThatNeverReadsHoldsABoundedAmount() {
        assertTrue(queue.addKeys(new byte[InputQueue.MOST_FOR_KEYS]));
        assertFalse(queue.addKeys(new byte[1]));
    }

    @Test
    void repliesLeaveRoomForKeys() {
        for (int reply = 0; reply < 100_000; reply++) {
            queue.addReply(new byte[8]);
        }
        assertTrue(queue.addKeys(new byte[1]));
        drain(Integer.MAX_VALUE);
        assertEquals(InputQueue.MOST_FOR_REPLIES + 1, written.size());
    }
}
