package dev.wirecurses.internal.emulator;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Grid;
import java.util.Arrays;

/** A row of packed cells. Every change leaves wide characters whole. */
final class BufferRow {
    private static final long[] EMPTY = {};

    final long[] cells;
    /** The cells from here on are plain blanks, so clearing or copying a short line costs little. */
    private int used;

    BufferRow(int columns) {
        cells = new long[columns];
        Arrays.fill(cells, Cells.BLANK);
    }

    /** A row with as much of some cells as fits. */
    static BufferRow of(long[] cells, int columns) {
        BufferRow row = new BufferRow(columns);
        row.used = Math.min(cells.length, columns);
        System.arraycopy(cells, 0, row.cells, 0, row.used);
        Grid.mendEdge(row.cells, row.used);
        return row;
    }

    /** A copy of the cells, which may leave out the blanks at the end. */
    long[] trimmed() {
        return used == 0 ? EMPTY : Arrays.copyOf(cells, used);
    }

    /** Must come before a range of the cells is written. */
    void prepare(int from, int to) {
        split(from);
        split(to);
        used = Math.max(used, to);
    }

    /** Blanks a wide character that lies across the left edge of a column. */
    private void split(int x) {
        if (x < used && Cells.isRightHalf(cells[x])) {
            cells[x] = Cells.blanked(cells[x]);
            cells[x - 1] = cells[x];
        }
    }

    void fill(int from, int to, long cell) {
        if (cell == Cells.BLANK && to >= used) {
            if (from < used) {
                split(from);
                Arrays.fill(cells, from, used, cell);
                used = from;
            }
        } else {
            prepare(from, to);
            Arrays.fill(cells, from, to, cell);
        }
    }

    /** Moves the cells of a range to the right, or with a negative count to the left. */
    void shift(int from, int to, int count, long blank) {
        int gap = Math.min(Math.abs(count), to - from);
        prepare(from, to);
        if (count > 0) {
            split(to - gap);
            System.arraycopy(cells, from, cells, from + gap, to - from - gap);
            Arrays.fill(cells, from, from + gap, blank);
        } else {
            split(from + gap);
            System.arraycopy(cells, from + gap, cells, from, to - from - gap);
            Arrays.fill(cells, to - gap, to, blank);
        }
    }

    /** Takes over a range of another row, which is about to be written too. */
    void take(BufferRow source, int from, int to) {
        source.prepare(from, to);
        prepare(from, to);
        System.arraycopy(source.cells, from, cells, from, to - from);
    }
}
