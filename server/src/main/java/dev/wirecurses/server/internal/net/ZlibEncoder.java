package dev.wirecurses.server.internal.net;

import dev.wirecurses.server.internal.memory.CompressionMemory;
import io.netty.buffer.ByteBuf;
import java.nio.ByteBuffer;
import java.util.concurrent.Executor;
import java.util.zip.Adler32;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;

/**
 * Writes one zlib stream (RFC 1950), flushed after every piece, with a compressor for as long as there is memory for one.
 *
 * <p>A flush ends a block on a byte boundary, and the next block may be a stored one (RFC 1951, 3.2.4) or come from a
 * new compressor. So a compressor can come and go in mid-stream with no word to the client. For that, the stream's
 * header and checksum are written here and not by zlib. Thread-safe.
 */
public final class ZlibEncoder {
    /** Deflate with a window of 32 KiB. */
    private static final int HEADER = 0x789C;

    /** zlib's usual 6 takes up to twice the loop's time, for about a tenth fewer bytes. */
    private static final int LEVEL = 5;

    private static final int STORED_BLOCK = 0;
    private static final int LAST_STORED_BLOCK = 1;
    private static final int MAX_STORED_BYTES = 0xFFFF;

    /** Negotiation and keepalives are shorter than this, and are not worth a compressor. */
    private static final int WORTH_A_COMPRESSOR = 64;

    /** zlib asks for more than six bytes of room at a flush, or it may repeat the flush's marker. */
    private static final int LEAST_ROOM = 64;

    private record Compressor(Deflater deflater, CompressionMemory.Loan loan) {}

    private final CompressionMemory memory;
    private final Executor loop;
    private final Adler32 checksum = new Adler32();
    private @Nullable Compressor compressor;
    private boolean begun;
    private boolean closed;

    /** @param loop frees a compressor that is recalled, so that one loop never waits for another's frame */
    public ZlibEncoder(CompressionMemory memory, Executor loop) {
        this.memory = memory;
        this.loop = loop;
    }

    /** Appends bytes from which the client can read all of {@code plain} at once. */
    public synchronized void encode(ByteBuffer plain, ByteBuf out) {
        begin(out);
        checksum.update(plain.duplicate());
        if (compressor == null && !closed && plain.remaining() >= WORTH_A_COMPRESSOR) {
            CompressionMemory.Loan loan = memory.lendCompressor(() -> loop.execute(this::freeCompressor));
            compressor = loan == null ? null : new Compressor(new Deflater(LEVEL, true), loan);
        }
        if (compressor == null) {
            store(plain, out);
        } else {
            compressor.loan().used();
            deflate(compressor.deflater(), plain, out);
        }
    }

    private void begin(ByteBuf out) {
        if (!begun) {
            begun = true;
            out.writeShort(HEADER);
        }
    }

    private static void deflate(Deflater deflater, ByteBuffer plain, ByteBuf out) {
        deflater.setInput(plain);
        ByteBuffer room;
        do {
            out.ensureWritable(LEAST_ROOM + plain.remaining() / 2);
            room = out.nioBuffer(out.writerIndex(), out.writableBytes());
            out.writerIndex(out.writerIndex() + deflater.deflate(room, Deflater.SYNC_FLUSH));
        } while (!room.hasRemaining());
        // It would keep the frame's memory from the collector until the next frame.
        deflater.setInput(new byte[0]);
    }

    private static void store(ByteBuffer plain, ByteBuf out) {
        while (plain.hasRemaining()) {
            int length = Math.min(plain.remaining(), MAX_STORED_BYTES);
            out.writeByte(STORED_BLOCK).writeShortLE(length).writeShortLE(~length);
            out.writeBytes(plain.slice(plain.position(), length));
            plain.position(plain.position() + length);
        }
    }

    /** Appends the orderly end of the stream, and closes. */
    public synchronized void finish(ByteBuf out) {
        begin(out);
        out.writeByte(LAST_STORED_BLOCK).writeShortLE(0).writeShortLE(~0).writeInt((int) checksum.getValue());
        close();
    }

    /** Frees the compressor for good. It is safe to call again. */
    public synchronized void close() {
        closed = true;
        freeCompressor();
    }

    private synchronized void freeCompressor() {
        if (compressor != null) {
            compressor.deflater().end();
            compressor.loan().close();
            compressor = null;
        }
    }
}
