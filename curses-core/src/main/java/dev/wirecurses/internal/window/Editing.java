package dev.wirecurses.internal.window;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Paint;
import dev.wirecurses.internal.text.Widths;
import java.util.Arrays;

/** Changing what a window already holds: erasing, scrolling, inserting, deleting and restyling. */
public final class Editing {
    private Editing() {}

    public static void erase(Canvas canvas) {
        canvas.move(0, 0);
        eraseRows(canvas, canvas.height);
    }

    /** Erases from the cursor to the end of the row before {@code bottom}. */
    public static void eraseRows(Canvas canvas, int bottom) {
        for (int y = canvas.y; y < bottom; y++) {
            eraseRow(canvas, y, y == canvas.y ? canvas.x : 0);
        }
    }

    private static void eraseRow(Canvas canvas, int y, int from) {
        Arrays.fill(canvas.row(y), canvas.gridX + from, canvas.gridX + canvas.width, canvas.background());
        canvas.changed(y, from, canvas.width);
    }

    /** {@code clrtoeol}, which spares the character just written in the bottom right corner. */
    public static boolean clearToEndOfLine(Canvas canvas) {
        if (canvas.wrapped && canvas.y == canvas.height - 1) {
            return false;
        }
        canvas.wrapped = false;
        eraseRow(canvas, canvas.y, canvas.x);
        return true;
    }

    public static void scrollRegion(Canvas canvas, int count) {
        scroll(canvas, canvas.regionTop, canvas.regionBottom + 1, count);
    }

    /** Moves the rows from {@code top} up to but not including {@code bottom}: up for a positive count. */
    public static void scroll(Canvas canvas, int top, int bottom, int count) {
        if (count == 0) {
            return;
        }
        canvas.last.scrolled(top, bottom, count);
        boolean wholeRows = canvas.width == canvas.grid.width();
        if (wholeRows) {
            canvas.grid.scroll(canvas.gridY + top, canvas.gridY + bottom, count, canvas.background());
        }
        for (int step = 0; step < bottom - top; step++) {
            int y = count > 0 ? top + step : bottom - 1 - step;
            long source = (long) y + count;
            if (wholeRows) {
                canvas.changed(y, 0, canvas.width);
            } else if (source < top || source >= bottom) {
                eraseRow(canvas, y, 0);
            } else {
                System.arraycopy(canvas.row((int) source), canvas.gridX, canvas.row(y), canvas.gridX, canvas.width);
                canvas.changed(y, 0, canvas.width);
            }
        }
    }

    /** Deletes the character at the cursor: both columns, if it is wide. */
    public static void delete(Canvas canvas) {
        int y = canvas.y;
        int x = canvas.startOf(y, canvas.x);
        int gap = Cells.isLeftHalf(canvas.cell(y, x)) ? 2 : 1;
        long[] row = canvas.row(y);
        int end = canvas.gridX + canvas.width;
        System.arraycopy(row, canvas.gridX + x + gap, row, canvas.gridX + x, canvas.width - x - gap);
        Arrays.fill(row, end - gap, end, canvas.background());
        canvas.mend(y, canvas.width - gap);
        canvas.changed(y, x, canvas.width);
    }

    /** Inserts the text before index {@code end} at the cursor, which ends where it began. */
    public static void insert(Canvas canvas, String text, int end, long style) {
        int y = canvas.y;
        int x = canvas.x;
        Insertion insertion = new Insertion(canvas, style);
        for (int at = 0; at < end; at += Character.charCount(text.codePointAt(at))) {
            insertion.add(text.codePointAt(at));
        }
        canvas.y = y;
        canvas.x = x;
        canvas.last.forget();
    }

    /** One call's progress along a row. Unlike the cursor, it may run past the right edge. */
    private static final class Insertion {
        private final Canvas canvas;
        private final long style;
        private int x;
        /** Where the character inserted last begins; the width if it did not fit, and -1 if there is none. */
        private int previous = -1;

        Insertion(Canvas canvas, long style) {
            this.canvas = canvas;
            this.style = style;
            this.x = canvas.x;
        }

