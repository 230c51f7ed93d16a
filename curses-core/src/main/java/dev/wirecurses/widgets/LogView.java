package dev.wirecurses.widgets;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The latest lines of a log or a chat, with the keys of a {@link Pager}. It follows the newest line until the caller
 * scrolls back, and again once they return to the end.
 *
 * <p>Unlike other widgets, it may be appended to from any thread. That never blocks on the caller, and redraws the view
 * if it is on show.
 */
public final class LogView implements Widget {
    private static final KeyHint FOLLOW = new KeyHint(Key.of('G'), "follow");

    private final TextView view = new TextView(true);
    private final int capacity;
    /** Lines not yet drawn. Its lock also guards {@link #waiting}. */
    private final Deque<StyledText> incoming = new ArrayDeque<>();
    /** Who drew the view last, until they have been told of a new line. So a hidden view wakes nobody. */
    private @Nullable Ui waiting;

    /** Creates a view that keeps the last so many lines. */
    public LogView(int capacity) {
        this.capacity = Limits.atLeast(1, capacity, "a log's capacity");
    }

    /** Adds a line, or several if the text has line ends. Any thread may call this. */
    public void append(String text) {
        append(StyledText.of(text));
    }

    /** Adds a styled line, or several if the text has line ends. Any thread may call this. */
    public void append(StyledText text) {
        List<StyledText> lines = text.lines();
        Ui ui;
        synchronized (incoming) {
            incoming.addAll(lines);
            while (incoming.size() > capacity) {
                incoming.removeFirst();
            }
            ui = waiting;
            waiting = null;
        }
        if (ui != null) {
            ui.redraw();
        }
    }

    /** Removes every line. This is for the app's thread only. */
    public void clear() {
        synchronized (incoming) {
            incoming.clear();
        }
        view.clear();
    }

    @Override
    public void draw(Canvas canvas) {
        List<StyledText> arrived;
        synchronized (incoming) {
            arrived = List.copyOf(incoming);
            incoming.clear();
            waiting = canvas.ui();
        }
        view.add(arrived, capacity);
        view.draw(canvas);
    }

    @Override
    public boolean handle(Event event) {
        return view.handle(event);
    }

    @Override
    public boolean isFocusable() {
        return true;
    }

    @Override
    public List<KeyHint> hints() {
        List<KeyHint> hints = new ArrayList<>(view.hints());
        if (!view.isFollowing()) {
            hints.add(FOLLOW);
        }
        return hints;
    }
}
