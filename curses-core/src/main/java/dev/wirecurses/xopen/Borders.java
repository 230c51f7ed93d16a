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
import dev.wirecurses.internal.screen.ApiBridge;
import dev.wirecurses.internal.window.LineDrawer;
import dev.wirecurses.internal.window.WindowState;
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
                windowState -> LineDrawer.border(
                        windowState,
                        narrow(windowState, left, WACS_VLINE),
                        narrow(windowState, right, WACS_VLINE),
                        narrow(windowState, top, WACS_HLINE),
                        narrow(windowState, bottom, WACS_HLINE),
                        narrow(windowState, topLeft, WACS_ULCORNER),
                        narrow(windowState, topRight, WACS_URCORNER),
                        narrow(windowState, bottomLeft, WACS_LLCORNER),
                        narrow(windowState, bottomRight, WACS_LRCORNER)));
    }

    static int horizontal(@Nullable Window window, @Nullable Cell cell, int count) {
        return Windows.change(
                window,
                windowState -> LineDrawer.fill(
                        windowState, windowState.y(), windowState.x(), 1, count, pack(windowState, cell, WACS_HLINE)));
    }

    static int vertical(@Nullable Window window, @Nullable Cell cell, int count) {
        return Windows.change(window, windowState -> {
            long packed = pack(windowState, cell, WACS_VLINE);
            LineDrawer.fill(
                    windowState, windowState.y(), windowState.x(), count, Cells.isLeftHalf(packed) ? 2 : 1, packed);
        });
    }

    private static long narrow(WindowState windowState, @Nullable Cell cell, Cell usual) {
        return pack(windowState, cell != null && cell.width() == 2 ? usual.with(cell.style()) : cell, usual);
    }

    /** A cell with attributes but no character of its own is the usual line in those attributes. */
    private static long pack(WindowState windowState, @Nullable Cell cell, Cell usual) {
        if (cell == null) {
            return ApiBridge.API.pack(usual, windowState.tables());
        }
        return ApiBridge.API.pack(
                cell.width() == 0 || Rendition.isNull(cell) ? usual.with(cell.style()) : cell, windowState.tables());
    }
}
