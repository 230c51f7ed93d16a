package dev.wirecurses.apps.bbs.store;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Runs a wipe soon, on a thread of its own. Wiping the search index rewrites all of it, and any member can ask for that
 * by editing a post, so requests that pile up count as one, and a rest keeps it to a tenth of the time.
 */
final class BackgroundWipe implements AutoCloseable {
    private static final int REST_FACTOR = 9;

    private final Runnable wipe;
    private final Lock running = new ReentrantLock();
    private final AtomicBoolean asked = new AtomicBoolean();
    private long restEnd = System.nanoTime();

    BackgroundWipe(Runnable wipe) {
        this.wipe = wipe;
    }

    void ask() {
        if (!asked.getAndSet(true)) {
            Thread thread = new Thread(this::restAndRun, "bbs-wipe");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private void restAndRun() {
        long end = endOfRest();
        while (end - System.nanoTime() > 0) {
            LockSupport.parkNanos(end - System.nanoTime());
        }
        runIfAsked();
    }

    /** The rest begins when the wipe before this one has ended. */
    private long endOfRest() {
        running.lock();
        try {
            return restEnd;
        } finally {
            running.unlock();
        }
    }

    private void runIfAsked() {
        running.lock();
        try {
            if (asked.getAndSet(false)) {
                long start = System.nanoTime();
                wipe.run();
                long end = System.nanoTime();
                restEnd = end + REST_FACTOR * (end - start);
            }
        } finally {
            running.unlock();
        }
    }

    /** Finishes what has been asked for, with no rest. */
    @Override
    public void close() {
        runIfAsked();
    }
}
