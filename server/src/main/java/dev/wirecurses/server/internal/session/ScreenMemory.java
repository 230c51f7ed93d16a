package dev.wirecurses.server.internal.session;

import dev.wirecurses.server.Limit;
import dev.wirecurses.server.internal.memory.Footprint;
import dev.wirecurses.server.internal.memory.MemoryBudget;
import dev.wirecurses.server.internal.memory.MemoryClaim;
import dev.wirecurses.server.internal.session.LiveSession.Size;

/**
 * One session's part of the memory budget, which decides how large its screen may be. It keeps the most that the screen
 * has needed, because a grid shrinks only when the app reads the resize or the client takes a frame, and a caller can
 * put both off.
 */
final class ScreenMemory {
    private static final Size BASIC = new Size(Footprint.BASIC_ROWS, Footprint.BASIC_COLUMNS);
    private static final Size ORDINARY = new Size(CellBudget.ORDINARY_ROWS, CellBudget.ORDINARY_COLUMNS);

    private final CellBudget cells;
    private final MemoryBudget.Lease lease;
    private final MemoryClaim hugeScreens;

    /** The app, and its links: none while it is dropped, and two for a moment when one takes over from another. */
    private int holders = 2;

    private Size largest = BASIC;
    private int cellsHeld;

    ScreenMemory(ServerContext server) {
        this.cells = server.cells();
        this.lease = server.memory().sessionLease();
        this.hugeScreens =
                server.limits().isSet(Limit.LARGE_SCREEN_CELLS) ? MemoryClaim.SURPLUS : MemoryClaim.HUGE_SCREEN;
    }

    /** Takes room for a session of the basic size, if there is any. An admin gets in after others no longer do. */
    boolean admit(boolean admin) {
        return lease.resize(cost(BASIC), admin ? MemoryClaim.ORDINARY : MemoryClaim.NEWCOMER);
    }

    /** As much of a terminal as the session can have. {@code onShortage} runs if that is less for want of memory. */
    synchronized Size afford(Size terminal, Runnable onShortage) {
        int wanted = CellBudget.cost(terminal.rows(), terminal.columns());
        cellsHeld = cells.exchange(cellsHeld, wanted);
        Size allowed = cellsHeld == wanted ? terminal : within(terminal, ORDINARY);
        if (grow(allowed)) {
            return allowed;
        }
        cellsHeld = cells.exchange(cellsHeld, 0);
        onShortage.run();
        Size ordinary = within(terminal, ORDINARY);
        return grow(ordinary) ? ordinary : within(ordinary, largest);
    }

    private boolean grow(Size size) {
        if (cost(size) <= cost(largest)) {
            return true;
        }
        boolean huge = CellBudget.cost(size.rows(), size.columns()) > 0;
        if (!lease.resize(cost(size), huge ? hugeScreens : MemoryClaim.LARGE_SCREEN)) {
            return false;
        }
        largest = new Size(Math.max(size.rows(), BASIC.rows()), Math.max(size.columns(), BASIC.columns()));
        return true;
    }

    /** The session's lease, to offer for eviction while its app runs on without a caller. */
    MemoryBudget.Lease lease() {
        return lease;
    }

    /** Lets others have the large screen's share of the cells. Its memory stays counted in the lease. */
    synchronized void releaseCells() {
        cellsHeld = cells.exchange(cellsHeld, 0);
    }

    synchronized void linkOpened() {
        holders++;
    }

    synchronized void linkClosed() {
        release();
    }

    synchronized void appEnded() {
        release();
    }

    private void release() {
        if (--holders == 0) {
            releaseCells();
            lease.close();
        }
    }

    private static long cost(Size size) {
        return Footprint.session(size.rows(), size.columns());
    }

    private static Size within(Size size, Size bound) {
        return new Size(Math.min(size.rows(), bound.rows()), Math.min(size.columns(), bound.columns()));
    }
}
