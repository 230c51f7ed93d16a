package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Forms.JUSTIFY_CENTER;
import static dev.wirecurses.xopen.Forms.JUSTIFY_RIGHT;
import static dev.wirecurses.xopen.Forms.O_NO_LEFT_STRIP;
import static dev.wirecurses.xopen.Forms.O_PUBLIC;
import static dev.wirecurses.xopen.Forms.O_VISIBLE;

import dev.wirecurses.curses.Cell;
import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.screen.ApiBridge;
import dev.wirecurses.internal.window.Chtypes;
import dev.wirecurses.internal.window.SubwindowSync;
import dev.wirecurses.internal.window.WindowState;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;

/** Draws fields in their form's subwindow. What a smaller screen has put outside it is left out. */
final class FieldPainter {
    private FieldPainter() {}

    /** Draws a field from its buffer, if it is in sight. */
    static void display(FormField field) {
        field.leftOnScreen = null;
        if (field.isOnPostedPage()) {
            paint(field, field.isJustified() ? justified(field, field.justification) : inSight(field), 0, 0);
        }
    }

    /** A blank at the end of the part in sight looks unwritten, whatever follows it. */
    private static FieldText inSight(FormField field) {
        FieldText text = new FieldText();
        for (int y = 0; y < field.rows; y++) {
            FieldLine line = field.buffers.text(0).line(y);
            text.edit(y, 0).put(0, line.slice(0, Math.min(line.end(), field.columns)));
        }
        text.settleBlanks(' ');
        return text;
    }

    /** The buffer of a field of one line, with its text moved to a side or the middle. */
    static FieldText justified(FormField field, int justification) {
        FieldBuffers buffers = field.buffers;
        int start = field.has(O_NO_LEFT_STRIP) ? 0 : buffers.first(false, 0, buffers.columns);
        int end = buffers.line(0).end();
        int spare = Math.max(0, field.columns - (end - start));
        int x = justification == JUSTIFY_RIGHT ? spare : justification == JUSTIFY_CENTER ? spare / 2 : 0;
        FieldText text = new FieldText();
        text.edit(0, 0).put(x, buffers.line(0).slice(start, end));
        return text;
    }

    /** Draws the part of a text from a row and column on. A field that is not public shows only its pad character. */
    static void paint(FormField field, FieldText text, int firstRow, int firstColumn) {
        text.unpainted.addFrom(0);
        paintChanges(field, text, firstRow, firstColumn);
    }

    /** As in ncurses, the other rows keep what they show, down to the look of a blank that was typed at the end. */
    static void paintChanges(FormField field, FieldText text, int firstRow, int firstColumn) {
        if (field.has(O_VISIBLE)) {
            paintRows(field, text, firstRow, firstColumn);
        }
        text.unpainted.clear();
        int inside = Windows.check(
                Objects.requireNonNull(field.form).subwindow,
                window -> window.contains(field.top + field.rows - 1, field.left + field.columns - 1));
        if (inside == Curses.ERR) {
            // What was left out has to be drawn once the screen is larger.
            text.unpainted.addFrom(0);
        }
    }

    private static void paintRows(FormField field, FieldText text, int firstRow, int firstColumn) {
        FieldText shown = field.has(O_PUBLIC) ? text : new FieldText();
        long empty = Chtypes.cell(field.background | field.pad) & ~Cells.ALTERNATE;
        long pen = Chtypes.style(field.foreground) & ~Cells.ALTERNATE;
        draw(field, y -> text.unpainted.has(firstRow + y), (window, y, cells, start, columns) -> {
            FieldLine line = shown.line(firstRow + y);
            long style = window.tables().over(pen, empty) & Cells.STYLE;
            Arrays.fill(cells, start, start + columns, empty);
            for (int x = 0; x < columns; x++) {
                Cell cell = line.get(firstColumn + x);
                if (cell == null || x + cell.width() > columns) {
                    continue;
                }
                boolean blank = line.isBlank(firstColumn + x);
                cells[start + x] = style | (blank ? Cells.glyph(empty) : ApiBridge.API.pack(cell, window.tables()));
                if (cell.width() == 2) {
                    cells[start + x + 1] = Cells.otherHalf(cells[start + x]);
                }
            }
        });
    }

    /** Gives a field's place back to the window's background. */
    static void erase(FormField field) {
        if (field.isOnPostedPage()) {
            draw(
                    field,
                    y -> true,
                    (window, y, cells, start, columns) ->
                            Arrays.fill(cells, start, start + columns, window.background()));
        }
    }

    private interface RowPainter {
        void paint(WindowState window, int y, long[] cells, int start, int columns);
    }

    private static void draw(FormField field, IntPredicate rows, RowPainter painter) {
        Windows.change(Objects.requireNonNull(field.form).subwindow, window -> {
            int columns = Math.min(field.columns, window.width() - field.left);
            for (int y = 0; y < field.rows && window.contains(field.top + y, field.left); y++) {
                if (rows.test(y)) {
                    painter.paint(window, y, window.row(field.top + y), window.gridX() + field.left, columns);
                    window.changed(field.top + y, field.left, field.left + columns);
                }
            }
            SubwindowSync.up(window);
        });
    }
}
