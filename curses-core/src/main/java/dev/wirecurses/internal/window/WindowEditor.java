package dev.wirecurses.internal.window;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Grid;
import dev.wirecurses.internal.grid.Paint;
import dev.wirecurses.internal.text.Widths;
import java.util.Arrays;

/** Changing what a window already holds: erasing, scrolling, inserting, deleting and restyling. */
public final class WindowEditor {
    private WindowEditor() {}

    public static void erase(WindowState window) {
        window.move(0, 0);
        if (window.parent() == null) {
            // Frees whatever was kept beyond the screen's edge.
            window.grid.resize(window.height, window.width, window.background());
        }
        eraseToBottom(window);
    }

    public static void eraseToEndOfRow(WindowState window) {
        eraseRow(window, window.y, window.x);
    }

    public static void eraseToBottom(WindowState window) {
        eraseToEndOfRow(window);
        eraseRows(window, window.y + 1, window.keptHeight());
    }

    private static void eraseRows(WindowState window, int top, int bottom) {
        for (int y = top; y < bottom; y++) {
            eraseRow(window, y, 0);
        }
    }

    private static void eraseRow(WindowState window, int y, int from) {
        Arrays.fill(window.row(y), window.gridX + from, window.gridX + window.keptWidth(), window.background());
        changedToEnd(window, y, from);
    }

    /** Follows a change that runs to the end of a row, which may be one that is kept beyond the screen's edge. */
    private static void changedToEnd(WindowState window, int y, int from) {
        if (y < window.height) {
            window.changed(y, from, window.width);
        } else {
            Grid.mendEdge(window.row(y), window.gridX + from);
            Grid.mendEdge(window.row(y), window.gridX + window.keptWidth());
        }
    }

    /** {@code clrtoeol}, which spares the character just written in the bottom right corner. */
    public static boolean clearToEndOfLine(WindowState window) {
        if (window.wrapped && window.y == window.height - 1) {
            return false;
        }
        window.wrapped = false;
        eraseRow(window, window.y, window.x);
        return true;
    }

    public static void scrollRegion(WindowState window, int count) {
        int bottom = Math.min(window.fit.regionBottom, window.keptHeight() - 1) + 1;
        scroll(window, window.regionTop, bottom, count);
    }

    /** Moves the rows from the cursor's on: up for a positive count. */
    public static void scrollFromCursor(WindowState window, int count) {
        scroll(window, window.y, window.keptHeight(), count);
    }

    /** Moves the rows from {@code top} up to but not including {@code end}: up for a positive count. */
    private static void scroll(WindowState window, int top, int end, int count) {
        if (count == 0) {
            return;
        }
        int bottom = Math.min(end, window.height);
        // Rows that are kept beyond the screen's edge would no longer follow on from those above them.
        eraseRows(window, bottom, end);
        window.last.scrolled(top, bottom, count);
        boolean wholeRows = window.keptWidth() == window.grid.width();
        if (wholeRows) {
            window.grid.scroll(window.gridY + top, window.gridY + bottom, count, window.background());
        }
        for (int step = 0; step < bottom - top; step++) {
            int y = count > 0 ? top + step : bottom - 1 - step;
            long source = (long) y + count;
            if (wholeRows) {
                window.changed(y, 0, window.width);
            } else if (source < top || source >= bottom) {
                eraseRow(window, y, 0);
            } else {
                System.arraycopy(window.row((int) source), window.gridX, window.row(y), window.gridX, window.width);
                window.changed(y, 0, window.width);
            }
        }
    }

    /** Deletes the character at the cursor: both columns, if it is wide. */
    public static void delete(WindowState window) {
        int y = window.y;
        int x = window.startOf(y, window.x);
        int gap = Cells.isLeftHalf(window.cell(y, x)) ? 2 : 1;
        long[] row = window.row(y);
        int end = window.gridX + window.width;
        System.arraycopy(row, window.gridX + x + gap, row, window.gridX + x, window.width - x - gap);
        Arrays.fill(row, end - gap, end, window.background());
        window.mend(y, window.width - gap);
        window.changed(y, x, window.width);
    }

    /** Inserts the text before index {@code end} at the cursor, which ends where it began. */
    public static void insert(WindowState window, String text, int end, long style) {
        int y = window.y;
        int x = window.x;
        Insertion insertion = new Insertion(window, style);
        for (int at = 0; at < end; at += Character.charCount(text.codePointAt(at))) {
            insertion.add(text.codePointAt(at));
        }
        window.y = y;
        window.x = x;
        window.last.forget();
    }

    /** One call's progress along a row. Unlike the cursor, it may run past the right edge. */
    private static final class Insertion {
        private final WindowState window;
        private final long style;
        private int x;
        /** Where the character inserted last begins; the width if it did not fit, and -1 if there is none. */
        private int previous = -1;

