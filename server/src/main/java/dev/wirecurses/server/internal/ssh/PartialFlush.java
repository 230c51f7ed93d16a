package dev.wirecurses.server.internal.ssh;

import org.apache.sshd.common.util.buffer.Buffer;

/**
 * Ends small packets with the partial flush of RFC 4253, 6.2, as OpenSSH does. Java's zlib has only the flush that ends
 * with an empty stored block, which takes 38 bits on average where an empty block of fixed codes takes 10. That is a
 * fifth of a compressed key's echo.
 *
 * <p>A partial flush need not end on a byte boundary, so its last few bits wait for the next packet. They hold no data.
 */
final class PartialFlush {
    /** A longer piece is not worth reading through. */
    private static final int MOST_BYTES = 256;

    private static final int HEADER_BITS = 3;
    private static final int STORED_HEADER = 0b000;
    private static final int FIXED_HEADER = 0b010;
    /** The end of a block of fixed codes is seven zeros. */
    private static final int END_BITS = 7;
    /** What follows an empty stored block's header: a length of zero, and its complement. */
    private static final byte[] NO_LENGTH = {0, 0, -1, -1};

    private int waiting;
    private int waitingBits;

    /** Appends the next piece of a zlib stream, which begins and ends on a byte boundary between blocks. */
    void append(byte[] piece, Buffer out) {
        int bits = bitsOfOnlyBlock(piece);
        if (bits < 0) {
            align(out);
            out.putRawBytes(piece);
            return;
        }
        for (int at = 0; at < bits; at += Byte.SIZE) {
            write(piece[at / Byte.SIZE], Math.min(Byte.SIZE, bits - at), out);
        }
        write(FIXED_HEADER, HEADER_BITS + END_BITS, out);
    }

    private void align(Buffer out) {
        if (waitingBits > 0) {
            write(STORED_HEADER, HEADER_BITS, out);
            write(0, -waitingBits & (Byte.SIZE - 1), out);
            out.putRawBytes(NO_LENGTH);
        }
    }

    private void write(int value, int bits, Buffer out) {
        waiting |= (value & ((1 << bits) - 1)) << waitingBits;
        for (waitingBits += bits; waitingBits >= Byte.SIZE; waitingBits -= Byte.SIZE) {
            out.putByte((byte) waiting);
            waiting >>>= Byte.SIZE;
        }
    }

    /** The length of the first block, if it has fixed codes and only an empty stored block follows it. Otherwise -1. */
    private static int bitsOfOnlyBlock(byte[] piece) {
        if (piece.length == 0 || piece.length > MOST_BYTES || (piece[0] & 0b111) != FIXED_HEADER) {
            return -1;
        }
        int at = HEADER_BITS;
        while (code(piece, at, END_BITS) != 0) {
            at = afterSymbol(piece, at);
        }
        at += END_BITS;
        return (at + HEADER_BITS + Byte.SIZE - 1) / Byte.SIZE + NO_LENGTH.length == piece.length ? at : -1;
    }

    /** Passes over a literal, or a length and its distance, by the tables of RFC 1951, 3.2.5 and 3.2.6. */
    private static int afterSymbol(byte[] piece, int at) {
        int eight = code(piece, at, 8);
        if (eight >= 0b1100_1000) {
            return at + 9;
        }
        if (eight >= 0b0011_0000 && eight < 0b1100_0000) {
            return at + 8;
        }
        boolean isShort = eight < 0b0011_0000;
        int length = isShort ? 256 + eight / 2 : 280 + eight - 0b1100_0000;
        int distanceAt = at + (isShort ? 7 : 8) + (length < 265 || length == 285 ? 0 : (length - 261) / 4);
        return distanceAt + 5 + Math.max(0, code(piece, distanceAt, 5) / 2 - 1);
    }

    /** A Huffman code has its highest bit first, and a byte its lowest. */
    private static int code(byte[] piece, int at, int bits) {
        int code = 0;
        for (int bit = at; bit < at + bits; bit++) {
            code = (code << 1) | ((piece[bit / Byte.SIZE] >> (bit % Byte.SIZE)) & 1);
        }
        return code;
    }
}
