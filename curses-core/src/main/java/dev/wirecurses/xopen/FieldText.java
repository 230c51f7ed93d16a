package dev.wirecurses.xopen;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a field's text. It stores only those in use, and knows which have changed since it was last saved. */
final class FieldText {
    private record Shift(int y, boolean inserts) {}

    private static final FieldLine EMPTY = new FieldLine();

    private final List<FieldLine> lines = new ArrayList<>();
    private int firstUnsaved = Integer.MAX_VALUE;
    private int lastUnsaved = -1;
    private int unsavedColumn = Integer.MAX_VALUE;

    /** A row that the next save inserts or deletes in the buffer too, so that it need not copy all the rows below. */
    private @Nullable Shift unsavedShift;
    /** Whether the window is behind the text. */
    boolean needsPainting;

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
        if (y < lines.size()) {
            lines.add(y, new FieldLine());
            shifted(new Shift(y, true));
            truncate(rows);
        }
    }

    void deleteLine(int y) {
        if (y < lines.size()) {
            shifted(new Shift(y, false));
            lines.remove(y);
        }
    }

    void truncate(int rows) {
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
        return copy;
    }

    /** Makes the next save write everything. */
    void markUnsaved(int rows) {
        unsavedShift = null;
        firstUnsaved = 0;
        lastUnsaved = Math.max(lastUnsaved, rows - 1);
        unsavedColumn = 0;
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
        for (int y = firstUnsaved; y <= lastUnsaved && y < lines.size(); y++) {
            buffer.edit(y, 0).copy(line(y), unsavedColumn, pad);
        }
        firstUnsaved = Integer.MAX_VALUE;
        lastUnsaved = -1;
        unsavedColumn = Integer.MAX_VALUE;
    }

    private void shifted(Shift shift) {
        if (shift.inserts() && lastUnsaved >= shift.y()) {
            lastUnsaved++;
        }
        if (unsavedShift == null) {
            unsavedShift = shift;
            changed(shift.y(), shift.y(), 0);
        } else {
            changed(shift.y(), lines.size() - 1, 0);
        }
    }

    private void changed(int first, int last, int column) {
        firstUnsaved = Math.min(firstUnsaved, first);
        lastUnsaved = Math.max(lastUnsaved, last);
        unsavedColumn = Math.min(unsavedColumn, column);
        needsPainting = true;
    }
}
