package dev.wirecurses.widgets;

import dev.wirecurses.curses.Event;
import java.util.List;

/**
 * Text to read, wrapped at words. It scrolls with the arrows, the paging keys, Home, End and the mouse, and as in
 * {@code less} with Space, {@code b}, {@code g} and {@code G}. {@code /} searches, in either case; {@code n} and {@code
 * N} go to the next and the previous line that matches.
 */
public final class Pager implements Widget {
    private final ThreadCheck thread = new ThreadCheck(this);
    private final TextView view = new TextView(false);

    /** Creates an empty pager. */
    public Pager() {}

    /** Replaces the text, and goes to its start. */
    public Pager text(String text) {
        thread.check();
        view.clear();
        return append(text);
    }

    /** Adds a line, or several if the text has line ends. */
    public Pager append(String text) {
        thread.check();
        return append(StyledText.of(text));
    }

    /** Adds a styled line, or several if the text has line ends. */
    public Pager append(StyledText text) {
        thread.check();
        view.add(text.lines(), Integer.MAX_VALUE);
        return this;
    }

    /** Removes all the text. */
    public Pager clear() {
        thread.check();
        view.clear();
        return this;
    }

    /** Returns how many lines there are before wrapping, which is the number that the next one added will have. */
    public int lineCount() {
        return view.lineCount();
    }

    /** Brings a line, counted from 0, as near to the top as it can go. */
    public Pager scrollTo(int line) {
        thread.check();
        view.scrollTo(line);
        return this;
    }

    long rowsNeeded(int columns) {
        return view.rowsNeeded(columns);
    }

    @Override
    public void draw(Canvas canvas) {
        thread.drawn(canvas);
        view.draw(canvas);
    }

    @Override
    public boolean handle(Event event) {
        thread.check();
        return view.handle(event);
    }

    @Override
    public boolean isFocusable() {
        return true;
    }

    @Override
    public List<KeyHint> hints() {
        return view.hints();
    }
}
