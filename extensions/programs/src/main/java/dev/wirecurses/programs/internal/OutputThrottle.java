package dev.wirecurses.programs.internal;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Bounds the time spent on one program's output. A burst is read at full speed. After that the reader rests between
 * reads, and the program waits in its write as it would on a slow terminal. The more programs flood, the longer each
 * rests, so that together they take a fixed share of one processor.
 */
final class OutputThrottle {
    /** The floods' share is one part in so many. */
    static final int PARTS = 5;

    /** How far ahead of its share a program may get. */
    static final long BURST = TimeUnit.MILLISECONDS.toNanos(500);

    /** The work is timed by the clock, so a pause of the whole JVM would otherwise be charged many times over. */
    private static final long LONGEST_REST = TimeUnit.SECONDS.toNanos(1);

    private final AtomicInteger floods;
    private long paidUntil;
    private boolean flooding;

    /** @param floods counts the programs that are being held back */
    OutputThrottle(AtomicInteger floods, long now) {
        this.floods = floods;
        paidUntil = now;
    }

    /** Charges for work that has been done. */
    void worked(long from, long until) {
        long owed = Math.max(0, paidUntil - from) + (until - from) * PARTS * Math.max(1, floods.get());
        paidUntil = from + Math.min(owed, until - from + BURST + LONGEST_REST);
        if (rest(until) > 0 && !flooding) {
            flooding = true;
            floods.incrementAndGet();
        }
    }

    /** How long to wait before the next read, if that is more than 0. */
    long rest(long now) {
        return paidUntil - BURST - now;
    }

    /** The program has nothing more to say just now. */
    void idle() {
        if (flooding) {
            flooding = false;
            floods.decrementAndGet();
        }
    }
}
