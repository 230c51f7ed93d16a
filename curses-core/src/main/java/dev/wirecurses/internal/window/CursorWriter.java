package dev.wirecurses.internal.window;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.text.Widths;

/**
 * Writing at the cursor as {@code add_wch} does: advancing, wrapping, scrolling, obeying controls and joining marks.
 * Every method returns false when the cursor could go no further.
 */
public final class CursorWriter {
    private CursorWriter() {}

    /** Writes the text before index {@code end}. */
    public static boolean add(WindowState window, String text, int end, long style) {
        return (end == 1 && addAscii(window, text.charAt(0), style)) || addLonger(window, text, end, style);
    }

    /**
     * Animations write cell by cell. This is kept apart and small so that the compiler can put it in the app's own loop,
     * with no call.
     */
    private static boolean addAscii(WindowState window, char unit, long style) {
        int y = window.y;
        int x = window.x;
        if ((char) (unit - ' ') > '~' - ' '
                || x + 1 >= window.width
                || window.last.open
                || window.hasRendition()
                || (style & Cells.ALTERNATE) != 0) {
            return false;
        }
        long[] row = window.row(y);
        int at = window.gridX + x;
        if ((row[at] & Cells.HALVES) != 0) {
            return false;
        }
        row[at] = style | unit;
        window.touch(y, x, x + 1);
        window.last.set(y, x, style | unit, false);
        window.x = x + 1;
        return true;
    }

    private static boolean addLonger(WindowState window, String text, int end, long style) {
        return addWithinRow(window, text, end, style) ? advance(window, end) : addPiecemeal(window, text, end, style);
    }

    private static boolean addPiecemeal(WindowState window, String text, int end, long style) {
        boolean translates = window.isAlternate(style);
        int at = 0;
        while (at < end) {
            int next = window.last.open || translates ? at : addPlainRun(window, text, at, end, style);
            boolean fits;
            if (next > at) {
                at = next;
                fits = advance(window, window.last.x + (Cells.isLeftHalf(window.last.cell) ? 2 : 1) - window.x);
            } else {
                int codePoint = text.codePointAt(at);
                at += Character.charCount(codePoint);
                fits = add(window, codePoint, style);
            }
            if (!fits) {
                finishCluster(window, text, at, end);
                return false;
            }
        }
        return true;
    }

    /**
     * Most writes are of narrow, plain characters that fit in the row and part no wide character. The cursor stays.
     * If it returns false, it may have written the beginning of the text, which must then be written again.
     */
    private static boolean addWithinRow(WindowState window, String text, int end, long style) {
        int y = window.y;
        int x = window.x;
        if (end <= 0
                || end > window.width - x
                || window.last.open
                || Cells.glyph(window.blank) != ' '
                || window.isAlternate(style)) {
            return false;
        }
        long[] row = window.row(y);
        int start = window.gridX + x;
        char last = text.charAt(end - 1);
        if (((row[start] | row[start + end - 1]) & Cells.HALVES) != 0 || !Widths.isNarrowAndPlain(last)) {
            return false;
        }
        long merged = window.tables.over(style, window.blank);
        // For one cell, a loop would cost more than the work.
        if (end > 1 && RowWriter.narrow(text, 0, end - 1, merged, row, start) < end - 1) {
            return false;
        }
        row[start + end - 1] = merged | last;
        window.touch(y, x, x + end);
        window.last.set(y, x + end - 1, merged | last, false);
        return true;
    }

    /** Writes plain characters, narrow or wide, that fit in the row. Returns the index after them. The cursor stays. */
    private static int addPlainRun(WindowState window, String text, int from, int end, long style) {
        long[] row = window.row(window.y);
        int start = window.gridX + window.x;
        int limit = window.gridX + window.width;
        long merged = window.tables.over(style, window.blank);
        long space = style == 0 ? window.blank : merged | ' ';
        int quick = space == (merged | ' ') ? Math.min(end - from, limit - start) : 0;
        int at = RowWriter.narrow(text, from, from + quick, merged, row, start - from);
        int x = start + at - from;
        while (at < end && x < limit) {
            char unit = text.charAt(at);
            int width = (char) (unit - ' ') <= '~' - ' ' ? 1 : Widths.ofPlain(unit);
            if (width == 1) {
                row[x++] = unit == ' ' ? space : merged | unit;
            } else if (width == 2 && x + 1 < limit) {
                row[x++] = merged | unit | Cells.LEFT_HALF;
                row[x++] = merged | unit | Cells.RIGHT_HALF;
            } else {
                break;
            }
            at++;
        }
        if (at > from) {
            int last = Cells.isRightHalf(row[x - 1]) ? x - 2 : x - 1;
            window.last.set(window.y, last - window.gridX, row[last], false);
            window.changed(window.y, window.x, x - window.gridX);
        }
        return at;
    }

