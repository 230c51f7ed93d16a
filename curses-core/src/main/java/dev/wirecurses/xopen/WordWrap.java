package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Forms.O_WRAP;

import dev.wirecurses.curses.Cell;
import java.util.ArrayList;
import java.util.List;

/** Moves the last word of a full row to the next, and on down as far as that pushes other words. */
final class WordWrap {
    /** A row keeps so many columns, and takes the text from the row above in front of them. */
    private record Step(int y, int kept, List<Cell> taken) {}

    private WordWrap() {}

    static boolean applies(FieldEditor editor) {
        FormField field = editor.field;
        return field.has(O_WRAP) && !field.isOneLine() && (!editor.isOnLastRow() || field.canGrow());
    }

    /** Wraps the cursor's row, unless it is all one word. False if the rows below have no room. */
    static boolean wrap(FieldEditor editor) {
        FieldBuffers buffers = editor.buffers;
        if (editor.isOnLastRow()) {
            editor.grow();
        }
        editor.save();
        FieldLine line = buffers.line(editor.y);
        int start = wordStart(buffers, editor.y, line.end());
        if (start == 0) {
            return true;
        }
        if (!pushDown(editor, line.slice(start, line.end()))) {
            return false;
        }
        editor.text.edit(editor.y, start).truncate(start);
        if (editor.x >= start) {
            editor.move(editor.y + 1, editor.x - start);
        }
        return true;
    }

    private static int wordStart(FieldBuffers buffers, int y, int x) {
        int row = y * buffers.columns;
        return buffers.afterLast(true, row, row + x) - row;
    }

    private static boolean pushDown(FieldEditor editor, List<Cell> word) {
        FieldBuffers buffers = editor.buffers;
        List<Step> steps = new ArrayList<>();
        List<Cell> moving = word;
        for (int y = editor.y + 1; ; y++) {
            FieldLine line = buffers.line(y);
            moving.add(Cell.BLANK);
            int room = Math.max(0, buffers.columns - FieldLine.width(moving));
            if (line.end() <= room) {
                steps.add(new Step(y, buffers.columns, moving));
                break;
            }
            if (y == buffers.rows - 1 && !editor.grow()) {
                return false;
            }
            int row = y * buffers.columns;
            int kept = wordStart(buffers, y, buffers.first(false, row + room, row + buffers.columns) - row);
            steps.add(new Step(y, kept, moving));
            moving = line.slice(kept, line.end());
        }
        for (Step step : steps) {
            FieldLine line = editor.text.edit(step.y(), 0);
            line.truncate(step.kept());
            line.insert(0, step.taken(), buffers.columns);
        }
        return true;
    }
}
