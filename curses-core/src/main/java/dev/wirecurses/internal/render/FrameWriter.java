package dev.wirecurses.internal.render;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.stream.IntStream;

/**
 * Where a frame's bytes go. They gather in an array borrowed from the thread and reach the buffer in bulk, because a
 * {@code ByteBuf} checks its reference count and capacity at every byte.
 */
final class FrameWriter {
    /** The most that can be {@link #reserve}d. */
    static final int CAPACITY = 8192;

    private static final ThreadLocal<byte[]> STAGE = ThreadLocal.withInitial(() -> new byte[CAPACITY]);
    private static final byte[] CLOSED = {};
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long[] NUMBERS = IntStream.range(0, 512)
            .mapToLong(number -> pack(Integer.toString(number)))
            .toArray();

    /** With {@link #at}, open to the inner loops that have reserved room. */
    byte[] bytes = CLOSED;

    int at;
    private ByteBuf out = Unpooled.EMPTY_BUFFER;

    void open(ByteBuf buffer) {
        out = buffer;
        bytes = STAGE.get();
        at = 0;
    }

    void close() {
        flush();
        out = Unpooled.EMPTY_BUFFER;
        bytes = CLOSED;
    }

    /** Grows by one with each byte put. */
    int position() {
        return out.writerIndex() + at;
    }

    /** Makes sure that the next {@code count} bytes stay in {@link #bytes}. */
    void reserve(int count) {
        if (at + count > CAPACITY) {
            flush();
        }
    }

    void put(int value) {
        reserve(1);
        bytes[at++] = (byte) value;
    }

    /** Puts a string whose characters are bytes. */
    void put(String string) {
        for (int i = 0; i < string.length(); i++) {
            put(string.charAt(i));
        }
    }

    /** Puts what the terminfo interpreter has made. */
    void putExpanded(CharSequence string) {
        for (int i = 0; i < string.length(); i++) {
            put(string.charAt(i));
        }
    }

    /** Puts up to eight bytes that {@link #pack} has packed. */
    void putPacked(long packed) {
        reserve(Long.BYTES);
        LONGS.set(bytes, at, packed);
        at += length(packed);
    }

    static int length(long packed) {
        return Long.BYTES - (Long.numberOfLeadingZeros(packed) >> 3);
    }

    /** Puts a control sequence whose parameters are packed. */
    void sequence(long parameters, char finalByte) {
        reserve(3 + Long.BYTES);
        int end = at + 2 + length(parameters);
        bytes[at] = 0x1b;
        bytes[at + 1] = '[';
        LONGS.set(bytes, at + 2, parameters);
        bytes[end] = (byte) finalByte;
        at = end + 1;
    }

    /** From one to eight bytes, none of them zero, for {@link #putPacked}. */
    static long pack(String string) {
        long packed = 0;
        for (int i = 0; i < string.length(); i++) {
            packed |= (long) string.charAt(i) << (Byte.SIZE * i);
        }
        return packed;
    }

    void csi() {
        reserve(2);
        bytes[at] = 0x1b;
        bytes[at + 1] = '[';
        at += 2;
    }

    /** Puts a number that is not negative, in decimal. */
    void number(int value) {
        if (value < NUMBERS.length) {
            putPacked(NUMBERS[value]);
        } else {
            number(value / 10);
            put('0' + value % 10);
        }
    }

    static int digits(int value) {
        return value < 10 ? 1 : value < 100 ? 2 : value < 1000 ? 3 : 4;
    }

    void utf8(int codePoint) {
        if (codePoint >= 0x800 && codePoint < 0x10000) {
            // Lines and most scripts have three bytes.
            putPacked(0x8080e0 | codePoint >> 12 | (codePoint >> 6 & 0x3f) << 8 | (codePoint & 0x3f) << 16);
            return;
        }
        for (int i = 0; i < utf8Length(codePoint); i++) {
            put(utf8Byte(codePoint, i));
        }
    }

    static int utf8Byte(int codePoint, int index) {
        int length = utf8Length(codePoint);
        int bits = codePoint >> (6 * (length - 1 - index));
        return index > 0 ? 0x80 | (bits & 0x3f) : length == 1 ? bits : (0xf00 >> length & 0xff) | bits;
    }

    static int utf8Length(int codePoint) {
        return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
    }

    private void flush() {
        out.writeBytes(bytes, 0, at);
        at = 0;
    }
}
