package dev.wirecurses.programs.internal;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.ToIntFunction;

/** The bytes that a program has not yet made room for. A key, a paste or a reply is taken whole or not at all. */
final class InputQueue {
    static final int MOST_FOR_KEYS = 512 << 10;

    /** Less, so that a program that asks questions and never reads leaves room for keys. */
    static final int MOST_FOR_REPLIES = 16 << 10;

    private static final int CHUNK = 4096;

    private final long patience;
    private final Lock lock = new ReentrantLock();
    private final Condition shrunk = lock.newCondition();
    private final Deque<ByteBuffer> chunks = new ArrayDeque<>();
    private int size;
    private long lastProgress;
    private boolean closed;

    /** @param patience how long a program may take nothing from a full queue before further keys are refused */
    InputQueue(Duration patience) {
        this.patience = patience.toNanos();
    }

    boolean isEmpty() {
        lock.lock();
        try {
            return size == 0;
        } finally {
            lock.unlock();
        }
    }

    /** Holds the caller back while the queue is full and the program is still reading. Returns false if refused. */
    boolean addKeys(byte[] bytes) {
        lock.lock();
        try {
            while (size >= MOST_FOR_KEYS) {
                long left = lastProgress + patience - System.nanoTime();
                if (left <= 0) {
                    return false;
                }
                long unused = shrunk.awaitNanos(left);
            }
            append(bytes);
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        } finally {
            lock.unlock();
        }
    }

    void addReply(byte[] bytes) {
        locked(() -> {
            if (size < MOST_FOR_REPLIES) {
                append(bytes);
            }
        });
    }

    private void append(byte[] bytes) {
        if (size == 0) {
            lastProgress = System.nanoTime();
        }
        for (int done = 0; done < bytes.length && !closed; ) {
            if (chunks.isEmpty() || chunks.getLast().limit() == CHUNK) {
                chunks.add(ByteBuffer.allocate(CHUNK).limit(0));
            }
            ByteBuffer last = chunks.getLast();
            int end = last.limit();
            int count = Math.min(bytes.length - done, CHUNK - end);
            last.limit(end + count).put(end, bytes, done, count);
            done += count;
            size += count;
        }
    }

    /** Offers the bytes, in order, to a writer that says how many it took, until it takes less than it is offered. */
    void drainTo(ToIntFunction<byte[]> writer) {
        locked(() -> {
            while (!chunks.isEmpty()) {
                ByteBuffer first = chunks.getFirst();
                int taken = writer.applyAsInt(copyOfRest(first));
                if (taken > 0) {
                    first.position(first.position() + taken);
                    size -= taken;
                    lastProgress = System.nanoTime();
                    shrunk.signalAll();
                }
                if (first.hasRemaining()) {
                    return;
                }
                chunks.remove();
            }
        });
    }

    private static byte[] copyOfRest(ByteBuffer chunk) {
        byte[] rest = new byte[chunk.remaining()];
        chunk.get(chunk.position(), rest);
        return rest;
    }

    void clear() {
        locked(() -> {
            chunks.clear();
            size = 0;
            shrunk.signalAll();
        });
    }

    /** Discards what is here and all that comes later. */
    void close() {
        locked(() -> {
            closed = true;
            clear();
        });
    }

    private void locked(Runnable action) {
        lock.lock();
        try {
            action.run();
        } finally {
            lock.unlock();
        }
    }
}
