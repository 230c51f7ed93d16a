package dev.wirecurses.internal.window;

import dev.wirecurses.curses.Cell;
import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.text.Widths;

/**
 * Writing at the cursor as {@code add_wch} does: advancing, wrapping, scrolling, obeying controls and joining marks.
 * Every method returns false when the cursor could go no further.
 */
public final class Typing {
    private Typing() {}

    /** Writes the text before index {@code end}. */
    public static boolean add(Canvas canvas, String text, int end, long style) {
        boolean translates = ((style | canvas.pen()) & Cells.ALTERNATE) != 0;
        if (end == 1 && addAscii(canvas, text.charAt(0), style)) {
            return true;
        }
        int at = 0;
        while (at < end) {
            if (!canvas.last.open && !translates) {
                at = addPlainRun(canvas, text, at, end, style);
                if (at == end) {
                    break;
                }
            }
            int codePoint = text.codePointAt(at);
            at += Character.charCount(codePoint);
            if (!add(canvas, codePoint, style)) {
                finishCluster(canvas, text, at, end);
                return false;
            }
        }
        return true;
    }

    /** Animations write cell by cell, and for one cell the loops of a run cost more than the work. */
    private static boolean addAscii(Canvas canvas, char unit, long style) {
        int x = canvas.x;
        if (unit < ' ' || unit > '~' || canvas.last.open || x + 1 >= canvas.width) {
            return false;
        }
        long cell = canvas.render(unit | style);
        canvas.store(canvas.y, x, cell);
        canvas.last.set(canvas.y, x, cell, false);
        canvas.x = x + 1;
        return true;
    }

    /** Writes narrow, plain characters as far as the last column but one, where nothing can wrap or join. */
    private static int addPlainRun(Canvas canvas, String text, int from, int end, long style) {
        int x = canvas.x;
        int count =
                Stamping.plainRun(canvas, canvas.y, x, text, from, Math.min(end - from, canvas.width - 1 - x), style);
        if (count > 0) {
            canvas.x = x + count;
            canvas.last.set(canvas.y, x + count - 1, canvas.row(canvas.y)[canvas.gridX + x + count - 1], false);
        }
        return from + count;
    }

    /** The character in the window's last cell fits, and so does whatever joins it. */
    private static void finishCluster(Canvas canvas, String text, int from, int end) {
        int at = from;
        while (at < end && canvas.last.isIn(canvas)) {
            int codePoint = text.codePointAt(at);
            if (Widths.of(codePoint) < 0 || !continuesLast(canvas, codePoint)) {
                return;
            }
            joinLast(canvas, codePoint);
            at += Character.charCount(codePoint);
        }
    }

    public static boolean add(Canvas canvas, Cell cell) {
        String text = cell.text();
        int first = text.codePointAt(0);
        if (Character.charCount(first) == text.length()
                || cell.width() == 0
                || Widths.of(first) == 0
                || continuesLast(canvas, first)) {
            return add(canvas, text, text.length(), Access.API.pack(cell.style(), canvas.tables));
        }
        return place(canvas, canvas.render(Access.API.pack(cell, canvas.tables)), true);
    }

    public static boolean add(Canvas canvas, int codePoint, long style) {
        int width = Widths.of(codePoint);
        if (width < 0) {
            return control(canvas, codePoint, style);
        }
        if (continuesLast(canvas, codePoint)) {
            return joinLast(canvas, codePoint);
        }
        if (width == 0) {
            // A mark whose character has been scrolled away or overwritten goes with it.
            return canvas.last.exists || joinAt(canvas, canvas.y, canvas.startOf(canvas.y, canvas.x), codePoint);
        }
        return place(canvas, canvas.render(Joining.start(codePoint) | style), !Widths.isPlain(codePoint));
    }

