package dev.wirecurses.internal.render;

import dev.wirecurses.internal.grid.Cells;

/** Questions about a row of cells. */
final class RowQueries {
    static final int PIECE = 8;

    private RowQueries() {}

    /** Whether two rows differ in the {@link #PIECE} columns from {@code x}. It has no branch to mispredict. */
    static boolean differsInPiece(long[] one, long[] other, int x) {
        long low = (one[x] ^ other[x]) | (one[x + 1] ^ other[x + 1]) | (one[x + 2] ^ other[x + 2]);
        long middle = (one[x + 3] ^ other[x + 3]) | (one[x + 4] ^ other[x + 4]) | (one[x + 5] ^ other[x + 5]);
        return (low | middle | (one[x + 6] ^ other[x + 6]) | (one[x + 7] ^ other[x + 7])) != 0;
    }

    /** The column after the cells that equal the one at {@code x}, or {@code to}. */
    static int runEnd(long[] row, int x, int to) {
        long cell = row[x];
        int next = x + 1;
        while (next < to && row[next] == cell) {
            next++;
        }
        return next;
    }

    /** The column after the cells in which two rows are the same, as they must be at {@code x}; or {@code to}. */
    static int sameEnd(long[] one, long[] other, int x, int to) {
        int next = x + 1;
        while (next < to && one[next] == other[next]) {
            next++;
        }
        return next;
    }

    /** The column after the last in which two rows differ. They must differ at {@code from}. */
    static int differenceEnd(long[] one, long[] other, int from, int to) {
        int x = to;
        while (x - PIECE > from && !differsInPiece(one, other, x - PIECE)) {
            x -= PIECE;
        }
        while (one[x - 1] == other[x - 1]) {
            x--;
        }
        return x;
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
