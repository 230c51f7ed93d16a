package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Eti.E_OK;
import static dev.wirecurses.xopen.Eti.E_REQUEST_DENIED;
import static dev.wirecurses.xopen.Forms.O_EDIT;
import static dev.wirecurses.xopen.Forms.O_NL_OVERLOAD;

import dev.wirecurses.curses.Cell;

/** The requests that insert and delete. Those that return a boolean say whether they could. */
final class FieldEdits {
    private FieldEdits() {}

    static int newLine(FieldEditor editor) {
        CursesForm form = editor.form;
        FormField field = editor.field;
        boolean last = editor.isOnLastRow() && (field.isOneLine() || !field.canGrow() || !field.has(O_EDIT));
        if (form.has(O_NL_OVERLOAD) && (last || editor.isAtStart())) {
            if (form.overlay && !editor.isAtStart() && field.has(O_EDIT)) {
                editor.edit().truncate(editor.x);
                editor.modified = true;
            }
            return FormRequest.NEXT_FIELD.run(editor);
        }
        if (last || !field.has(O_EDIT)) {
            return E_REQUEST_DENIED;
        }
        if (form.overlay) {
            if (editor.isOnLastRow()) {
                editor.grow();
            }
        } else if (makeRoomForLine(editor)) {
            FieldLine line = editor.buffers.line(editor.y);
            editor.text.insertLine(editor.y + 1, editor.buffers.rows);
            editor.text.edit(editor.y + 1, 0).put(0, line.slice(editor.x, line.end()));
        } else {
            return E_REQUEST_DENIED;
        }
        editor.edit().truncate(editor.x);
        editor.move(editor.y + 1, 0);
        editor.modified = true;
        return E_OK;
    }

    static boolean insertBlank(FieldEditor editor) {
        return FieldValidator.accepts(editor.field, ' ') && FieldTyping.insert(editor, Cell.BLANK);
    }

    static boolean insertLine(FieldEditor editor) {
        if (!FieldValidator.accepts(editor.field, ' ') || editor.field.isOneLine() || !makeRoomForLine(editor)) {
            return false;
        }
        editor.text.insertLine(editor.y, editor.buffers.rows);
        return editor.move(editor.y, 0);
    }

    private static boolean makeRoomForLine(FieldEditor editor) {
        if (editor.isOnLastRow()) {
            return editor.grow();
        }
        editor.saveIfModified();
        return editor.buffers.line(editor.buffers.rows - 1).end() == 0 || editor.grow();
    }

    static boolean deleteCharacter(FieldEditor editor) {
        editor.edit().delete(editor.x);
        return true;
    }

    static boolean deletePrevious(FieldEditor editor) {
        if (editor.x > 0) {
            return editor.move(editor.y, editor.x - 1) && deleteCharacter(editor);
        }
        return editor.y > 0 && !editor.form.overlay && joinLines(editor);
    }

    /** Appends the cursor's row to the one above. If that is full, it loses its last character instead. */
    private static boolean joinLines(FieldEditor editor) {
        editor.saveIfModified();
        FieldBuffers buffers = editor.buffers;
        FieldLine line = buffers.line(editor.y);
        int end = buffers.line(editor.y - 1).end();
        if (end + line.end() > buffers.columns) {
            return false;
        }
        editor.text.deleteLine(editor.y);
        if (end == buffers.columns) {
            return editor.move(editor.y - 1, end - 1) && deleteCharacter(editor);
        }
        editor.move(editor.y - 1, end);
        editor.edit().put(editor.x, line.slice(0, line.end()));
        return true;
    }

    static boolean deleteLine(FieldEditor editor) {
        editor.text.deleteLine(editor.y);
        return editor.move(editor.y, 0);
    }

    /** Deletes the word at the cursor and the blanks after it. */
    static boolean deleteWord(FieldEditor editor) {
        editor.saveIfModified();
        FieldBuffers buffers = editor.buffers;
        FieldLine line = buffers.line(editor.y);
        if (line.isBlank(editor.x)) {
            return false;
        }
        int row = editor.y * buffers.columns;
        int gap = buffers.first(true, editor.position(), row + buffers.columns);
        int next = buffers.first(false, gap, row + buffers.columns);
        editor.moveTo(buffers.afterLast(true, row, editor.position()));
        editor.edit().truncate(editor.x);
        if (next > gap) {
            editor.edit().put(editor.x, line.slice(next - row, line.end()));
        }
        return true;
    }

    static boolean clearLine(FieldEditor editor) {
        editor.edit().truncate(editor.x);
        return true;
    }

    static boolean clearToEnd(FieldEditor editor) {
        editor.text.truncate(editor.y + 1);
        return clearLine(editor);
    }
}
