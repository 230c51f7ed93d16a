package dev.wirecurses.server.internal.ssh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.apache.sshd.common.session.helpers.AbstractSession;
import org.apache.sshd.common.util.buffer.Buffer;
import org.apache.sshd.common.util.buffer.ByteArrayBuffer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PaddingTest {
    @ParameterizedTest
    @ValueSource(ints = {8, 16})
    void aPacketIsTheShortestThatTheRfcAllows(int block) {
        for (int payload = 1; payload < 100; payload++) {
            int padding = AbstractSession.calculatePadLength(payload, block, true);
            Buffer packet = new ByteArrayBuffer();
            packet.putShort(0);
            packet.putUInt(1L + payload + padding);
            packet.putByte((byte) padding);
            packet.putRawBytes(new byte[payload + padding]);

            int length = Padding.trim(packet, 2, 1 + payload + padding, block);

            packet.rpos(2);
            assertEquals(length, packet.getInt());
            assertEquals(length, packet.available());
            int left = packet.getUByte();
            assertEquals(1 + payload + left, length);
            assertEquals(0, length % block);
            assertTrue(left >= 4 && length >= 16 && (left < 4 + block || length == 16), payload + " has " + left);
        }
    }
}
