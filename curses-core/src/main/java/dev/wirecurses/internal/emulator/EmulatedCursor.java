package dev.wirecurses.internal.emulator;

import java.util.BitSet;

/** The cursor, with the margins and tab stops that guide it. The bottom and right margins are exclusive. */
final class EmulatedCursor {
    private static final int TAB_WIDTH = 8;

    int rows;
    int columns;
    int y;
    int x;
    /** The last column has been written, and with wrapping on the next character goes on the next row. */
    boolean wrapPending;
    /** Whether positions count from the margins. */
    boolean origin;

    int top;
    int bottom;
    int left;
    int right;

    final BitSet tabs = new BitSet();

    /** Takes a new size, which clears the margins. */
    void resize(int newRows, int newColumns, int shift) {
        addTabs(columns, newColumns);
        boolean wraps = wrapPending && x == columns - 1;
        int column = wraps ? x + 1 : x;
        rows = newRows;
        columns = newColumns;
        clearMargins();
        place(y + shift, column);
        wrapPending = wraps && column >= columns;
    }

    void resetTabs() {
        tabs.clear();
        addTabs(0, columns);
    }

    private void addTabs(int from, int to) {
        for (int column = from; column < to; column++) {
            tabs.set(column, column % TAB_WIDTH == 0);
        }
    }

    void clearMargins() {
        top = 0;
        bottom = rows;
        clearSideMargins();
    }

    void clearSideMargins() {
        left = 0;
        right = columns;
    }

    /** Takes DECSTBM's arguments, which count from 1, with 0 for the last row. */
    void setMargins(int first, int last) {
        int end = last == 0 ? rows : Math.min(last, rows);
        if (first < end) {
            top = first - 1;
            bottom = end;
            address(0, 0);
        }
    }

    /** Takes DECSLRM's arguments. */
    void setSideMargins(int first, int last) {
        int end = last == 0 ? columns : Math.min(last, columns);
        if (first < end) {
            left = first - 1;
            right = end;
            address(0, 0);
        }
    }

    boolean isBetweenSides() {
        return x >= left && x < right;
    }

    boolean isInsideMargins() {
        return y >= top && y < bottom && isBetweenSides();
    }

    /** The column after the last that the cursor can reach by moving right. */
    int rightLimit() {
        return x < right ? right : columns;
    }

    /** The row as the program counts it. */
    int row() {
        return origin ? Math.max(0, y - top) : y;
    }

    /** The column as the program counts it. */
    int column() {
        return origin ? Math.max(0, x - left) : x;
    }

    /** Moves to a position as the program counts it. */
    void address(int row, int column) {
        if (origin) {
            place(Math.min(bottom - 1, top + row), Math.min(right - 1, left + column));
        } else {
            place(row, column);
        }
    }

    /** Moves to a position on the screen, or the nearest to it. */
    void place(int newY, int newX) {
        y = Math.max(0, Math.min(rows - 1, newY));
        x = Math.max(0, Math.min(columns - 1, newX));
        wrapPending = false;
    }

    void up(int count) {
        place(Math.max(y >= top ? top : 0, y - count), x);
    }

    void down(int count) {
        place(Math.min((y < bottom ? bottom : rows) - 1, y + count), x);
    }

    void back(int count) {
        place(y, Math.max(x >= left ? left : 0, x - count));
    }

    void forward(int count) {
        place(y, Math.min(rightLimit() - 1, x + count));
    }

    void carriageReturn() {
        x = x >= left || origin ? left : 0;
        wrapPending = false;
    }

    void tab(int count) {
        int last = rightLimit() - 1;
        for (int done = 0; done < count && x < last; done++) {
            int stop = tabs.nextSetBit(x + 1);
            place(y, stop < 0 ? last : Math.min(last, stop));
        }
    }

    void backTab(int count) {
        int first = origin ? left : 0;
        for (int done = 0; done < count && x > first; done++) {
            place(y, Math.max(first, tabs.previousSetBit(x - 1)));
        }
    }
}
