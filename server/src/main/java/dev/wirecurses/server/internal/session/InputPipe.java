package dev.wirecurses.server.internal.session;

import dev.wirecurses.curses.DisconnectedException;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.Objects;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Carries input from the loop, which never waits, to a command, which does. The client gets credit only for what has
 * been read, so the protocol's window bounds what is held.
 */
final class InputPipe extends InputStream {
    private final Lock lock = new ReentrantLock();
    private final Condition changed = lock.newCondition();
    private final ByteBuf held = Unpooled.buffer(0);
    private final Runnable onTaken;
    private final Runnable onClose;
    private int taken;
    private boolean ended;
    private boolean closed;
    private boolean cancelled;

    /** @param onTaken runs when {@link #collectTaken} has something new. Neither may block */
    InputPipe(Runnable onTaken, Runnable onClose) {
        this.onTaken = onTaken;
        this.onClose = onClose;
    }

    void offer(ByteBuf bytes) {
        change(() -> {
            if (closed) {
                took(bytes.readableBytes());
            } else if (!cancelled) {
                (held.writableBytes() < bytes.readableBytes() ? held.discardReadBytes() : held).writeBytes(bytes);
            }
        });
    }

    /** What is held can still be read, and then comes the end of the file. */
    void end() {
        change(() -> ended = true);
    }

    /** Reads throw from now on, so that input which was cut short is never taken for the whole. */
    void cancel() {
        change(() -> {
            cancelled = true;
            held.clear().capacity(0);
        });
    }

    /** How many bytes have left the pipe since the last call. */
    int collectTaken() {
        lock.lock();
        try {
            int count = taken;
            taken = 0;
            return count;
        } finally {
            lock.unlock();
        }
    }

    @Override
    public int read() throws InterruptedIOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws InterruptedIOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        lock.lock();
        try {
            while (length > 0 && !held.isReadable() && !ended && !cancelled) {
                changed.await();
            }
            if (cancelled) {
                throw new DisconnectedException();
            }
            int count = Math.min(length, held.readableBytes());
            held.readBytes(bytes, offset, count);
            took(count);
            return count == 0 && length > 0 ? -1 : count;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while waiting for input");
        } finally {
            lock.unlock();
        }
    }

    @Override
    public int available() {
        lock.lock();
        try {
            return held.readableBytes();
        } finally {
            lock.unlock();
        }
    }

    @Override
    public void close() {
        change(() -> {
            if (!closed) {
                closed = true;
                ended = true;
                took(held.readableBytes());
                held.clear();
                onClose.run();
            }
        });
    }

    private void took(int count) {
        boolean news = taken == 0 && count > 0;
        taken += count;
        if (news) {
            onTaken.run();
        }
    }

    private void change(Runnable change) {
        lock.lock();
        try {
            change.run();
            changed.signalAll();
        } finally {
            lock.unlock();
        }
    }
}
