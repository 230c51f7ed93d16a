package dev.wirecurses.internal.window;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.text.Widths;

/** Writing into one row with no wrapping, no control characters and no movement of the cursor. */
public final class RowWriter {
    private RowWriter() {}

    /** Writes up to {@code limit} narrow, plain characters, all of which must fit, and returns how many there were. */
    private static int plainRun(WindowState window, int y, int x, String text, int from, int limit, long style) {
        long[] row = window.row(y);
        int start = window.gridX + x;
        long merged = window.tables.over(style, window.blank);
        int count = narrow(text, from, from + limit, merged, row, start - from) - from;
        if (style == 0 && Cells.glyph(window.blank) != ' ') {
            for (int at = start; at < start + count; at++) {
                row[at] = Cells.glyph(row[at]) == ' ' ? window.blank : row[at];
            }
        }
        if (count > 0) {
            window.changed(y, x, x + count);
        }
        return count;
    }

    /** Stores characters at their index plus {@code shift} while they are narrow and plain. Returns where it stopped. */
    static int narrow(String text, int from, int to, long style, long[] row, int shift) {
        int at = ascii(text, from, to, style, row, shift);
        for (; at < to && Widths.isNarrowAndPlain(text.charAt(at)); at++) {
            row[shift + at] = style | text.charAt(at);
        }
        return at;
    }

    /** Most of all text. A counted loop with no call in it is one that the compiler unrolls. */
    private static int ascii(String text, int from, int to, long style, long[] row, int shift) {
        for (int at = from; at < to; at++) {
            char unit = text.charAt(at);
            if ((char) (unit - ' ') > '~' - ' ') {
                return at;
            }
            row[shift + at] = style | unit;
        }
        return to;
    }

    /** Writes the part of a line of text that lies in the window, and returns the column where it ended. */
    public static int text(WindowState window, int y, int startX, String text, long style, int maxColumns) {
        int limit = (int) Math.min(window.width, (long) startX + Math.max(0, maxColumns));
        boolean visible = y >= 0 && y < window.height;
        int x = startX;
        int at = 0;
        while (at < text.length() && x < limit) {
            if (visible && x >= 0) {
                int count = plainRun(window, y, x, text, at, Math.min(text.length() - at, limit - x), style);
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
            long cell = Widths.of(first) < 0 ? ControlPictures.placeholder(first) : ClusterJoiner.start(first);
            while (at < text.length() && Widths.of(first) > 0) {
                int next = text.codePointAt(at);
                if (Widths.of(next) < 0 || !ClusterJoiner.continues(window.tables, cell, next)) {
                    break;
                }
                cell = ClusterJoiner.join(window.tables, cell, next);
                at += Character.charCount(next);
            }
            int end = x + (Cells.isLeftHalf(cell) ? 2 : 1);
            if (visible && end > 0 && limit > 0) {
                boolean cut = x < 0 || end > limit;
                window.store(y, Math.max(0, x), window.render((cut ? Cells.BLANK : cell) | style));
            }
            x = Math.min(end, limit);
        }
        return x;
    }

    /** Joins marks to the last cell copied or else the one at the cursor, and returns where the next cell goes. */
    public static int joinMarks(WindowState window, String marks, int start, int at) {
        int y = window.y;
        int x = window.startOf(y, at == start ? window.x : at - 1 - window.gridX);
        marks.codePoints().forEach(mark -> CursorWriter.joinAt(window, y, x, mark));
        return at == start ? at : window.gridX + x + (Cells.isLeftHalf(window.cell(y, x)) ? 2 : 1);
    }

    /** {@code addchnstr}: copies up to {@code count} chtypes to the cursor untouched, stopping at a null one. */
    public static void chtypes(WindowState window, int[] chtypes, int count) {
        long[] row = window.row(window.y);
        int start = window.gridX + window.x;
        int limit = Math.min(count, window.width - window.x);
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
            window.changed(window.y, window.x, window.x + copied);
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
