package dev.wirecurses.internal.window;

/** The character that a window's cursor has just passed, which the next code point may join. */
final class LastWritten {
    /** False after an explicit move, when a mark joins the character at the cursor instead. */
    boolean exists;
    /** Whether it ends in something, such as a ZWJ, that even an ordinary character could join. */
    boolean open;

    int y;
    int x;
    /** What was stored. When the window holds something else there, the character is gone. */
    long cell;

    void set(int atY, int atX, long stored, boolean isOpen) {
        exists = true;
        open = isOpen;
        y = atY;
        x = atX;
        cell = stored;
    }

    void copyFrom(LastWritten other) {
        set(other.y, other.x, other.cell, other.open);
        exists = other.exists;
    }

    /** The character is not in the window, so its marks are dropped too. */
    void lose() {
        set(-1, -1, 0, false);
    }

    void forget() {
        exists = false;
        open = false;
    }

    boolean isIn(WindowState window) {
        return exists && window.contains(y, x) && window.cell(y, x) == cell;
    }

    /** Follows the character when rows from top up to bottom move up by count. */
    void scrolled(int top, int bottom, int count) {
        if (y >= top && y < bottom) {
            long moved = (long) y - count;
            y = moved >= top && moved < bottom ? (int) moved : -1;
        }
    }
}
