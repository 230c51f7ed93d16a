package dev.wirecurses.server.internal.ssh;

import org.apache.sshd.common.util.buffer.Buffer;
import org.apache.sshd.common.util.buffer.BufferUtils;

/** MINA pads each packet with at least a block of the cipher, where RFC 4253 asks for four bytes and OpenSSH sends that. */
final class Padding {
    private static final int LEAST_BYTES = 4;
    private static final int LEAST_PACKET_BYTES = 16;

    private Padding() {}

    /**
     * Takes a block of padding off a packet that is not yet encrypted, if it can spare one.
     *
     * @param offset where its length field is
     * @param length the value of that field
     * @return the new value
     */
    static int trim(Buffer packet, int offset, int length, int blockBytes) {
        byte[] bytes = packet.array();
        int padding = Byte.toUnsignedInt(bytes[offset + Integer.BYTES]) - blockBytes;
        int shorter = length - blockBytes;
        if (padding < LEAST_BYTES || shorter < LEAST_PACKET_BYTES) {
            return length;
        }
        BufferUtils.putUInt(shorter, bytes, offset, Integer.BYTES);
        bytes[offset + Integer.BYTES] = (byte) padding;
        packet.wpos(packet.wpos() - blockBytes);
        return shorter;
    }
}
