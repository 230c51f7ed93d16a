package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.WACS_HLINE;
import static dev.wirecurses.xopen.Curses.WACS_LLCORNER;
import static dev.wirecurses.xopen.Curses.WACS_LRCORNER;
import static dev.wirecurses.xopen.Curses.WACS_ULCORNER;
import static dev.wirecurses.xopen.Curses.WACS_URCORNER;
import static dev.wirecurses.xopen.Curses.WACS_VLINE;

import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.Window;
import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.window.Access;
import dev.wirecurses.internal.window.Canvas;
import dev.wirecurses.internal.window.Lines;
import org.jspecify.annotations.Nullable;

/** Borders and lines, with C's defaults. */
final class Borders {
    private Borders() {}

    /** Null for 0, which asks for the usual line. */
    static @Nullable Cell cell(int chtype) {
        return chtype == 0 ? null : Rendition.cell(chtype);
    }

    static int border(
            @Nullable Window window,
            @Nullable Cell left,
            @Nullable Cell right,
            @Nullable Cell top,
            @Nullable Cell bottom,
            @Nullable Cell topLeft,
            @Nullable Cell topRight,
            @Nullable Cell bottomLeft,
            @Nullable Cell bottomRight) {
        return Windows.change(
                window,
                canvas -> Lines.border(
                        canvas,
                        narrow(canvas, left, WACS_VLINE),
                        narrow(canvas, right, WACS_VLINE),
                        narrow(canvas, top, WACS_HLINE),
                        narrow(canvas, bottom, WACS_HLINE),
                        narrow(canvas, topLeft, WACS_ULCORNER),
                        narrow(canvas, topRight, WACS_URCORNER),
                        narrow(canvas, bottomLeft, WACS_LLCORNER),
                        narrow(canvas, bottomRight, WACS_LRCORNER)));
    }

    static int horizontal(@Nullable Window window, @Nullable Cell cell, int count) {
        return Windows.change(
                window, canvas -> Lines.fill(canvas, canvas.y(), canvas.x(), 1, count, pack(canvas, cell, WACS_HLINE)));
    }

    static int vertical(@Nullable Window window, @Nullable Cell cell, int count) {
        return Windows.change(window, canvas -> {
            long packed = pack(canvas, cell, WACS_VLINE);
            Lines.fill(canvas, canvas.y(), canvas.x(), count, Cells.isLeftHalf(packed) ? 2 : 1, packed);
        });
    }

    private static long narrow(Canvas canvas, @Nullable Cell cell, Cell usual) {
        return pack(canvas, cell != null && cell.width() == 2 ? usual.with(cell.style()) : cell, usual);
    }

    /** A cell with attributes but no character of its own is the usual line in those attributes. */
    private static long pack(Canvas canvas, @Nullable Cell cell, Cell usual) {
        if (cell == null) {
            return Access.API.pack(usual, canvas.tables());
        }
        return Access.API.pack(
                cell.width() == 0 || Rendition.isNull(cell) ? usual.with(cell.style()) : cell, canvas.tables());
    }
}
