package dev.wirecurses.server.internal.session;

import dev.wirecurses.server.Limit;
import dev.wirecurses.server.Limits;

/**
 * Bounds the memory of very large screens in all, which anyone can ask for by naming a size. A screen of ordinary size
 * never draws on it. Thread-safe.
 */
public final class CellBudget {
    static final int ORDINARY_ROWS = 80;
    static final int ORDINARY_COLUMNS = 250;

    private long left;

    public CellBudget(Limits limits) {
        left = limits.get(Limit.LARGE_SCREEN_CELLS);
    }

    /** What a screen of this size draws. */
    static int cost(int rows, int columns) {
        return Math.max(0, rows * columns - ORDINARY_ROWS * ORDINARY_COLUMNS);
    }

    /** Gives back what a screen held and takes what it wants. Returns what it holds now: that, or else nothing. */
    synchronized int exchange(int held, int wanted) {
        left += held;
        int granted = wanted <= left ? wanted : 0;
        left -= granted;
        return granted;
    }
}
