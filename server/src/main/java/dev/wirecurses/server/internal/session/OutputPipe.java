package dev.wirecurses.server.internal.session;

import dev.wirecurses.curses.DisconnectedException;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** Carries output and errors, in order, from a command, which waits for room, to the loop, which never waits. */
final class OutputPipe {
    private static final int CHUNK_BYTES = 16 * 1024;
    private static final int MAX_CHUNKS = 4;

    /** Bytes that were written to one of the two streams in a row. */
    record Chunk(boolean isError, ByteBuf bytes) {}

    private final Lock lock = new ReentrantLock();
    private final Condition room = lock.newCondition();
    private final Deque<Chunk> chunks = new ArrayDeque<>(MAX_CHUNKS);
    private final Runnable onOutput;
    private boolean readerIdle = true;
    private boolean closed;

    /** @param onOutput runs at the first write, and at the first after each {@link #poll} that found nothing */
    OutputPipe(Runnable onOutput) {
        this.onOutput = onOutput;
    }

    OutputStream stream(boolean isError) {
        return new OutputStream() {
            @Override
            public void write(int b) {
                write(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                Objects.checkFromIndexSize(offset, length, bytes.length);
                put(isError, Unpooled.wrappedBuffer(bytes, offset, length));
            }
        };
    }

    private void put(boolean isError, ByteBuf bytes) {
        lock.lock();
        try {
            while (!closed && bytes.isReadable()) {
                Chunk last = chunks.peekLast();
                if (last != null && last.isError() == isError && last.bytes().maxWritableBytes() > 0) {
                    last.bytes()
                            .writeBytes(
                                    bytes,
                                    Math.min(bytes.readableBytes(), last.bytes().maxWritableBytes()));
                    wakeReader();
                } else if (chunks.size() < MAX_CHUNKS) {
                    chunks.add(new Chunk(isError, Unpooled.buffer(0, CHUNK_BYTES)));
                } else {
                    // A PrintStream would swallow an interrupt's exception, and the bytes with it.
                    room.awaitUninterruptibly();
                }
            }
            if (closed) {
                throw new DisconnectedException();
            }
        } finally {
            lock.unlock();
        }
    }

    private void wakeReader() {
        if (readerIdle) {
            readerIdle = false;
            onOutput.run();
        }
    }

    @Nullable
    Chunk poll() {
        lock.lock();
        try {
            Chunk first = chunks.poll();
            readerIdle = first == null;
            room.signalAll();
            return first;
        } finally {
            lock.unlock();
        }
    }

    /** Closes the pipe, and frees what it holds. */
    void discard() {
        close();
        while (poll() != null) {
            // The chunks are on the heap, and need only be let go.
        }
    }

    /** Writes throw from now on. What has been written can still be polled. */
    void close() {
        lock.lock();
        try {
            closed = true;
            room.signalAll();
        } finally {
            lock.unlock();
        }
    }
}
