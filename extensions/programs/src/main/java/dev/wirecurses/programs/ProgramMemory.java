package dev.wirecurses.programs;

import dev.wirecurses.server.Session;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/** One run's part of the server's memory budget. It keeps the most that the run has needed. Thread-safe. */
final class ProgramMemory {
    /** A full queue, and one more paste. */
    private static final long INPUT = 3 << 19;

    /** The scrollback, and so many colours and clusters that an ordinary program never has to ask for more. */
    private static final long ORDINARY_OUTPUT = 5 << 18;

    private static final long PER_CELL = 64;

    /** So that dragging a window takes few leases. */
    private static final long STEP = 1 << 18;

    private final Session session;
    private final Runnable onSessionEnd;
    private final Lock lock = new ReentrantLock();
    private final List<Session.Lease> leases = new ArrayList<>();
    private long leased;
    private boolean closed;

    /** @param onSessionEnd may run more than once */
    ProgramMemory(Session session, Runnable onSessionEnd) {
        this.session = session;
        this.onSessionEnd = onSessionEnd;
    }

    /** Returns whether there is room for ordinary output on a screen of this size. */
    boolean coverScreen(int rows, int columns) {
        return cover(INPUT + ORDINARY_OUTPUT + PER_CELL * rows * columns);
    }

    /** Returns whether there is room for what the emulator holds, and as much again for the caller's screen's copy. */
    boolean coverEmulator(long bytes) {
        return cover(INPUT + 2 * bytes);
    }

    private boolean cover(long bytes) {
        lock.lock();
        try {
            if (bytes > leased && !closed) {
                long more = (bytes - leased + STEP - 1) / STEP * STEP;
                Optional<Session.Lease> granted = session.lease(more, onSessionEnd);
                if (granted.isPresent()) {
                    leases.add(granted.get());
                    leased += more;
                }
            }
            return bytes <= leased;
        } finally {
            lock.unlock();
        }
    }

    /** Gives it all back, and takes no more. */
    void close() {
        lock.lock();
        try {
            closed = true;
            leases.forEach(Session.Lease::close);
            leases.clear();
        } finally {
            lock.unlock();
        }
    }
}
