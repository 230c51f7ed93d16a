package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Forms.JUSTIFY_LEFT;
import static dev.wirecurses.xopen.Forms.O_PUBLIC;

import dev.wirecurses.internal.window.SubwindowSync;

/**
 * The current field while it is edited: a working copy of its text, the cursor, and the part in sight. As in C, the
 * buffer falls behind the copy until the field is validated or a request has to search it.
 */
final class FieldEditor {
    final CursesForm form;
    final FormField field;
    final FieldBuffers buffers;
    FieldText text;
    int y;
    int x;
    int firstRow;
    int firstColumn;
    /** Whether the text has been edited since the buffer had it. */
    boolean modified;
    /** Lets the cursor stand just past the right edge until the next input, for {@code O_EDGE_INSERT_STAY}. */
    boolean staysAtEdge;

    FieldEditor(CursesForm form, FormField field) {
        this.form = form;
        this.field = field;
        buffers = field.buffers;
        if (field.scrolls() || !field.has(O_PUBLIC)) {
            text = buffers.text(0).copy();
            text.unpainted.clear();
            if (field.leftScrolled || !field.has(O_PUBLIC)) {
                text.unpainted.addFrom(0);
            }
        } else if (field.isJustified()) {
            text = FieldPainter.justified(field, JUSTIFY_LEFT);
        } else {
            text = field.leftOnScreen != null
                    ? field.leftOnScreen
                    : buffers.text(0).copy();
            text.unpainted.clear();
        }
        text.markUnsaved(buffers.rows);
    }

    FieldLine line() {
        return text.line(y);
    }

    /** The cursor's row, to change from the cursor on. */
    FieldLine edit() {
        return text.edit(y, x);
    }

    boolean isAtStart() {
        return y == 0 && x == 0;
    }

    boolean isOnLastRow() {
        return y == buffers.rows - 1;
    }

    /** Whether the cursor's row ends in so many blanks, none of them left of the cursor. */
    boolean hasRoom(int columns) {
        int from = buffers.columns - columns;
        return x <= from && line().isBlank(from, field.pad) && line().isBlank(buffers.columns - 1, field.pad);
    }

    /** Grows the field by one step, if it can. */
    boolean grow() {
        boolean can = field.canGrow();
        if (can) {
            FieldContents.grow(field, 1);
        }
        return can;
    }

    /** ncurses fills a new pad from the buffer. Until the field scrolls, its edits have gone straight to the window. */
    void beforeGrowing() {
        saveIfModified();
        if (!field.scrolls() && text.unpainted.any()) {
            FieldPainter.paintChanges(field, text, 0, 0);
        }
        text.settleBlanks(field.pad);
    }

    int position() {
        return y * buffers.columns + x;
    }

    /** Moves to the character that covers a place, if the place is in the field. */
    boolean move(int toY, int toX) {
        boolean inside = toY >= 0 && toY < buffers.rows && toX >= 0 && toX < buffers.columns;
        if (inside) {
            y = toY;
            x = text.line(toY).startOf(toX);
        }
        return inside;
    }

    boolean moveTo(int position) {
        return position >= 0 && move(position / buffers.columns, position % buffers.columns);
    }

    void home() {
        if (firstRow > 0) {
            text.unpainted.addFrom(0);
        }
        y = 0;
        x = 0;
        firstRow = 0;
        firstColumn = 0;
    }

    void save() {
        text.saveTo(buffers.text(0), field.pad);
    }

    void saveIfModified() {
        if (modified) {
            modified = false;
            form.needsValidation = true;
            save();
        }
    }

    /** Starts again from a buffer that has been replaced. */
    void restart() {
        home();
        load();
        refresh();
    }

    /** Takes up a new look. A field that scrolls shows it at the next refresh, as in ncurses. */
    void restyle() {
        load();
        move(y, x);
        if (!field.has(O_PUBLIC)) {
            refresh();
        } else if (!field.scrolls()) {
            FieldPainter.paint(field, text, 0, 0);
        }
    }

    private void load() {
        text = field.has(O_PUBLIC) && field.isJustified()
                ? FieldPainter.justified(field, JUSTIFY_LEFT)
                : buffers.text(0).copy();
        text.markUnsaved(buffers.rows);
        text.unpainted.addFrom(0);
    }

    /** Scrolls the cursor into sight, draws what has changed and places the window's cursor. */
    void refresh() {
        move(y, x);
        int right = x + (staysAtEdge ? 0 : line().widthAt(x));
        int newRow = Math.min(y, Math.max(firstRow, y + 1 - field.rows));
        firstColumn = Math.min(x, Math.max(firstColumn, right - field.columns));
        if (newRow != firstRow || buffers.columns > field.columns) {
            firstRow = newRow;
            FieldPainter.paint(field, text, firstRow, firstColumn);
        } else if (text.unpainted.any()) {
            FieldPainter.paintChanges(field, text, firstRow, firstColumn);
        }
        placeCursor();
    }

    int placeCursor() {
        return Windows.run(form.subwindow, window -> {
            window.move(field.top + y - firstRow, field.left + x - firstColumn);
            SubwindowSync.cursorUp(window);
        });
    }

    /** Leaves the field as it is to look while another is current. */
    void finish() {
        staysAtEdge = false;
        refresh();
        field.leftScrolled = firstRow > 0;
        if (field.has(O_PUBLIC) && field.isJustified()) {
            save();
            FieldPainter.display(field);
        } else {
            field.leftOnScreen = field.has(O_PUBLIC) && !field.scrolls() ? text : null;
        }
    }

    boolean hasDataAhead() {
        return field.isOneLine()
                ? line().hasTextFrom(firstColumn + field.columns, field.pad)
                : text.hasTextFrom(firstRow + field.rows, field.pad);
    }
}
