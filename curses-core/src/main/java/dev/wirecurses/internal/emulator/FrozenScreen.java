package dev.wirecurses.internal.emulator;

import dev.wirecurses.curses.CursorShape;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.internal.grid.CellTables;
import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Paint;
import dev.wirecurses.internal.window.WindowState;

/** A copy of what an emulated terminal shows, to be read with no lock. */
public final class FrozenScreen {
    public final int rows;
    public final int columns;
    public final long firstRow;
    public final int scrolledBack;
    public final int scrollback;
    public final int cursorY;
    public final int cursorX;
    public final CursorShape cursorShape;
    public final Mouse.Tracking mouseTracking;
    public final boolean reportsFocus;
    public final boolean alternate;
    public final String title;
    public final long bells;

    private final long[][] cells;
    private final CellTables tables;
    private final int[] palette;
    private final long reverse;

    /** Copies a screenful from a row on, or from the nearest row that there is. */
    public FrozenScreen(EmulatorState state, long from) {
        Scrollback history = state.buffer.scrollback;
        long live = state.main.scrollback.total();
        rows = state.cursor.rows;
        columns = state.cursor.columns;
        scrollback = history.size();
        firstRow = Math.max(live - scrollback, Math.min(live, from));
        scrolledBack = (int) (live - firstRow);
        cursorY = state.cursor.y + scrolledBack;
        cursorX = state.cursor.x;
        cursorShape = cursorY < rows ? state.modes.cursorShape() : CursorShape.HIDDEN;
        mouseTracking = state.modes.mouseTracking();
        reportsFocus = state.modes.reportsFocus;
        alternate = state.modes.alternateScreen;
        title = state.title.text();
        bells = state.bells;
        cells = new long[rows][];
        for (int y = 0; y < rows; y++) {
            cells[y] = y < scrolledBack
                    ? history.row(scrolledBack - y)
                    : state.buffer.row(y - scrolledBack).trimmed();
        }
        tables = state.tables.frozen();
        palette = state.palette.colors();
        reverse = state.modes.reverseVideo ? Cells.REVERSE : 0;
    }

    /** A cell, with a wide character blanked unless it lies wholly in a range of columns. */
    public long cell(int y, int x, int from, int to) {
        long cell = (x < cells[y].length ? cells[y][x] : Cells.BLANK) ^ reverse;
        boolean cut = (x == from && Cells.isRightHalf(cell)) || (x == to - 1 && Cells.isLeftHalf(cell));
        return cut ? Cells.blanked(cell) : cell;
    }

    public String text(long cell) {
        return tables.text(Cells.glyph(cell));
    }

    public Paint paint(long cell) {
        Paint paint = tables.paint(cell);
        return palette.length == 0
                ? paint
                : new Paint(
                        0,
                        EmulatedPalette.resolve(palette, paint.foreground()),
                        EmulatedPalette.resolve(palette, paint.background()),
                        EmulatedPalette.resolve(palette, paint.underline()),
                        "");
    }

    /** Copies the part that falls inside a window, with the screen's corner at a position. */
    public void draw(WindowState window, int top, int left) {
        int from = (int) Math.min(columns, Math.max(0, -(long) left));
        int to = (int) Math.max(0, Math.min(columns, (long) window.width() - left));
        for (int y = Math.max(0, top); from < to && y < window.height() && (long) y - top < rows; y++) {
            long[] row = window.row(y);
            for (int x = from; x < to; x++) {
                row[window.gridX() + left + x] = window.render(repack(cell(y - top, x, from, to), window.tables()));
            }
            window.changed(y, left + from, left + to);
        }
    }

    private long repack(long cell, CellTables target) {
        long packed = cell;
        if (Cells.isCluster(Cells.glyph(cell))) {
            packed = (packed & ~Cells.GLYPH) | target.glyph(text(cell));
        }
        if (Cells.hasTablePaint(cell) || palette.length > 0) {
            packed = (packed & ~Cells.PAINT) | target.pack(paint(cell));
        }
        return packed;
    }
}
