package dev.wirecurses.internal.emulator;

import java.util.function.Consumer;

/** The rows of the main screen or of the alternate one, with what belongs to each of the two. */
final class ScreenBuffer {
    final Scrollback scrollback;
    final SavedCursor saved = new SavedCursor();

    private BufferRow[] rows = {};
    private BufferRow[] leaving = {};
    private int columns;

    ScreenBuffer(int rows, int columns, int scrollbackRows) {
        scrollback = new Scrollback(scrollbackRows);
        resize(rows, columns, 0);
    }

    BufferRow row(int y) {
        return rows[y];
    }

    void fill(int top, int bottom, long cell) {
        for (int y = top; y < bottom; y++) {
            rows[y].fill(0, columns, cell);
        }
    }

    /** Moves a rectangle's cells up, or with a negative count down. Its bottom and right are exclusive. */
    void scroll(int top, int bottom, int left, int right, int count, long blank) {
        int gap = Math.min(Math.abs(count), bottom - top);
        int kept = bottom - top - gap;
        int firstNew = count > 0 ? top + kept : top;
        if (right - left == columns) {
            System.arraycopy(rows, count > 0 ? top : top + kept, leaving, 0, gap);
            System.arraycopy(rows, count > 0 ? top + gap : top, rows, count > 0 ? top : top + gap, kept);
            System.arraycopy(leaving, 0, rows, firstNew, gap);
        } else {
            for (int step = 0; step < kept; step++) {
                int y = count > 0 ? top + step : bottom - 1 - step;
                rows[y].take(rows[y + count], left, right);
            }
        }
        for (int y = firstNew; y < firstNew + gap; y++) {
            rows[y].fill(left, right, blank);
        }
    }

    /**
     * Changes the size, without reflowing, as xterm does. Rows go to the scrollback if the cursor's would be lost, and
     * come back from it when there is room.
     *
     * @return how far the rows moved down
     */
    int resize(int newRows, int newColumns, int cursorY) {
        int shift = newRows > rows.length
                ? Math.min(newRows - rows.length, scrollback.size())
                : Math.min(0, newRows - 1 - cursorY);
        for (int y = 0; y < -shift; y++) {
            scrollback.add(rows[y]);
        }
        BufferRow[] resized = new BufferRow[newRows];
        for (int y = newRows - 1; y >= 0; y--) {
            if (y - shift >= rows.length) {
                resized[y] = new BufferRow(newColumns);
            } else {
                resized[y] =
                        BufferRow.of(y < shift ? scrollback.removeNewest() : rows[y - shift].trimmed(), newColumns);
            }
        }
        rows = resized;
        leaving = new BufferRow[newRows];
        columns = newColumns;
        saved.y = Math.max(0, Math.min(newRows - 1, saved.y + shift));
        return shift;
    }

    void visitCells(Consumer<long[]> visitor) {
        for (BufferRow row : rows) {
            visitor.accept(row.cells);
        }
        for (int back = 1; back <= scrollback.size(); back++) {
            visitor.accept(scrollback.row(back));
        }
    }
}
