package dev.wirecurses.curses;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.window.CursorWriter;
import dev.wirecurses.internal.window.RowWriter;
import dev.wirecurses.internal.window.WindowState;
import org.jspecify.annotations.Nullable;

/** Packs {@link Cell}s into a window. Everything below this point works on packed cells alone. */
final class CellWriter {
    private CellWriter() {}

    /** Adds a cell at the cursor. Returns false when the cursor could go no further. */
    static boolean add(WindowState window, Cell cell) {
        String text = cell.text();
        int first = text.codePointAt(0);
        if (Character.charCount(first) == text.length()
                || cell.width() == 0
                || !CursorWriter.startsCell(window, first)) {
            return CursorWriter.add(window, text, text.length(), cell.style().pack(window.tables()));
        }
        return CursorWriter.addCluster(window, cell.pack(window.tables()));
    }

    /** Copies up to {@code count} cells to the cursor, which stays, stopping at a null one or the window's edge. */
    static void copy(WindowState window, @Nullable Cell[] cells, int count) {
        long[] row = window.row(window.y());
        int start = window.gridX() + window.x();
        int end = window.gridX() + window.width();
        int at = start;
        int index = 0;
        while (index < count) {
            int run = simpleRun(window, cells, index, Math.min(count - index, end - at), row, at);
            index += run;
            at += run;
            Cell cell = index < count ? cells[index++] : null;
            if (cell == null || cell.text().charAt(0) == 0 || (at == end && cell.width() > 0)) {
                break;
            }
            if (cell.width() == 0) {
                at = RowWriter.joinMarks(window, cell.text(), start, at);
            } else if (at + cell.width() > end) {
                row[at++] = window.background();
                break;
            } else {
                long stored = window.render(cell.pack(window.tables()));
                row[at++] = stored;
                if (Cells.isLeftHalf(stored)) {
                    row[at++] = Cells.otherHalf(stored);
                }
            }
        }
        if (at > start) {
            window.changed(window.y(), window.x(), at - window.gridX());
        }
    }

    private static int simpleRun(
            WindowState window, @Nullable Cell[] cells, int from, int limit, long[] row, int start) {
        boolean merges = window.hasRendition();
        for (int count = 0; count < limit; count++) {
            Cell cell = cells[from + count];
            long simple = cell == null ? -1 : cell.simple;
            if (simple < 0) {
                return count;
            }
            row[start + count] = merges ? window.render(simple) : simple;
        }
        return limit;
    }
}
