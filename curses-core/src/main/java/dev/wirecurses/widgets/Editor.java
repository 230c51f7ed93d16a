package dev.wirecurses.widgets;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Many lines of text to edit, wrapped at words as they are shown; the text itself has only the line ends that were
 * typed. It has the keys of a {@link TextField}. Tab moves the focus on, and a pasted tab becomes four spaces.
 */
public final class Editor implements Widget {
    private static final int DEFAULT_MAX_LENGTH = 65_536;

    private final EditBuffer buffer = new EditBuffer(true, DEFAULT_MAX_LENGTH);
    private Consumer<String> onChange = text -> {};
    private String placeholder = "";
    private int height = 1;
    private int width = 1;
    /** An offset in the first row on show. */
    private int top;
    /** The column that Up and Down aim for across short lines, or -1. */
    private int goal = -1;

    /** Creates an empty editor that takes up to 65,536 code points. */
    public Editor() {}

    /** Returns the text, with every line end as {@code \n}. */
    public String text() {
        return buffer.text();
    }

    /** Replaces the text, and puts the cursor at its end. */
    public Editor text(String text) {
        buffer.reset(text);
        top = 0;
        return this;
    }

    /** Returns where the cursor is, as an index into {@link #text()}. */
    public int cursor() {
        return buffer.cursor();
    }

    /** Moves the cursor to an index into {@link #text()}, or to the nearer end. */
    public Editor cursor(int index) {
        buffer.moveTo(index);
        return this;
    }

    /** Sets what shows while the editor is empty. */
    public Editor placeholder(String text) {
        placeholder = text;
        return this;
    }

    /** Sets how many code points the caller may enter. More ring the bell. */
    public Editor maxLength(int codePoints) {
        buffer.maxLength(codePoints);
        return this;
    }

    /** Sets what to do after each of the caller's edits. */
    public Editor onChange(Consumer<String> action) {
        onChange = action;
        return this;
    }

    @Override
    public void draw(Canvas canvas) {
        buffer.signalRefusal(canvas);
        height = Math.max(1, canvas.rows());
        // The last column is for the cursor after a full row.
        width = Math.max(1, canvas.columns() - 1);
        List<WrappedRow> above = rowsUpTo(buffer.cursor(), height);
        WrappedRow current = above.get(above.size() - 1);
        top = Limits.clamp(top, above.get(0).start(), current.start());
        if (buffer.length() == 0) {
            canvas.put(0, 0, placeholder, Role.MUTED);
        }
        int y = 0;
        for (WrappedRow row : rowsFrom(top, height)) {
            canvas.put(y, 0, buffer.text(row.start(), row.end()), Role.TEXT);
            if (row.equals(current)) {
                canvas.cursor(y, Math.min(column(row), canvas.columns() - 1));
            }
            y++;
        }
    }

    @Override
    public boolean handle(Event event) {
        int step = event instanceof Key key
                ? Keys.rowStep(key, height - 1)
                : event instanceof Mouse mouse ? Keys.wheelStep(mouse) : 0;
        if (step != 0) {
            moveDown(step);
            return true;
        }
        goal = -1;
        if (event instanceof Mouse mouse && Keys.isClick(mouse)) {
            List<WrappedRow> rows = rowsFrom(top, mouse.y() + 1);
            moveTo(rows.get(rows.size() - 1), mouse.x());
        } else if (event.equals(Keys.ENTER)) {
            buffer.insert("\n");
        } else if (!buffer.handle(event)) {
            return false;
        }
        if (buffer.takeChanged()) {
            onChange.accept(text());
        }
        return true;
    }

    private void moveDown(int step) {
        List<WrappedRow> rows = step < 0 ? rowsUpTo(buffer.cursor(), 1 - step) : rowsFrom(buffer.cursor(), 1 + step);
        WrappedRow first = rows.get(0);
        WrappedRow last = rows.get(rows.size() - 1);
        goal = goal < 0 ? column(step < 0 ? last : first) : goal;
        moveTo(step < 0 ? first : last, goal);
    }

    private int column(WrappedRow row) {
        return Text.width(buffer.text(row.start(), buffer.cursor()));
    }

    private void moveTo(WrappedRow row, int column) {
        int offset = row.start()
                + Text.truncate(buffer.text(row.start(), row.end()), column).length();
        // The end of a row that was cut in a word is the start of the next.
        boolean inRow = offset == row.start() || rowsFrom(offset, 1).get(0).equals(row);
        buffer.moveTo(inRow ? offset : buffer.clusterBefore(offset));
    }

    /** The row that holds an offset and those after it, up to a count. */
    private List<WrappedRow> rowsFrom(int offset, int count) {
        int at = Math.min(offset, buffer.length());
        List<WrappedRow> line = rowsOfLine(at);
        List<WrappedRow> rows = new ArrayList<>(line.subList(rowHolding(line, at), line.size()));
        for (at = buffer.lineEnd(at); at < buffer.length() && rows.size() < count; at = buffer.lineEnd(at + 1)) {
            rows.addAll(rowsOfLine(at + 1));
        }
        return rows.subList(0, Math.min(count, rows.size()));
    }

    /** The row that holds an offset and those before it, up to a count. */
    private List<WrappedRow> rowsUpTo(int offset, int count) {
        List<WrappedRow> line = rowsOfLine(offset);
        List<WrappedRow> rows = new ArrayList<>(line.subList(0, rowHolding(line, offset) + 1));
        for (int at = buffer.lineStart(offset); at > 0 && rows.size() < count; at = buffer.lineStart(at - 1)) {
            rows.addAll(0, rowsOfLine(at - 1));
        }
        return rows.subList(Math.max(0, rows.size() - count), rows.size());
    }

    private List<WrappedRow> rowsOfLine(int offset) {
        int start = buffer.lineStart(offset);
        return WrappedRow.of(buffer.text(start, buffer.lineEnd(offset)), width).stream()
                .map(row -> new WrappedRow(start + row.start(), start + row.end()))
                .toList();
    }

    private static int rowHolding(List<WrappedRow> rows, int offset) {
        int index = rows.size() - 1;
        while (rows.get(index).start() > offset) {
            index--;
        }
        return index;
    }

    @Override
    public boolean isFocusable() {
        return true;
    }
}
