package dev.wirecurses.widgets;

import dev.wirecurses.curses.Text;

/**
 * A turning mark and a label, for work whose length is not known. It turns by itself while it is on show, and causes
 * no wake-ups while it is hidden or stopped. Line mode reads its label once.
 */
public final class Spinner implements Widget {
    private final ThreadCheck thread = new ThreadCheck(this);
    private String label;
    private boolean running = true;

    /** Creates a spinner that is running, with a label, which may be empty. */
    public Spinner(String label) {
        this.label = label;
    }

    /** Replaces the label. */
    public Spinner label(String text) {
        thread.check();
        label = text;
        return this;
    }

    /** Starts or stops it. A stopped spinner keeps its row, and shows nothing there. */
    public Spinner running(boolean on) {
        thread.check();
        running = on;
        return this;
    }

    @Override
    public void draw(Canvas canvas) {
        thread.drawn(canvas);
        if (!running) {
            return;
        }
        if (canvas.isLineMode()) {
            canvas.put(0, 0, label.isBlank() ? "Working" : label, Role.TEXT);
            canvas.say(StyledText.of(label.isBlank() ? "Working" : label).onOneLine());
            return;
        }
        StyledText text = StyledText.of(canvas.ui().animation.spinner(canvas), Role.ACCENT);
        canvas.put(0, 0, text.and(" " + label).truncate(canvas.columns(), canvas.ellipsis()));
    }

    @Override
    public int preferredRows(int columns) {
        return 1;
    }

    @Override
    public int preferredColumns() {
        return label.isEmpty() ? 1 : Text.width(label) + 2;
    }
}
