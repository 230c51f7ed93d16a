package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Eti.E_INVALID_FIELD;
import static dev.wirecurses.xopen.Eti.E_OK;
import static dev.wirecurses.xopen.Eti.E_REQUEST_DENIED;
import static dev.wirecurses.xopen.Eti.E_UNKNOWN_COMMAND;
import static dev.wirecurses.xopen.Forms.O_ACTIVE;
import static dev.wirecurses.xopen.Forms.O_AUTOSKIP;
import static dev.wirecurses.xopen.Forms.O_BLANK;
import static dev.wirecurses.xopen.Forms.O_EDGE_INSERT_STAY;
import static dev.wirecurses.xopen.Forms.O_EDIT;
import static dev.wirecurses.xopen.Forms.O_STATIC;

import dev.wirecurses.curses.Cell;
import dev.wirecurses.internal.text.Clusters;
import dev.wirecurses.internal.text.Widths;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Puts typed characters in a form's current field. It builds them from UTF-8 bytes, and clusters from them. */
final class FieldTyping {
    /** The character just typed, which the next may continue. */
    private record Typed(FieldEditor editor, int y, int x, Cell cell) {}

    private final ByteBuffer bytes = ByteBuffer.allocate(4);
    private @Nullable Typed last;

    /** Something other than typing has happened, so what comes next starts a character. */
    void interrupt() {
        bytes.clear();
        last = null;
    }

    int typeByte(FieldEditor editor, int value) {
        boolean continuation = (value & 0xc0) == 0x80;
        if (!continuation) {
            bytes.clear();
        }
        if (value < 0x80) {
            return type(editor, value);
        }
        if (continuation ? bytes.position() == 0 : value < 0xc2 || value > 0xf4) {
            return E_UNKNOWN_COMMAND;
        }
        bytes.put((byte) value);
        int length = Integer.numberOfLeadingZeros(~bytes.get(0) << 24);
        if (bytes.position() < length) {
            return E_OK;
        }
        String text = new String(bytes.array(), 0, length, StandardCharsets.UTF_8);
        bytes.clear();
        return text.codePointCount(0, text.length()) == 1 ? type(editor, text.codePointAt(0)) : E_UNKNOWN_COMMAND;
    }

    int type(FieldEditor editor, int codePoint) {
        Typed before = last;
        last = null;
        if (!Character.isValidCodePoint(codePoint) || Widths.of(codePoint) < 0) {
            return E_UNKNOWN_COMMAND;
        }
        Cell joined = before == null ? null : joined(before.cell(), codePoint);
        if (before != null && joined != null && isStillThere(before, editor)) {
            return extend(before, joined, codePoint);
        }
        FormField field = editor.field;
        if (!FieldValidator.accepts(field, codePoint)) {
            return E_UNKNOWN_COMMAND;
        }
        if (!field.has(O_EDIT | O_ACTIVE)) {
            return E_REQUEST_DENIED;
        }
        if (Widths.of(codePoint) == 0) {
            Cell cell = Objects.requireNonNullElse(editor.line().get(editor.x), Cell.BLANK);
            Cell marked = joined(cell, codePoint);
            return marked == null || marked.width() != cell.width()
                    ? E_REQUEST_DENIED
                    : extend(new Typed(editor, editor.y, editor.x, cell), marked, codePoint);
        }
        if (field.has(O_BLANK) && editor.isAtStart() && !editor.modified && !editor.form.needsValidation) {
            editor.text.truncate(0);
        }
        return enter(editor, FieldLine.cell(codePoint));
    }

    private static @Nullable Cell joined(Cell cell, int codePoint) {
        if (codePoint < 0x80) {
            return null;
        }
        String text = cell.text() + Character.toString(codePoint);
        Clusters clusters = new Clusters(text, 0);
        return clusters.nextCell() && clusters.end() == text.length() ? Cell.of(text) : null;
    }

    private static boolean isStillThere(Typed typed, FieldEditor current) {
        FieldText text = typed.editor() == current
                ? current.text
                : typed.editor().buffers.text(0);
        return (typed.editor() == current || typed.editor().field != current.field)
                && typed.cell().equals(text.line(typed.y()).get(typed.x()));
    }

