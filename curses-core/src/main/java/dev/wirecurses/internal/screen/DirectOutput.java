package dev.wirecurses.internal.screen;

import dev.wirecurses.curses.DisconnectedException;
import java.io.ByteArrayOutputStream;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import org.jspecify.annotations.Nullable;

/**
 * The bounded queue of bytes that an app writes to its terminal itself, by {@code putp} and its kin. They are sent
 * before the next frame. To keep their order among refreshes, a write waits until the refreshes before it have been
 * rendered; so a refresh need never wait. Everything is under the picture's lock.
 */
public final class DirectOutput {
    public static final int MAX_BYTES = 16 * 1024;

    private final Lock lock;
    private final Condition changed;
    private @Nullable ByteArrayOutputStream queued;
    private volatile boolean frameDue;

    DirectOutput(Lock lock) {
        this.lock = lock;
        changed = lock.newCondition();
    }

    /** The app's thread. With no terminal attached the bytes are dropped, since they were made for another. */
    void write(byte[] bytes, Attachments attachments, EventQueue events) {
        for (int at = 0; at < bytes.length; ) {
            AttachedTerminal terminal = attachments.terminal();
            if (frameDue && terminal != null) {
                // The last request may have gone to a terminal that this one was just taking over from.
                terminal.requestFrame();
            }
            lock.lock();
            try {
                while (attachments.hasTerminal() && !events.isClosed() && (frameDue || room() == 0)) {
                    changed.await();
                }
                events.checkOpen();
                terminal = attachments.terminal();
                if (terminal == null) {
                    return;
                }
                at += add(bytes, at);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new DisconnectedException();
            } finally {
                lock.unlock();
            }
            terminal.requestDirectOutput();
        }
    }

    private int room() {
        return MAX_BYTES - (queued == null ? 0 : queued.size());
    }

    private int add(byte[] bytes, int from) {
        int count = Math.min(room(), bytes.length - from);
        if (queued == null) {
            queued = new ByteArrayOutputStream();
        }
        queued.write(bytes, from, count);
        return count;
    }

    /** Comes before each request for a frame. It needs no lock. */
    void expectFrame() {
        frameDue = true;
    }

    /** The current terminal takes what is queued, and says whether it goes on to render the picture. */
    public byte @Nullable [] take(boolean renders) {
        ByteArrayOutputStream taken = queued;
        queued = null;
        if (renders) {
            frameDue = false;
        }
        changed.signalAll();
        return taken == null ? null : taken.toByteArray();
    }

    /** A terminal has come or gone. One that is about to be painted gets no writes before that. */
    void restart(boolean painted) {
        queued = null;
        frameDue = painted;
        changed.signalAll();
    }

    /** Lets a waiting write see that the screen has ended. It takes the lock itself. */
    public void wake() {
        lock.lock();
        try {
            changed.signalAll();
        } finally {
            lock.unlock();
        }
    }
}
