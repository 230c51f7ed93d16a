package dev.wirecurses.xopen;

/** The requests that move the cursor within a field or scroll it. Each returns whether it could. Stepping past the end grows a dynamic field. */
final class FieldMotion {
    private FieldMotion() {}

    static boolean nextCharacter(FieldEditor editor) {
        int next = editor.position() + editor.line().widthAt(editor.x);
        return editor.moveTo(next) || (editor.grow() && editor.moveTo(next));
    }

    static boolean right(FieldEditor editor) {
        return editor.field.isOneLine()
                ? nextCharacter(editor)
                : editor.move(editor.y, editor.x + editor.line().widthAt(editor.x));
    }

    /** To a column of the next row. As in ncurses, the cursor keeps its column if that row has to be made. */
    static boolean down(FieldEditor editor, int x) {
        return editor.move(editor.y + 1, x)
                || (!editor.field.isOneLine() && editor.grow() && editor.move(editor.y + 1, editor.x));
    }

    static boolean nextWord(FieldEditor editor) {
        FieldBuffers buffers = saved(editor);
        int gap = buffers.first(true, editor.position(), buffers.size());
        return editor.moveTo(buffers.first(false, gap, buffers.size()));
    }

    /** To the start of the word before the one that the cursor is in or just after. */
    static boolean previousWord(FieldEditor editor) {
        FieldBuffers buffers = saved(editor);
        int end = buffers.afterLast(false, 0, editor.position());
        if (end == editor.position()) {
            end = buffers.afterLast(false, 0, buffers.afterLast(true, 0, end));
        }
        return editor.moveTo(buffers.afterLast(true, 0, end));
    }

    /** To the first character of some rows' text. */
    static boolean start(FieldEditor editor, int firstRow, int rows) {
        FieldBuffers buffers = saved(editor);
        return editor.moveTo(buffers.first(false, firstRow * buffers.columns, (firstRow + rows) * buffers.columns));
    }

    /** To the place after some rows' text, or to its last character if it fills them. */
    static boolean end(FieldEditor editor, int firstRow, int rows) {
        FieldBuffers buffers = saved(editor);
        int limit = (firstRow + rows) * buffers.columns;
        return editor.moveTo(Math.min(limit - 1, buffers.afterLast(false, firstRow * buffers.columns, limit)));
    }

    static boolean scrollDown(FieldEditor editor, int rows) {
        int moved = possible(rows, editor.firstRow, editor.buffers.rows - editor.field.rows);
        if (moved != 0) {
            editor.firstRow += moved;
            editor.text.unpainted.addFrom(0);
            editor.move(editor.y + moved, editor.x);
        }
        return moved != 0;
    }

    static boolean scrollRight(FieldEditor editor, int columns) {
        int moved = possible(columns, editor.firstColumn, editor.buffers.columns - editor.field.columns);
        editor.firstColumn += moved;
        editor.move(editor.y, Math.min(editor.x + moved, editor.buffers.columns - 1));
        // The cursor stays on a character that is wholly in sight, or the next refresh would scroll back to it.
        if (editor.x < editor.firstColumn) {
            editor.move(editor.y, editor.x + 2);
        } else if (moved != 0
                && editor.line().widthAt(editor.x) == 2
                && editor.x + 1 == editor.firstColumn + editor.field.columns) {
            editor.move(editor.y, editor.x - 1);
        }
        return moved != 0;
    }

    private static int possible(int wanted, int first, int hidden) {
        return Math.max(-first, Math.min(wanted, Math.max(0, hidden - first)));
    }

    private static FieldBuffers saved(FieldEditor editor) {
        editor.saveIfModified();
        return editor.buffers;
    }
}
