package dev.wirecurses.internal.render;

import dev.wirecurses.internal.grid.Cells;

/** Questions about a row of cells. */
final class Rows {
    private Rows() {}

    /** The column after the cells that equal the one at {@code x}, or {@code to}. */
    static int runEnd(long[] row, int x, int to) {
        long cell = row[x];
        int next = x + 1;
        while (next < to && row[next] == cell) {
            next++;
        }
        return next;
    }

    /** Whether there is nothing but this cell from column {@code from} up to {@code to}. */
    static boolean isAll(long[] row, int from, int to, long cell) {
        return from >= to || (row[from] == cell && runEnd(row, from, to) == to);
    }

    /** Whether the edge just left of a column may lie inside a wide character. Terminals differ in how they cut one. */
    static boolean maySplit(long[] row, int x) {
        return x > 0 && x < row.length && (Cells.isRightHalf(row[x]) || row[x] == Cells.UNKNOWN);
    }
}
