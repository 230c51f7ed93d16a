package dev.wirecurses.internal.window;

import dev.wirecurses.internal.grid.Cells;
import java.util.Arrays;

/** Lines, borders and filled rectangles. None moves the cursor. */
public final class LineDrawer {
    private LineDrawer() {}

    /** Fills what the window has of a rectangle. Where half of a wide cell would be left over, there is a blank. */
    public static void fill(WindowState window, int top, int left, int rows, int columns, long cell) {
        int from = Math.max(0, left);
        long end = Math.min(window.width, (long) left + columns);
        if (from >= end) {
            return;
        }
        int to = (int) end;
        long stored = window.render(cell);
        for (int y = Math.max(0, top); y < Math.min(window.height, (long) top + rows); y++) {
            long[] row = window.row(y);
            Arrays.fill(row, window.gridX + from, window.gridX + to, stored);
            if (Cells.isLeftHalf(stored)) {
                row[window.gridX + to - 1] = window.blank;
                for (int x = from + 1; x < to; x += 2) {
                    row[window.gridX + x] = Cells.otherHalf(stored);
                }
            }
            window.changed(y, from, to);
        }
    }

    /** Draws narrow cells round the inside of the window's edge. */
    public static void border(
            WindowState window,
            long left,
            long right,
            long top,
            long bottom,
            long topLeft,
            long topRight,
            long bottomLeft,
            long bottomRight) {
        int lastY = window.height - 1;
        int lastX = window.width - 1;
        fill(window, 0, 0, 1, window.width, top);
        fill(window, lastY, 0, 1, window.width, bottom);
        fill(window, 0, 0, window.height, 1, left);
        fill(window, 0, lastX, window.height, 1, right);
        window.store(0, 0, window.render(topLeft));
        window.store(0, lastX, window.render(topRight));
        window.store(lastY, 0, window.render(bottomLeft));
        window.store(lastY, lastX, window.render(bottomRight));
    }
}
