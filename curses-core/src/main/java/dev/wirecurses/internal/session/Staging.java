package dev.wirecurses.internal.session;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Damage;
import dev.wirecurses.internal.grid.Grid;
import dev.wirecurses.internal.grid.Picture;
import dev.wirecurses.internal.grid.Tables;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * The cells gathered between {@code wnoutrefresh} and {@code doupdate}; the others are {@link Cells#UNKNOWN}. They
 * cannot wait in the picture, where the loop could send half a frame.
 */
final class Staging implements Tables.Holder {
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

    void moveTo(Picture picture) {
        for (int y = damage.top(); y < damage.bottom(); y++) {
            if (!damage.has(y)) {
                continue;
            }
            long[] row = grid.row(y);
            int limit = y < picture.grid.height() ? Math.min(damage.to(y), picture.grid.width()) : 0;
            int from = damage.from(y);
            while (from < limit) {
                int to = from;
                while (to < limit && row[to] != Cells.UNKNOWN) {
                    to++;
                }
                if (to > from) {
                    paste(row, from, to - from, picture.grid, picture.damage, y, from);
                }
                from = to + 1;
            }
            Arrays.fill(row, damage.from(y), damage.to(y), Cells.UNKNOWN);
        }
        damage.clear();
    }

    /** Copies cells into a grid, and blanks the halves of wide characters that this parts. */
    static void paste(long[] source, int from, int count, Grid grid, Damage damage, int y, int x) {
        long[] row = grid.row(y);
        System.arraycopy(source, from, row, x, count);
        int start = Grid.mendEdge(row, x) ? Math.max(0, x - 1) : x;
        int end = Grid.mendEdge(row, x + count) ? Math.min(row.length, x + count + 1) : x + count;
        damage.add(y, start, end);
    }

    @Override
    public void visitCells(Consumer<long[]> visitor) {
        for (int y = 0; y < grid.height(); y++) {
            visitor.accept(grid.row(y));
        }
    }
}
