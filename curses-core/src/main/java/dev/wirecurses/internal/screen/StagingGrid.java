package dev.wirecurses.internal.screen;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Damage;
import dev.wirecurses.internal.grid.Grid;
import dev.wirecurses.internal.grid.Picture;
import dev.wirecurses.internal.window.WindowState;
import java.util.Arrays;

/**
 * The cells gathered between {@code wnoutrefresh} and {@code doupdate}; the others are {@link Cells#UNKNOWN}. They
 * cannot wait in the picture, where the loop could send half a frame.
 */
final class StagingGrid {
    private final Grid grid = new Grid(0, 0, Cells.UNKNOWN);
    private Damage damage = new Damage(0, 0);

    Grid grid() {
        return grid;
    }

    Damage damage() {
        return damage;
    }

    void fit(int rows, int columns) {
        if (rows != grid.height() || columns != grid.width()) {
            grid.resize(rows, columns, Cells.UNKNOWN);
            damage = new Damage(rows, columns);
        }
    }

    void copyTo(WindowState window) {
        int width = Math.min(grid.width(), window.width());
        for (int y = 0; y < Math.min(grid.height(), window.height()); y++) {
            long[] row = grid.row(y);
            int from = 0;
            while (from < width) {
                int to = endOfRun(row, from, width);
                if (to > from) {
                    System.arraycopy(row, from, window.row(y), from, to - from);
                    window.changed(y, from, to);
                }
                from = to + 1;
            }
        }
    }

    private static int endOfRun(long[] row, int from, int limit) {
        int to = from;
        while (to < limit && row[to] != Cells.UNKNOWN) {
            to++;
        }
        return to;
    }

    void moveTo(Picture picture) {
        for (int y = damage.top(); y < damage.bottom(); y++) {
            if (!damage.has(y)) {
                continue;
            }
            long[] row = grid.row(y);
            int limit = y < picture.grid.height() ? Math.min(damage.to(y), picture.grid.width()) : 0;
            int from = damage.from(y);
            while (from < limit) {
                int to = endOfRun(row, from, limit);
                if (to > from) {
                    PendingCopies.paste(row, from, to - from, picture.grid, picture.damage, y, from);
                }
                from = to + 1;
            }
            Arrays.fill(row, damage.from(y), damage.to(y), Cells.UNKNOWN);
        }
        damage.clear();
    }
}
