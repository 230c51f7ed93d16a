package dev.wirecurses.internal.window;

import dev.wirecurses.curses.Cell;
import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.text.Widths;
import org.jspecify.annotations.Nullable;

/** Writing into one row with no wrapping, no control characters and no movement of the cursor. */
public final class Stamping {
    private Stamping() {}

    /** Writes up to {@code limit} narrow, plain characters, all of which must fit, and returns how many there were. */
    static int plainRun(Canvas canvas, int y, int x, String text, int from, int limit, long style) {
        long[] row = canvas.row(y);
        int start = canvas.gridX + x;
        long merged = canvas.tables.over(style, canvas.blank);
        long space = style == 0 ? canvas.blank : merged | ' ';
        int count = 0;
        while (count < limit) {
            char unit = text.charAt(from + count);
            if (!Joining.isNarrowAndPlain(unit)) {
                break;
            }
            row[start + count++] = unit == ' ' ? space : merged | unit;
        }
        if (count > 0) {
            canvas.changed(y, x, x + count);
        }
        return count;
    }

    /** Writes the part of a line of text that lies in the window, and returns the column where it ended. */
    public static int text(Canvas canvas, int y, int startX, String text, long style, int maxColumns) {
        int limit = (int) Math.min(canvas.width, (long) startX + Math.max(0, maxColumns));
        boolean visible = y >= 0 && y < canvas.height;
        int x = startX;
        int at = 0;
        while (at < text.length() && x < limit) {
            if (visible && x >= 0) {
                int count = plainRun(canvas, y, x, text, at, Math.min(text.length() - at, limit - x), style);
                if (at + count == text.length()) {
                    return x + count;
                }
                // The run's last character may be joined by what follows, so it is done again the slow way.
                at += Math.max(0, count - 1);
                x += Math.max(0, count - 1);
            }
            int first = text.codePointAt(at);
            at += Character.charCount(first);
            if (Widths.of(first) == 0) {
                continue;
            }
            long cell = Widths.of(first) < 0 ? Controls.placeholder(first) : Joining.start(first);
            while (at < text.length() && Widths.of(first) > 0) {
                int next = text.codePointAt(at);
                if (Widths.of(next) < 0 || !Joining.continues(canvas.tables, cell, next)) {
                    break;
                }
                cell = Joining.join(canvas.tables, cell, next);
                at += Character.charCount(next);
            }
            int end = x + (Cells.isLeftHalf(cell) ? 2 : 1);
            if (visible && end > 0 && limit > 0) {
                boolean cut = x < 0 || end > limit;
                canvas.store(y, Math.max(0, x), canvas.render((cut ? Cells.BLANK : cell) | style));
            }
            x = Math.min(end, limit);
        }
        return x;
    }

    /** {@code add_wchnstr}: copies up to {@code count} cells to the cursor, stopping at a null one. */
    public static void cells(Canvas canvas, @Nullable Cell[] cells, int count) {
        long[] row = canvas.row(canvas.y);
        int start = canvas.gridX + canvas.x;
        int end = canvas.gridX + canvas.width;
        int at = start;
        int index = 0;
        while (index < count) {
            int run = simpleRun(canvas, cells, index, Math.min(count - index, end - at), row, at);
            index += run;
            at += run;
            Cell cell = index < count ? cells[index++] : null;
            if (cell == null || cell.text().charAt(0) == 0 || (at == end && cell.width() > 0)) {
                break;
            }
            if (cell.width() == 0) {
                at = joinMarks(canvas, cell.text(), start, at);
            } else if (at + cell.width() > end) {
                row[at++] = canvas.background();
                break;
            } else {
                long stored = canvas.render(Access.API.pack(cell, canvas.tables));
                row[at++] = stored;
                if (Cells.isLeftHalf(stored)) {
                    row[at++] = Cells.otherHalf(stored);
                }
            }
        }
        if (at > start) {
            canvas.changed(canvas.y, canvas.x, at - canvas.gridX);
        }
    }

    private static int simpleRun(Canvas canvas, @Nullable Cell[] cells, int from, int limit, long[] row, int start) {
        boolean merges = canvas.blank != Cells.BLANK || canvas.pen() != 0;
        for (int count = 0; count < limit; count++) {
            Cell cell = cells[from + count];
            long simple = cell == null ? -1 : Access.API.simple(cell);
            if (simple < 0) {
                return count;
            }
            row[start + count] = merges ? canvas.render(simple) : simple;
        }
        return limit;
    }

    /** Joins marks to the last cell copied or else the one at the cursor, and returns where the next cell goes. */
    private static int joinMarks(Canvas canvas, String marks, int start, int at) {
        int y = canvas.y;
        int x = canvas.startOf(y, at == start ? canvas.x : at - 1 - canvas.gridX);
        marks.codePoints().forEach(mark -> Typing.joinAt(canvas, y, x, mark));
        return at == start ? at : canvas.gridX + x + (Cells.isLeftHalf(canvas.cell(y, x)) ? 2 : 1);
    }

    /** {@code addchnstr}: copies up to {@code count} chtypes to the cursor untouched, stopping at a null one. */
    public static void chtypes(Canvas canvas, int[] chtypes, int count) {
        long[] row = canvas.row(canvas.y);
        int start = canvas.gridX + canvas.x;
        int limit = Math.min(count, canvas.width - canvas.x);
        int copied = 0;
        while (copied < limit && (chtypes[copied] & Chtypes.CHARACTER) != 0) {
            int first = chtypes[copied];
            row[start + copied++] = Chtypes.cell(first);
            if ((first & Chtypes.ALTERNATE) == 0) {
                // Those that follow in the same rendition differ only in their characters.
                copied = sameRendition(chtypes, copied, limit, row, start);
            }
        }
        if (copied > 0) {
            canvas.changed(canvas.y, canvas.x, canvas.x + copied);
        }
    }

    private static int sameRendition(int[] chtypes, int from, int limit, long[] row, int start) {
        int rendition = chtypes[from - 1] & ~Chtypes.CHARACTER;
        long style = row[start + from - 1] & Cells.STYLE;
        int at = from;
        for (; at < limit; at++) {
            int character = chtypes[at] ^ rendition;
            if (character <= 0 || character > Chtypes.CHARACTER) {
                break;
            }
            row[start + at] = style | character;
        }
        return at;
    }
}
