package dev.wirecurses.server.internal.ssh;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import org.apache.sshd.common.util.buffer.Buffer;
import org.apache.sshd.common.util.buffer.ByteArrayBuffer;
import org.junit.jupiter.api.Test;

class PartialFlushTest {
    private final Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
    private final Inflater client = new Inflater(true);
    private final PartialFlush flush = new PartialFlush();
    private int fixedBlocks;

    /** Checks that the client can read all of the text at once, and returns the bytes saved. */
    private int send(byte[] text) throws DataFormatException {
        byte[] room = new byte[text.length + 100];
        deflater.setInput(text);
        byte[] piece = Arrays.copyOf(room, deflater.deflate(room, 0, room.length, Deflater.SYNC_FLUSH));
        Buffer packet = new ByteArrayBuffer();
        flush.append(piece, packet);
        client.setInput(packet.getCompactData());
        assertArrayEquals(text, Arrays.copyOf(room, client.inflate(room)));
        assertEquals(0, client.getRemaining());

        int saved = piece.length - packet.available();
        if ((piece[0] & 0b111) == 0b010 && piece.length <= 256) {
            fixedBlocks++;
            assertTrue(saved >= 2, "a block of fixed codes was not read to its end");
        }
        return saved;
    }

    @Test
    void eachPacketCanBeReadWholeWhateverItsBlocksLengthsAndDistances() throws DataFormatException {
        Random random = new Random(1);
        byte[] past = new byte[32_768];
        for (int i = 0; i < 5000; i++) {
            byte[] text = new byte[1 + random.nextInt(2 << random.nextInt(10))];
            System.arraycopy(past, random.nextInt(past.length - text.length), text, 0, text.length);
            int alphabet = 2 << random.nextInt(8);
            for (int changes = random.nextInt(2 << random.nextInt(10)); changes > 0; changes--) {
                text[random.nextInt(text.length)] = (byte) random.nextInt(alphabet);
            }
            send(text);
            System.arraycopy(past, text.length, past, 0, past.length - text.length);
            System.arraycopy(text, 0, past, past.length - text.length, text.length);
        }
        assertTrue(fixedBlocks > 2500 && fixedBlocks < 4900, "fixed blocks: " + fixedBlocks);
    }

    @Test
    void anEchoIsOverThreeBytesShorter() throws DataFormatException {
        int saved = 0;
        for (int key = 0; key < 100; key++) {
            saved += send(("\033[2;" + key + "Hx").getBytes(US_ASCII));
        }
        assertTrue(saved > 300, "saved: " + saved);
    }
}