        void add(int codePoint) {
            int width = Widths.of(codePoint);
            if (width < 0) {
                control(codePoint);
            } else if (previous >= 0
                    && previous < canvas.width
                    && Joining.continues(canvas.tables, canvas.cell(canvas.y, previous), codePoint)) {
                join(codePoint);
            } else if (width > 0) {
                put(canvas.render(Joining.start(codePoint) | style));
            } else if (previous < 0) {
                Typing.joinAt(canvas, canvas.y, canvas.startOf(canvas.y, canvas.x), codePoint);
            }
        }

        private void control(int control) {
            switch (control) {
                case '\t' -> {
                    int size = canvas.host.tabSize();
                    for (int blanks = size - x % size; blanks > 0 && x < canvas.width; blanks--) {
                        add(' ');
                    }
                }
                case '\n', '\r', '\b' -> {
                    // Past the edge there is nothing for a newline to clear, and the cursor is where ncurses has it.
                    canvas.x = x;
                    Typing.add(canvas, control, style);
                    x = canvas.x;
                    canvas.x = Math.min(x, canvas.width - 1);
                    previous = -1;
                }
                default -> Controls.spelled(control).chars().forEach(this::add);
            }
        }

        private void join(int codePoint) {
            long before = canvas.cell(canvas.y, previous);
            long joined = Joining.join(canvas.tables, before, codePoint);
            if (Cells.isLeftHalf(joined) && !Cells.isLeftHalf(before)) {
                if (x == canvas.width) {
                    canvas.store(canvas.y, previous, canvas.blank);
                    previous = canvas.width;
                    return;
                }
                open(1);
                x++;
            }
            canvas.store(canvas.y, previous, joined);
        }

        private void put(long cell) {
            int width = Cells.isLeftHalf(cell) ? 2 : 1;
            if (x + width <= canvas.width) {
                open(width);
                canvas.store(canvas.y, x, cell);
                previous = x;
                x += width;
                return;
            }
            if (x < canvas.width) {
                canvas.store(canvas.y, x, canvas.blank);
            }
            previous = canvas.width;
            x = canvas.width;
        }

        /** Pushes the rest of the row right, leaving blanks. */
        private void open(int gap) {
            long[] row = canvas.row(canvas.y);
            int at = canvas.gridX + x;
            System.arraycopy(row, at, row, at + gap, canvas.width - x - gap);
            Arrays.fill(row, at, at + gap, canvas.blank);
            canvas.mend(canvas.y, x + gap);
            canvas.changed(canvas.y, x, canvas.width);
        }
    }

    /** Gives a style to the characters that some columns touch. */
    public static void restyle(Canvas canvas, int y, int x, int columns, long style) {
        int from = Math.max(0, x);
        long end = Math.min(canvas.width, (long) x + columns);
        if (y < 0 || y >= canvas.height || from >= end) {
            return;
        }
        from = canvas.startOf(y, from);
        int to = (int) end + (Cells.isLeftHalf(canvas.cell(y, (int) end - 1)) ? 1 : 0);
        long[] row = canvas.row(y);
        for (int at = from; at < to; at++) {
            long cell = (canvas.cell(y, at) & ~Cells.STYLE) | style;
            row[canvas.gridX + at] = (style & Cells.ALTERNATE) == 0 ? cell : LineDrawing.resolve(cell);
        }
        canvas.changed(y, from, to);
    }

    /** {@code bkgrnd}: takes the old background out of every cell, puts the new one in, and makes it the pen. */
    public static void replaceBackground(Canvas canvas, long background) {
        long old = canvas.background();
        if (old == background) {
            return;
        }
        Paint oldPaint = canvas.tables.paint(old);
        // The pen keeps its colours only when neither background has any, as in ncurses.
        long paint = ((old | background) & Cells.PAINT) == 0 ? canvas.pen() & Cells.PAINT : 0;
        canvas.rendition((background & Cells.STYLE) | paint, background);
        for (int y = 0; y < canvas.height; y++) {
            long[] row = canvas.row(y);
            for (int x = 0; x < canvas.width; x++) {
                long cell = canvas.cell(y, x);
                long glyph = Cells.glyph(cell) == Cells.glyph(old) ? Cells.glyph(background) : cell & ~Cells.STYLE;
                long own = (cell & Cells.ATTRIBUTES & ~old)
                        | canvas.tables.pack(canvas.tables.paint(cell).without(oldPaint));
                row[canvas.gridX + x] = canvas.tables.over(glyph | own, background);
            }
            canvas.changed(y, 0, canvas.width);
        }
    }
}
