package dev.wirecurses.apps.bbs.live;

import java.time.Duration;
import java.util.function.LongSupplier;

/**
 * Spaces out the refreshes of long lists that callers have filtered or sorted, each of which goes through every row.
 * However many callers leave such a list open, together they get a tenth of one core.
 */
public final class SlowRefreshes {
    /** A list that is neither filtered nor sorted takes less than this, and never waits. */
    private static final Duration QUICK = Duration.ofMillis(1);

    private static final int TIME_FOR_EACH_UNIT_OF_WORK = 10;

    private final LongSupplier nanoClock;
    private long freeAt;

    SlowRefreshes(LongSupplier nanoClock) {
        this.nanoClock = nanoClock;
        freeAt = nanoClock.getAsLong();
    }

    /** Books a refresh that is expected to take so long, and returns how long it must wait. */
    public synchronized Duration book(Duration cost) {
        if (cost.compareTo(QUICK) < 0) {
            return Duration.ZERO;
        }
        long now = nanoClock.getAsLong();
        long wait = Math.max(0, freeAt - now);
        freeAt = now + wait + cost.toNanos() * TIME_FOR_EACH_UNIT_OF_WORK;
        return Duration.ofNanos(wait);
    }
}
