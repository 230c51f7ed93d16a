package dev.wirecurses.server.internal.net;

import java.time.Duration;

/** A token bucket: so many uses a period, which may all come at once. Not thread-safe. Times are nanoTime. */
public final class TokenBucket {
    private final long periodNanos;
    private final long nanosPerUse;
    private long fullAt;

    public TokenBucket(int uses, Duration period, long now) {
        periodNanos = period.toNanos();
        nanosPerUse = periodNanos / uses;
        fullAt = now;
    }

    /** Takes one use, if there is one left. */
    public boolean take(long now) {
        long owed = Math.max(0, fullAt - now) + nanosPerUse;
        if (owed > periodNanos) {
            return false;
        }
        fullAt = now + owed;
        return true;
    }

    boolean isFull(long now) {
        return fullAt - now <= 0;
    }
}
