package dev.wirecurses.internal.window;

/**
 * Which of a window's sides follow the screen's, and what a smaller screen has taken from its cursor and scrolling
 * region, so that a larger one can give it back.
 */
final class ScreenFit {
    private static final int LAST_ROW = Integer.MAX_VALUE;

    boolean followsRows;
    boolean followsColumns;
    /** The scrolling region as the app set it. */
    int regionTop;

    int regionBottom = LAST_ROW;
    /** Whether the cursor is held inside the window, short of its place. Any move by the app ends that. */
    boolean holdsCursor;

    private int placeY;
    private int placeX;
    private int heldY;
    private int heldX;

    void rememberRegion(WindowState window) {
        regionTop = window.regionTop;
        regionBottom = window.regionBottom == window.height - 1 ? LAST_ROW : window.regionBottom;
    }

    /** Follows a change in the window's size. */
    void apply(WindowState window) {
        window.regionTop = Math.min(regionTop, window.height - 1);
        window.regionBottom = Math.min(regionBottom, window.height - 1);
        boolean unmoved = holdsCursor && window.y == heldY && window.x == heldX;
        placeCursor(window, unmoved ? placeY : window.y, unmoved ? placeX : window.x);
    }

    void placeCursor(WindowState window, int y, int x) {
        placeY = y;
        placeX = x;
        heldY = Math.min(y, window.height - 1);
        heldX = Math.min(x, window.width - 1);
        holdsCursor = heldY != y || heldX != x;
        window.y = heldY;
        window.x = heldX;
    }
}
