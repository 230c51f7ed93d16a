package dev.wirecurses.internal.screen;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Damage;
import dev.wirecurses.internal.grid.Grid;
import java.util.Arrays;

/**
 * The runs of cells that a refresh is about to copy, in order. Finding them takes time that grows with the windows and
 * needs no lock; copying them is then all that is left to do under the picture's.
 */
final class PendingCopies {
    private static final int NUMBERS_PER_RUN = 4;
    /** What it takes to begin a run, in cells copied. */
    private static final int RUN_COST = 8;

    private static final long[] NO_ROW = {};
    private static final long[][] NO_ROWS = {};
    private static final int[] NO_NUMBERS = {};

    private long[][] rows = NO_ROWS;
    private int[] numbers = NO_NUMBERS;
    private int runs;
    private long cost;

    /** Notes that so many cells of a window's row go to a place on the terminal. The row must not change meanwhile. */
    void add(long[] row, int from, int count, int y, int x) {
        if (runs == rows.length) {
            rows = Arrays.copyOf(rows, Math.max(NUMBERS_PER_RUN, 2 * runs));
            numbers = Arrays.copyOf(numbers, NUMBERS_PER_RUN * rows.length);
        }
        int at = NUMBERS_PER_RUN * runs;
        numbers[at] = from;
        numbers[at + 1] = count;
        numbers[at + 2] = y;
        numbers[at + 3] = x;
        rows[runs++] = row;
        cost += RUN_COST + count;
    }

    /** Gives up the room that earlier frames needed. */
    void trim() {
        if (runs == 0) {
            rows = NO_ROWS;
            numbers = NO_NUMBERS;
        }
    }

    /** The work that {@link #moveTo} would do, in cells. */
    long cost() {
        return cost;
    }

    /** Copies what fits: the terminal may have shrunk since the app last heard. */
    void moveTo(Grid grid, Damage damage) {
        for (int run = 0, at = 0; run < runs; run++, at += NUMBERS_PER_RUN) {
            int y = numbers[at + 2];
            int x = numbers[at + 3];
            int count = Math.min(numbers[at + 1], grid.width() - x);
            if (y < grid.height() && count > 0) {
                paste(rows[run], numbers[at], count, grid, damage, y, x);
            }
            rows[run] = NO_ROW;
        }
        runs = 0;
        cost = 0;
    }

    /** Copies cells into a grid, and blanks the halves of wide characters that this parts. */
    static void paste(long[] source, int from, int count, Grid grid, Damage damage, int y, int x) {
        long[] row = grid.row(y);
        long edges = source[from] | source[from + count - 1] | row[x] | row[x + count - 1];
        System.arraycopy(source, from, row, x, count);
        if ((edges & Cells.HALVES) == 0) {
            damage.add(y, x, x + count);
            return;
        }
        int start = Grid.mendEdge(row, x) ? Math.max(0, x - 1) : x;
        int end = Grid.mendEdge(row, x + count) ? Math.min(row.length, x + count + 1) : x + count;
        damage.add(y, start, end);
    }
}