    /** The character in the window's last cell fits, and so does whatever joins it. */
    private static void finishCluster(WindowState window, String text, int from, int end) {
        int at = from;
        while (at < end && window.last.isIn(window)) {
            int codePoint = text.codePointAt(at);
            if (Widths.of(codePoint) < 0 || !continuesLast(window, codePoint)) {
                return;
            }
            joinLast(window, codePoint);
            at += Character.charCount(codePoint);
        }
    }

    /** Whether a cluster that begins so stands alone here, and so can be added packed. */
    public static boolean startsCell(WindowState window, int first) {
        return Widths.of(first) != 0 && !continuesLast(window, first);
    }

    /** Adds a packed cluster for which {@link #startsCell} holds. */
    public static boolean addCluster(WindowState window, long cell) {
        return place(window, window.render(cell), true);
    }

    public static boolean add(WindowState window, int codePoint, long style) {
        int width = Widths.of(codePoint);
        if (width < 0) {
            return control(window, codePoint, style);
        }
        if (continuesLast(window, codePoint)) {
            return joinLast(window, codePoint);
        }
        if (width == 0) {
            // A mark whose character has been scrolled away or overwritten goes with it.
            return window.last.exists || joinAt(window, window.y, window.startOf(window.y, window.x), codePoint);
        }
        return place(window, window.render(ClusterJoiner.start(codePoint) | style), !Widths.isPlain(codePoint));
    }

    private static boolean continuesLast(WindowState window, int codePoint) {
        LastWritten last = window.last;
        return (last.open || !Widths.isPlain(codePoint))
                && last.isIn(window)
                && ClusterJoiner.continues(window.tables, last.cell, codePoint);
    }

    /** Joins a mark to the character that begins at a position, unless that would grow it past the edge. */
    static boolean joinAt(WindowState window, int y, int x, int mark) {
        long joined = ClusterJoiner.join(window.tables, window.cell(y, x), mark);
        if (Cells.isLeftHalf(joined) && x == window.width - 1) {
            return false;
        }
        window.store(y, x, joined);
        return true;
    }

    private static boolean joinLast(WindowState window, int codePoint) {
        LastWritten last = window.last;
        long joined = ClusterJoiner.join(window.tables, last.cell, codePoint);
        if (Cells.isLeftHalf(joined) == Cells.isLeftHalf(last.cell)) {
            window.store(last.y, last.x, joined);
            last.set(last.y, last.x, joined, true);
            return true;
        }
        // It has grown wide. Going back to it makes any wrap land on the row that the first wrap opened.
        window.store(last.y, last.x, window.blank);
        window.y = last.y;
        window.x = last.x;
        return place(window, joined, true);
    }

    private static boolean place(WindowState window, long cell, boolean open) {
        int width = Cells.isLeftHalf(cell) ? 2 : 1;
        if (window.x + width > window.width) {
            window.last.lose();
            if (width > window.width) {
                return false;
            }
            window.store(window.y, window.x, window.blank);
            if (!wrap(window)) {
                return false;
            }
        }
        window.store(window.y, window.x, cell);
        window.last.set(window.y, window.x, cell, open);
        return advance(window, width);
    }

    private static boolean advance(WindowState window, int columns) {
        if (window.x + columns < window.width) {
            window.x += columns;
            return true;
        }
        return wrap(window);
    }

    private static boolean wrap(WindowState window) {
        window.wrapped = true;
        boolean belowRegion = window.y == window.height - 1 && window.y > window.regionBottom;
        boolean wraps = !belowRegion && lineFeed(window);
        window.x = wraps ? 0 : window.width - 1;
        return wraps;
    }

    private static boolean lineFeed(WindowState window) {
        if (window.y != window.regionBottom) {
            window.y = Math.min(window.y + 1, window.height - 1);
            return true;
        }
        if (window.options.scrolls) {
            WindowEditor.scrollRegion(window, 1);
        }
        return window.options.scrolls;
    }

    private static boolean control(WindowState window, int control, long style) {
        window.last.forget();
        return switch (control) {
            case '\t' -> tab(window, style);
            case '\n' -> {
                WindowEditor.clearToEndOfLine(window);
                yield lineFeed(window) && window.move(window.y, 0);
            }
            case '\r' -> window.move(window.y, 0);
            case '\b' -> window.x == 0 || window.move(window.y, window.x - 1);
            default -> {
                String spelled = ControlPictures.spelled(control);
                boolean fitted = add(window, spelled, spelled.length(), style);
                window.last.lose(); // nothing joins a control
                yield fitted;
            }
        };
    }

    private static boolean tab(WindowState window, long style) {
        int size = window.host.tabSize();
        long stop = (long) window.x - window.x % size + size;
        boolean cannotWrap = window.y == window.regionBottom ? !window.options.scrolls : window.y == window.height - 1;
        if (stop >= window.width && !cannotWrap) {
            WindowEditor.clearToEndOfLine(window);
            return wrap(window);
        }
        long blank = window.render(Cells.BLANK | style);
        while (window.x < stop) {
            if (!place(window, blank, false)) {
                return false;
            }
        }
        return true;
    }
}