    private static boolean continuesLast(Canvas canvas, int codePoint) {
        LastWritten last = canvas.last;
        return (last.open || !Widths.isPlain(codePoint))
                && last.isIn(canvas)
                && Joining.continues(canvas.tables, last.cell, codePoint);
    }

    /** Joins a mark to the character that begins at a position, unless that would grow it past the edge. */
    static boolean joinAt(Canvas canvas, int y, int x, int mark) {
        long joined = Joining.join(canvas.tables, canvas.cell(y, x), mark);
        if (Cells.isLeftHalf(joined) && x == canvas.width - 1) {
            return false;
        }
        canvas.store(y, x, joined);
        return true;
    }

    private static boolean joinLast(Canvas canvas, int codePoint) {
        LastWritten last = canvas.last;
        long joined = Joining.join(canvas.tables, last.cell, codePoint);
        if (Cells.isLeftHalf(joined) == Cells.isLeftHalf(last.cell)) {
            canvas.store(last.y, last.x, joined);
            last.set(last.y, last.x, joined, true);
            return true;
        }
        // It has grown wide. Going back to it makes any wrap land on the row that the first wrap opened.
        canvas.store(last.y, last.x, canvas.blank);
        canvas.y = last.y;
        canvas.x = last.x;
        return place(canvas, joined, true);
    }

    private static boolean place(Canvas canvas, long cell, boolean open) {
        int width = Cells.isLeftHalf(cell) ? 2 : 1;
        if (canvas.x + width > canvas.width) {
            canvas.last.lose();
            if (width > canvas.width) {
                return false;
            }
            canvas.store(canvas.y, canvas.x, canvas.blank);
            if (!wrap(canvas)) {
                return false;
            }
        }
        canvas.store(canvas.y, canvas.x, cell);
        canvas.last.set(canvas.y, canvas.x, cell, open);
        if (canvas.x + width < canvas.width) {
            canvas.x += width;
            return true;
        }
        return wrap(canvas);
    }

    private static boolean wrap(Canvas canvas) {
        canvas.wrapped = true;
        boolean belowRegion = canvas.y == canvas.height - 1 && canvas.y > canvas.regionBottom;
        boolean wraps = !belowRegion && lineFeed(canvas);
        canvas.x = wraps ? 0 : canvas.width - 1;
        return wraps;
    }

    private static boolean lineFeed(Canvas canvas) {
        if (canvas.y != canvas.regionBottom) {
            canvas.y = Math.min(canvas.y + 1, canvas.height - 1);
            return true;
        }
        if (canvas.options.scrolls) {
            Editing.scrollRegion(canvas, 1);
        }
        return canvas.options.scrolls;
    }

    private static boolean control(Canvas canvas, int control, long style) {
        canvas.last.forget();
        return switch (control) {
            case '\t' -> tab(canvas, style);
            case '\n' -> {
                Editing.clearToEndOfLine(canvas);
                yield lineFeed(canvas) && canvas.move(canvas.y, 0);
            }
            case '\r' -> canvas.move(canvas.y, 0);
            case '\b' -> canvas.x == 0 || canvas.move(canvas.y, canvas.x - 1);
            default -> {
                String spelled = Controls.spelled(control);
                boolean fitted = add(canvas, spelled, spelled.length(), style);
                canvas.last.lose(); // nothing joins a control
                yield fitted;
            }
        };
    }

    private static boolean tab(Canvas canvas, long style) {
        int size = canvas.host.tabSize();
        long stop = (long) canvas.x - canvas.x % size + size;
        boolean cannotWrap = canvas.y == canvas.regionBottom ? !canvas.options.scrolls : canvas.y == canvas.height - 1;
        if (stop >= canvas.width && !cannotWrap) {
            Editing.clearToEndOfLine(canvas);
            return wrap(canvas);
        }
        long blank = canvas.render(Cells.BLANK | style);
        while (canvas.x < stop) {
            if (!place(canvas, blank, false)) {
                return false;
            }
        }
        return true;
    }
}
