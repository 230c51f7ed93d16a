package dev.wirecurses.internal.window;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Grid;

/** Copying rectangles between windows. A wide character that the rectangle cuts becomes a blank. */
public final class WindowCopier {
    private WindowCopier() {}

    /** Copies what the target has room for of the source's top left corner. */
    public static void clipped(
            WindowState source, WindowState target, int top, int left, int rows, int columns, boolean overlay) {
        long height = Math.min((long) top + rows, target.height) - Math.max(0, top);
        long width = Math.min((long) left + columns, target.width) - Math.max(0, left);
        if (height > 0 && width > 0) {
            // A copy within one grid must not read what it has just written.
            WindowState original = source.grid == target.grid ? source.duplicate() : source;
            Viewport part = new Viewport(
                    Math.max(0, -top), Math.max(0, -left), Math.max(0, top), Math.max(0, left), (int) height, (int)
                            width);
            copy(original, target, part, overlay);
        }
    }

    /**
     * Copies a rectangle that lies inside both, a cell at a time from the top left as ncurses does. An overlay skips
     * spaces, and lays the other cells over the target's background.
     */
    public static void copy(WindowState source, WindowState target, Viewport part, boolean overlay) {
        // Were the grid to grow later, the row being written would no longer be part of it.
        source.claimCells();
        for (int down = 0; down < part.rows(); down++) {
            int y = part.top() + down;
            long[] row = target.row(y);
            for (int right = 0; right < part.columns(); right++) {
                long cell = translated(source, target, source.cell(part.y() + down, part.x() + right));
                int at = target.gridX + part.left() + right;
                if (!overlay) {
                    row[at] = cell;
                } else if (Cells.glyph(cell) != ' ' && cell != row[at]) {
                    row[at] = target.tables.over(cell, target.background());
                }
            }
            for (int right = 1; right < part.columns(); right++) {
                target.mend(y, part.left() + right);
            }
            target.changed(y, part.left(), part.left() + part.columns());
        }
    }

    /** Windows of different screens have different tables. */
    private static long translated(WindowState source, WindowState target, long cell) {
        if (source.tables == target.tables) {
            return cell;
        }
        return (cell & (Cells.HALVES | Cells.ATTRIBUTES))
                | target.tables.glyph(source.tables.text(Cells.glyph(cell)))
                | target.tables.pack(source.tables.paint(cell));
    }

    /** Fills a window that has no parent with what it has room for of a grid of the same screen. */
    public static void fromGrid(Grid grid, WindowState target) {
        int width = Math.min(grid.width(), target.width);
        for (int y = 0; y < Math.min(grid.height(), target.height); y++) {
            System.arraycopy(grid.row(y), 0, target.row(y), 0, width);
            target.changed(y, 0, width);
        }
    }
}
