package dev.wirecurses.internal.host;

import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.CursorShape;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Style;
import dev.wirecurses.internal.grid.CellTables;
import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Paint;
import dev.wirecurses.internal.grid.PairColors;
import dev.wirecurses.internal.grid.Picture;
import dev.wirecurses.internal.screen.ApiBridge;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** A picture at one moment, readable by any thread. The lock is held only to copy it. */
public final class Snapshot {
    public final int cursorY;
    public final int cursorX;
    public final CursorShape cursorShape;
    public final Mouse.Tracking mouse;
    public final String title;
    private final long[][] rows;
    private final PairColors pairs;
    private final CellTables tables;
    private final Map<Long, Cell> unpacked = new HashMap<>();

    private Snapshot(Picture picture) {
        tables = picture.tables.frozen();
        cursorY = picture.cursorY;
        cursorX = picture.cursorX;
        cursorShape = picture.cursorShape;
        mouse = picture.mouse;
        title = picture.title == null ? "" : picture.title;
        pairs = picture.pairs;
        rows = new long[picture.grid.height()][];
        for (int y = 0; y < rows.length; y++) {
            rows[y] = picture.grid.row(y).clone();
        }
    }

    static Snapshot of(Picture picture) {
        picture.lock.lock();
        try {
            return new Snapshot(picture);
        } finally {
            picture.lock.unlock();
        }
    }

    public int rows() {
        return rows.length;
    }

    public int columns() {
        return rows[0].length;
    }

    /** Whether a position is the second column of a wide character. */
    public boolean isRightHalf(int y, int x) {
        return Cells.isRightHalf(rows[y][x]);
    }

    /** The character that covers a position, with its pair replaced by colours. */
    public Cell cell(int y, int x) {
        return unpack(rows[y][x]);
    }

    /** A row to an array, in which a wide character is one element. */
    public Cell[][] cells() {
        Cell[][] cells = new Cell[rows.length][];
        Arrays.setAll(
                cells,
                y -> Arrays.stream(rows[y])
                        .filter(cell -> !Cells.isRightHalf(cell))
                        .mapToObj(this::unpack)
                        .toArray(Cell[]::new));
        return cells;
    }

    private Cell unpack(long packed) {
        return unpacked.computeIfAbsent(
                packed, cell -> ApiBridge.API.unpack(cell, tables).with(style(cell)));
    }

    private Style style(long cell) {
        return ApiBridge.API.newStyle(cell & Cells.ATTRIBUTES, paint(cell));
    }

    /** Copies a row for a picture with other tables and no pairs. */
    void copyRow(int y, long[] target, CellTables targetTables) {
        for (int x = 0; x < target.length; x++) {
            long cell = rows[y][x];
            int glyph = Cells.glyph(cell);
            target[x] = (cell & (Cells.HALVES | Cells.ATTRIBUTES))
                    | (Cells.isCluster(glyph) ? targetTables.glyph(tables.text(glyph)) : glyph)
                    | targetTables.pack(paint(cell));
        }
    }

    private Paint paint(long cell) {
        Paint own = tables.paint(cell);
        Paint pair = new Paint(0, pairs.foreground(own.pair()), pairs.background(own.pair()), 0, "");
        return new Paint(0, own.foreground(), own.background(), own.underline(), own.link()).over(pair);
    }
}
