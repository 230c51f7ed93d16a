package dev.wirecurses.server.internal.memory;

/** What memory is wanted for. As the budget fills, claims are denied in this order. */
public enum MemoryClaim {
    /** A screen larger than most displays can show. */
    HUGE_SCREEN(50),
    /** Any other screen above the basic size. */
    LARGE_SCREEN(75),
    /** A connection, its handshake, or a session of the basic size. */
    NEWCOMER(95),
    /** More than the ordinary for a caller who is in, such as a long paste. */
    SURPLUS(100),
    /** The ordinary for a caller who is in. It alone may use what is set aside for their input. */
    ORDINARY(100);

    private final int percent;

    MemoryClaim(int percent) {
        this.percent = percent;
    }

    long shareOf(long budget) {
        return budget / 100 * percent;
    }
}