    private int enter(FieldEditor editor, Cell cell) {
        FormField field = editor.field;
        if (!place(editor, cell)) {
            return E_REQUEST_DENIED;
        }
        editor.modified = true;
        last = new Typed(editor, editor.y, editor.x, cell);
        boolean full = editor.position() + cell.width() == editor.buffers.size();
        // A paste that reaches the library's own limit is refused, rather than spilt over the next field.
        boolean skips = field.has(O_AUTOSKIP) && (field.has(O_STATIC) || field.maximum > 0);
        if (full && !editor.grow() && skips) {
            return FormRequest.NEXT_FIELD.run(editor);
        }
        editor.staysAtEdge =
                field.has(O_EDGE_INSERT_STAY) && editor.x + cell.width() == editor.firstColumn + field.columns;
        FieldMotion.nextCharacter(editor);
        return E_OK;
    }

    /** Replaces the character just typed with a longer cluster. */
    private int extend(Typed typed, Cell cell, int codePoint) {
        FieldEditor editor = typed.editor();
        if (!FieldValidator.accepts(editor.field, codePoint)) {
            return E_UNKNOWN_COMMAND;
        }
        if (editor.form.editor != editor) {
            return cell.width() == typed.cell().width() ? extendInFieldLeft(typed, cell) : E_REQUEST_DENIED;
        }
        editor.modified = true;
        if (cell.width() == typed.cell().width()) {
            editor.text.edit(typed.y(), typed.x()).put(typed.x(), cell);
            last = new Typed(editor, typed.y(), typed.x(), cell);
            return E_OK;
        }
        editor.move(typed.y(), typed.x());
        if (editor.form.overlay) {
            editor.edit().put(editor.x, Cell.BLANK);
        } else {
            editor.edit().delete(editor.x);
        }
        int result = enter(editor, cell);
        if (last == null) {
            enter(editor, typed.cell());
        }
        return result;
    }

    /** The character filled its field and autoskip moved on, so the field must pass its check again. */
    private int extendInFieldLeft(Typed typed, Cell cell) {
        FormField field = typed.editor().field;
        FieldLine line = field.buffers.text(0).edit(typed.y(), typed.x());
        line.put(typed.x(), cell);
        if (!FieldValidator.accepts(field)) {
            line.put(typed.x(), typed.cell());
            return E_INVALID_FIELD;
        }
        field.buffers.fields.forEach(FieldContents::show);
        last = new Typed(typed.editor(), typed.y(), typed.x(), cell);
        return E_OK;
    }

    private static boolean place(FieldEditor editor, Cell cell) {
        int y = editor.y;
        int x = editor.x;
        boolean startsNextRow = !editor.field.isOneLine()
                && x > 0
                && x + cell.width() > editor.buffers.columns
                && (editor.form.overlay || editor.hasRoom(1));
        if (startsNextRow && FieldMotion.down(editor, 0)) {
            editor.move(editor.y, 0);
        }
        boolean placed = editor.form.overlay ? overwrite(editor, cell) : insert(editor, cell);
        if (!placed && startsNextRow) {
            editor.move(y, x);
        }
        return placed;
    }

    /** Inserts at the cursor, which stays on the character wherever wrapping takes it. */
    static boolean insert(FieldEditor editor, Cell cell) {
        int width = cell.width();
        if (editor.field.isOneLine()) {
            while (!editor.hasRoom(width) && editor.field.canGrow()) {
                editor.grow();
            }
        } else if (!editor.hasRoom(width) && editor.hasRoom(1) && WordWrap.applies(editor)) {
            editor.modified |= WordWrap.wrap(editor);
        }
        if (!editor.hasRoom(width)) {
            return false;
        }
        editor.edit().insert(editor.x, List.of(cell), editor.buffers.columns);
        if (wrapIfFull(editor)) {
            return true;
        }
        editor.edit().delete(editor.x);
        editor.save();
        return false;
    }

    private static boolean overwrite(FieldEditor editor, Cell cell) {
        int end = editor.x + cell.width();
        if (end > editor.buffers.columns && !(editor.field.isOneLine() && editor.grow())) {
            return false;
        }
        List<Cell> covered = editor.line().slice(editor.x, end);
        editor.edit().put(editor.x, cell);
        if (wrapIfFull(editor)) {
            return true;
        }
        editor.edit().put(editor.x, covered);
        editor.save();
        return false;
    }

    private static boolean wrapIfFull(FieldEditor editor) {
        return !WordWrap.applies(editor) || editor.hasRoom(1) || WordWrap.wrap(editor);
    }
}
