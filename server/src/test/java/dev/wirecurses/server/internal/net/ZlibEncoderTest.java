package dev.wirecurses.server.internal.net;

import static dev.wirecurses.server.internal.memory.Footprint.MIB;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.server.Limit;
import dev.wirecurses.server.Limits;
import dev.wirecurses.server.internal.memory.Footprint;
import dev.wirecurses.server.internal.memory.MemoryBudget;
import dev.wirecurses.server.internal.memory.MemoryClaim;
import dev.wirecurses.server.internal.memory.MemoryPlan;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.junit.jupiter.api.Test;

class ZlibEncoderTest {
    private final MemoryBudget budget =
            new MemoryBudget(MemoryPlan.of(Limits.DEFAULT.with(Limit.MEMORY_MIB, 100), 1024 * MIB), () -> 0);
    private final MemoryBudget.Lease others = budget.lease();
    private final ZlibEncoder encoder = new ZlibEncoder(budget.compression(), Runnable::run);
    private final Inflater client = new Inflater();

    /** Checks that the client can read the piece at once, and returns its size on the wire. */
    private int send(byte[] piece) throws DataFormatException {
        ByteBuf wire = Unpooled.buffer(0);
        encoder.encode(ByteBuffer.wrap(piece), wire);
        assertArrayEquals(piece, read(wire, piece.length));
        return wire.readableBytes();
    }

    private byte[] read(ByteBuf wire, int expected) throws DataFormatException {
        byte[] plain = new byte[expected + 1];
        client.setInput(ByteBufUtil.getBytes(wire));
        int count = client.inflate(plain);
        assertEquals(0, client.getRemaining());
        return Arrays.copyOf(plain, count);
    }

    private void assertEndsInOrder() throws DataFormatException {
        ByteBuf end = Unpooled.buffer();
        encoder.finish(end);
        assertEquals(0, read(end, 0).length);
        assertTrue(client.finished(), "the checksum is right");
    }

    @Test
    void theStreamStaysWholeWhileItsCompressorComesAndGoes() throws DataFormatException {
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            if (random.nextInt(5) == 0) {
                others.resize(random.nextBoolean() ? budget.capacity() : 0, MemoryClaim.SURPLUS);
            }
            byte[] piece = new byte[1 + random.nextInt(i % 30 == 0 ? 150_000 : 1 << random.nextInt(11))];
            int alphabet = 1 << random.nextInt(9);
            for (int at = 0; at < piece.length; at++) {
                piece[at] = (byte) random.nextInt(alphabet);
            }
            send(piece);
        }
        assertEndsInOrder();
    }

    @Test
    void aCompressorIsHeldFromTheFirstRealFrameUntilItIsNeededElsewhere() throws DataFormatException {
        byte[] frame = new byte[70_000];
        send(new byte[3]);
        assertEquals(0, budget.used());
        assertTrue(send(frame) < 200);
        assertEquals(Footprint.COMPRESSOR, budget.used());

        assertTrue(others.resize(budget.capacity(), MemoryClaim.SURPLUS));
        assertEquals(frame.length + 2 * 5, send(frame));
        others.close();
        assertTrue(send(frame) < 200);

        encoder.close();
        send(frame);
        assertEquals(0, budget.used());
    }

    @Test
    void aStreamWithNothingInItEndsInOrder() throws DataFormatException {
        assertEndsInOrder();
    }
}
