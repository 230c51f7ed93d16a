package dev.wirecurses.xopen;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a field's text. It stores only those in use, and knows which have changed since it was last saved. */
final class FieldText {
    private record Shift(int y, boolean inserts) {}

    private static final FieldLine EMPTY = new FieldLine();

    private final List<FieldLine> lines = new ArrayList<>();
    private final FieldChanges unsaved = new FieldChanges();
    /** What may have blanks that {@link #settleBlanks} would change. */
    private final FieldChanges unsettled = new FieldChanges();
    /** The rows in which the window is behind the text. */
    final FieldChanges unpainted = new FieldChanges();

    /** A row that the next save inserts or deletes in the buffer too, so that it need not copy all the rows below. */
    private @Nullable Shift unsavedShift;

    /** A row, to read. */
    FieldLine line(int y) {
        return y < lines.size() ? lines.get(y) : EMPTY;
    }

    /** A row, to change from a column on. */
    FieldLine edit(int y, int x) {
        while (lines.size() <= y) {
            lines.add(new FieldLine());
        }
        changed(y, y, x);
        return lines.get(y);
    }

    /** The row after the last that has more than blanks and pad characters. */
    int end(int pad) {
        int end = lines.size();
        while (end > 0 && line(end - 1).end(pad) == 0) {
            end--;
        }
        return end;
    }

    /** Whether a row from this one on has more than blanks and pad characters. */
    boolean hasTextFrom(int y, int pad) {
        for (int at = y; at < lines.size(); at++) {
            if (line(at).hasTextFrom(0, pad)) {
                return true;
            }
        }
        return false;
    }

    /** Moves rows down to make an empty one. What passes the last of so many rows is dropped. */
    void insertLine(int y, int rows) {
        unpainted.addFrom(y);
        if (y < lines.size()) {
            lines.add(y, new FieldLine());
            shifted(new Shift(y, true));
            truncate(rows);
        }
    }

    void deleteLine(int y) {
        unpainted.addFrom(y);
        if (y < lines.size()) {
            shifted(new Shift(y, false));
            lines.remove(y);
        }
    }

    void truncate(int rows) {
        unpainted.addFrom(rows);
        if (rows < lines.size()) {
            changed(rows, lines.size() - 1, 0);
            lines.subList(rows, lines.size()).clear();
        }
    }

    /** A copy in which every blank before a row's end counts as written, and none after it. */
    FieldText copy() {
        FieldText copy = new FieldText();
        int rows = end(' ');
        for (int y = 0; y < rows; y++) {
            copy.edit(y, 0).put(0, line(y).slice(0, line(y).end()));
        }
        copy.unsettled.clear();
        return copy;
    }

    /** Makes this text as its {@link #copy} would be, at the cost of what has changed. No row counts as changed by it. */
    void settleBlanks(int pad) {
        for (int y = unsettled.first; y <= unsettled.last && y < lines.size(); y++) {
            lines.get(y).settleBlanks(unsettled.column, pad);
        }
        unsettled.clear();
    }

    /** Makes the next save write everything. */
    void markUnsaved(int rows) {
        unsavedShift = null;
        unsaved.add(0, rows - 1, 0);
    }

    /** Brings a buffer up to date, at the cost of what has changed. */
    void saveTo(FieldText buffer, int pad) {
        if (unsavedShift != null && unsavedShift.y() < buffer.lines.size()) {
            if (unsavedShift.inserts()) {
                buffer.lines.add(unsavedShift.y(), new FieldLine());
            } else {
                buffer.lines.remove(unsavedShift.y());
            }
        }
        unsavedShift = null;
        buffer.truncate(lines.size());
        for (int y = unsaved.first; y <= unsaved.last && y < lines.size(); y++) {
            buffer.edit(y, 0).copy(line(y), unsaved.column, pad);
        }
        unsaved.clear();
    }

    private void shifted(Shift shift) {
        if (shift.inserts()) {
            unsaved.rowInserted(shift.y());
            unsettled.rowInserted(shift.y());
        }
        if (unsavedShift == null) {
            unsavedShift = shift;
            changed(shift.y(), shift.y(), 0);
        } else {
            changed(shift.y(), lines.size() - 1, 0);
        }
    }

    private void changed(int first, int last, int column) {
        unsaved.add(first, last, column);
        unsettled.add(first, last, column);
        unpainted.add(first, last, column);
    }
}
