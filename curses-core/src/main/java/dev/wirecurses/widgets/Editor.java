package dev.wirecurses.widgets;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.Text;
import java.util.function.Consumer;

/**
 * Many lines of text to edit, wrapped at words as they are shown; the text itself has only the line ends that were
 * typed. It has the keys of a {@link TextField}. Tab moves the focus on, but a pasted tab is kept, and shows as
 * spaces up to the next of every eight columns.
 */
public final class Editor implements Widget {
    private static final int DEFAULT_MAX_LENGTH = 65_536;

    private final ThreadCheck thread = new ThreadCheck(this);
    private final EditBuffer buffer = new EditBuffer(true, DEFAULT_MAX_LENGTH);
    private final ScrollMemory<Integer> scrolling = new ScrollMemory<>();
    private final WrapIndex rows = new WrapIndex(buffer);
    private final ChangeActions actions = new ChangeActions();
    private String placeholder = "";
    private int height = 1;
    private boolean drawn;
    private boolean takesTab;
    /** Whether text has been added at the end since the view last followed the cursor. */
    private boolean lagging;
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
        thread.check();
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
        thread.check();
        buffer.moveTo(index);
        return this;
    }

    /** Sets what shows while the editor is empty. */
    public Editor placeholder(String text) {
        thread.check();
        placeholder = text;
        return this;
    }

    /** Makes the Tab key type a tab. Shift+Tab still moves the focus. */
    public Editor takesTab() {
        thread.check();
        takesTab = true;
        return this;
    }

    /** Sets how many code points the caller may enter. More ring the bell. */
    public Editor maxLength(int codePoints) {
        thread.check();
        buffer.maxLength(codePoints);
        return this;
    }

    /** Sets what to do after each of the caller's edits. The text is copied for it each time; see {@link #onEdit}. */
    public Editor onChange(Consumer<String> action) {
        thread.check();
        actions.onChange = action;
        return this;
    }

    /** Sets what to do after each of the caller's edits, for an action that has no need of the whole text. */
    public Editor onEdit(Runnable action) {
        thread.check();
        actions.onEdit = action;
        return this;
    }

    @Override
    public void draw(Canvas canvas) {
        thread.drawn(canvas);
        buffer.signalRefusal(canvas);
        height = Math.max(1, canvas.rows());
        // The last column is for the cursor after a full row.
        rows.width(Math.max(1, canvas.columns() - 1));
        drawn = true;
        top = scrolling.settle(height, canvas.columns(), top, this::showingCursor);
        int current = scrollToCursor();
        if (buffer.length() == 0) {
            Style muted = canvas.style(Role.MUTED);
            // With no colour of its own, it would look like typed text.
            canvas.put(
                    0, 0, placeholder, muted.fg().equals(canvas.style(Role.TEXT).fg()) ? muted.italic() : muted);
        }
        int first = rows.indexOf(top);
        int last = rows.nearest(first + height - 1L);
        for (int index = first; index <= last; index++) {
            WrappedRow row = rows.row(index);
            canvas.put(index - first, 0, EditorRows.shown(buffer.text(row.start(), row.end())), Role.TEXT);
        }
        canvas.cursor(current - first, Math.min(column(rows.row(current)), canvas.columns() - 1));
        Description description = canvas.description();
        if (description != null) {
            describe(description, canvas.isFocused());
        }
    }

    /** The line with the cursor is the prompt. The others were echoed, so they are read only with the page. */
    private void describe(Description description, boolean focused) {
        if (focused) {
            String name = description.label().isEmpty() ? "Text" : description.label();
            description.say(this, StyledText.of(name + ": " + placeholder, Role.MUTED), PageTranscript.Kind.URGENT);
            description.prompt("", () -> EditorRows.shown(buffer.cursorLine()));
        }
        if (description.readsWholePage()) {
            String all = text();
            if (!focused && !all.isBlank() && !description.label().isEmpty()) {
                description.say(buffer, StyledText.of(description.label() + ":"), PageTranscript.Kind.BACKGROUND);
            }
            boolean lastIsOpen = focused && all.indexOf('\n', buffer.cursor()) < 0;
            StyledText.of(lastIsOpen ? all.substring(0, all.lastIndexOf('\n') + 1) : all)
                    .lines()
                    .forEach(line -> description.say(line.toString(), line, PageTranscript.Kind.BACKGROUND));
        }
    }

    /** Returns the index of the cursor's row. */
    private int scrollToCursor() {
        lagging = false;
        top = showingCursor(top);
        return rows.indexOf(buffer.cursor());
    }

    /** The top of the view that is nearest to this one and has the cursor in it. */
    private int showingCursor(int from) {
        int current = rows.indexOf(buffer.cursor());
        return Ranges.clamp(
                from, rows.row(current - height + 1L).start(), rows.row(current).start());
    }

    @Override
    public boolean handle(Event event) {
        thread.check();
        // Typing at the end only ever scrolls on, so for a run of it one scroll at the end will do.
        boolean appends = event instanceof Key typed
                && typed.isText()
                && buffer.cursor() == buffer.length()
                && height > WrapIndex.UNSETTLED_ROWS + 1;
        if (lagging && !appends) {
            scrollToCursor();
        }
        int step = event instanceof Key key
                ? Keys.rowStep(key, height - 1)
                : event instanceof Mouse mouse ? Keys.wheelStep(mouse) : 0;
        step = step == 0 ? EditCommand.rowStep(event) : step;
        if (step != 0) {
            moveDown(step);
            return true;
        }
        goal = -1;
        if (event instanceof Mouse mouse && Keys.isClick(mouse)) {
            moveTo(rows.row((long) rows.indexOf(top) + mouse.y()), mouse.x());
        } else if (event.equals(Keys.ENTER)) {
            buffer.insert("\n");
        } else if (takesTab && event.equals(Keys.TAB)) {
            buffer.insert("\t");
        } else if (!buffer.handle(event)) {
            return false;
        }
        if (buffer.takeChanged()) {
            actions.run(buffer);
        }
        // The view follows every key, so that it ends in the same place whether or not each was drawn.
        lagging = appends;
        if (drawn && !appends && rows.isNear(buffer.cursor())) {
            scrollToCursor();
        }
        return true;
    }

    private void moveDown(int step) {
        int current = rows.indexOf(buffer.cursor());
        goal = goal < 0 ? column(rows.row(current)) : goal;
        moveTo(rows.row((long) current + step), goal);
    }

    private int column(WrappedRow row) {
        return Text.width(EditorRows.shown(buffer.text(row.start(), buffer.cursor())));
    }

    private void moveTo(WrappedRow row, int column) {
        int offset = row.start() + EditorRows.fitting(buffer.text(row.start(), row.end()), column);
        // The end of a row that was wrapped is the start of the next.
        boolean inRow = offset == row.start() || rows.row(rows.indexOf(offset)).equals(row);
        buffer.moveTo(inRow ? offset : buffer.clusterBefore(offset));
    }

    @Override
    public boolean isFocusable() {
        return true;
    }
}
