package dev.wirecurses.internal.window;

import dev.wirecurses.internal.grid.Cells;
import java.util.Arrays;

/** Lines, borders and filled rectangles. None moves the cursor. */
public final class Lines {
    private Lines() {}

    /** Fills what the window has of a rectangle. Where half of a wide cell would be left over, there is a blank. */
    public static void fill(Canvas canvas, int top, int left, int rows, int columns, long cell) {
        int from = Math.max(0, left);
        long end = Math.min(canvas.width, (long) left + columns);
        if (from >= end) {
            return;
        }
        int to = (int) end;
        long stored = canvas.render(cell);
        for (int y = Math.max(0, top); y < Math.min(canvas.height, (long) top + rows); y++) {
            long[] row = canvas.row(y);
            Arrays.fill(row, canvas.gridX + from, canvas.gridX + to, stored);
            if (Cells.isLeftHalf(stored)) {
                row[canvas.gridX + to - 1] = canvas.blank;
                for (int x = from + 1; x < to; x += 2) {
                    row[canvas.gridX + x] = Cells.otherHalf(stored);
                }
            }
            canvas.changed(y, from, to);
        }
    }

    /** Draws narrow cells round the inside of the window's edge. */
    public static void border(
            Canvas canvas,
            long left,
            long right,
            long top,
            long bottom,
            long topLeft,
            long topRight,
            long bottomLeft,
            long bottomRight) {
        int lastY = canvas.height - 1;
        int lastX = canvas.width - 1;
        fill(canvas, 0, 0, 1, canvas.width, top);
        fill(canvas, lastY, 0, 1, canvas.width, bottom);
        fill(canvas, 0, 0, canvas.height, 1, left);
        fill(canvas, 0, lastX, canvas.height, 1, right);
        canvas.store(0, 0, canvas.render(topLeft));
        canvas.store(0, lastX, canvas.render(topRight));
        canvas.store(lastY, 0, canvas.render(bottomLeft));
        canvas.store(lastY, lastX, canvas.render(bottomRight));
    }
}