        Insertion(WindowState window, long style) {
            this.window = window;
            this.style = style;
            this.x = window.x;
        }

        void add(int codePoint) {
            int width = Widths.of(codePoint);
            if (width < 0) {
                control(codePoint);
            } else if (previous >= 0
                    && previous < window.width
                    && ClusterJoiner.continues(window.tables, window.cell(window.y, previous), codePoint)) {
                join(codePoint);
            } else if (width > 0) {
                put(window.render(ClusterJoiner.start(codePoint) | style));
            } else if (previous < 0) {
                CursorWriter.joinAt(window, window.y, window.startOf(window.y, window.x), codePoint);
            }
        }

        private void control(int control) {
            switch (control) {
                case '\t' -> {
                    int size = window.host.tabSize();
                    for (int blanks = size - x % size; blanks > 0 && x < window.width; blanks--) {
                        add(' ');
                    }
                }
                case '\n', '\r', '\b' -> {
                    // Past the edge there is nothing for a newline to clear, and the cursor is where ncurses has it.
                    window.x = x;
                    CursorWriter.add(window, control, style);
                    x = window.x;
                    window.x = Math.min(x, window.width - 1);
                    previous = -1;
                }
                default -> ControlPictures.spelled(control).chars().forEach(this::add);
            }
        }

        private void join(int codePoint) {
            long before = window.cell(window.y, previous);
            long joined = ClusterJoiner.join(window.tables, before, codePoint);
            if (Cells.isLeftHalf(joined) && !Cells.isLeftHalf(before)) {
                if (x == window.width) {
                    window.store(window.y, previous, window.blank);
                    previous = window.width;
                    return;
                }
                open(1);
                x++;
            }
            window.store(window.y, previous, joined);
        }

        private void put(long cell) {
            int width = Cells.isLeftHalf(cell) ? 2 : 1;
            if (x + width <= window.width) {
                open(width);
                window.store(window.y, x, cell);
                previous = x;
                x += width;
                return;
            }
            if (x < window.width) {
                window.store(window.y, x, window.blank);
            }
            previous = window.width;
            x = window.width;
        }

        /** Pushes the rest of the row right, leaving blanks. */
        private void open(int gap) {
            long[] row = window.row(window.y);
            int at = window.gridX + x;
            System.arraycopy(row, at, row, at + gap, window.width - x - gap);
            Arrays.fill(row, at, at + gap, window.blank);
            window.mend(window.y, x + gap);
            window.changed(window.y, x, window.width);
        }
    }

    /** Gives a style to the characters that some columns touch. */
    public static void restyle(WindowState window, int y, int x, int columns, long style) {
        int from = Math.max(0, x);
        long end = Math.min(window.width, (long) x + columns);
        if (y < 0 || y >= window.height || from >= end) {
            return;
        }
        from = window.startOf(y, from);
        int to = (int) end + (Cells.isLeftHalf(window.cell(y, (int) end - 1)) ? 1 : 0);
        long[] row = window.row(y);
        for (int at = from; at < to; at++) {
            long cell = (window.cell(y, at) & ~Cells.STYLE) | style;
            row[window.gridX + at] = (style & Cells.ALTERNATE) == 0 ? cell : AlternateCharset.resolve(cell);
        }
        window.changed(y, from, to);
    }

    /** {@code bkgrnd}: takes the old background out of every cell, puts the new one in, and makes it the pen. */
    public static void replaceBackground(WindowState window, long asSet) {
        if (window.backgroundAsSet() == asSet) {
            return;
        }
        long old = window.background();
        long background = asSet & ~Cells.ALTERNATE;
        Paint oldPaint = window.tables.paint(old);
        // The pen keeps its colours only when neither background has any, as in ncurses.
        long paint = ((old | background) & Cells.PAINT) == 0 ? window.pen() & Cells.PAINT : 0;
        window.rendition((asSet & Cells.STYLE) | paint, asSet);
        int width = window.keptWidth();
        for (int y = 0; y < window.keptHeight(); y++) {
            long[] row = window.row(y);
            for (int x = 0; x < width; x++) {
                long cell = width > window.width ? row[window.gridX + x] : window.cell(y, x);
                long glyph = Cells.glyph(cell) == Cells.glyph(old) ? Cells.glyph(background) : cell & ~Cells.STYLE;
                long own = (cell & Cells.ATTRIBUTES & ~old)
                        | window.tables.pack(window.tables.paint(cell).without(oldPaint));
                long merged = window.tables.over(glyph | own, background);
                row[window.gridX + x] = asSet == background ? merged : AlternateCharset.resolve(merged);
            }
            changedToEnd(window, y, 0);
        }
    }
}
