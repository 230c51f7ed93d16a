package dev.wirecurses.widgets;

import dev.wirecurses.curses.Event;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;

/**
 * The latest lines of a log or a chat, with the keys of a {@link Pager}. It follows the newest line until the caller
 * scrolls back, and again once they return to the end.
 *
 * <p>Unlike other widgets, it may be changed from any thread and shown to many callers at once, each of whom scrolls
 * and searches alone. A change never blocks on a caller, and redraws the view wherever it is on show.
 */
public final class LogView implements Widget {
    /** One caller's place in the log. It belongs to that caller's thread. */
    private static final class Reader {
        final TextView view = new TextView(true);
        long taken;
        long clearings;
    }

    private final int capacity;
    /** Its lock guards every field here. */
    private final Deque<StyledText> lines = new ArrayDeque<>();

    private final Map<Thread, Reader> readers = new WeakHashMap<>(2);
    /** Those who have drawn the view and not yet been told of a change. So a hidden view wakes nobody. */
    private final Set<Ui> waiting = Collections.newSetFromMap(new WeakHashMap<>(2));

    private long appended;
    private long clearings;

    /** Creates a view that keeps the last so many lines. */
    public LogView(int capacity) {
        this.capacity = Ranges.atLeast(1, capacity, "a log's capacity");
    }

    /** Adds a line, or several if the text has line ends. Any thread may call this. */
    public void append(String text) {
        append(StyledText.of(text));
    }

    /** Adds a styled line, or several if the text has line ends. Any thread may call this. */
    public void append(StyledText text) {
        List<StyledText> more = text.lines();
        change(() -> {
            lines.addAll(more);
            appended += more.size();
            while (lines.size() > capacity) {
                lines.removeFirst();
            }
        });
    }

    /** Removes every line. Any thread may call this. */
    public void clear() {
        change(() -> {
            lines.clear();
            clearings++;
        });
    }

    private void change(Runnable change) {
        List<Ui> woken;
        synchronized (lines) {
            change.run();
            if (waiting.isEmpty()) {
                return;
            }
            woken = List.copyOf(waiting);
            waiting.clear();
        }
        woken.forEach(Ui::redraw);
    }

    private Reader reader() {
        synchronized (lines) {
            return readers.computeIfAbsent(Thread.currentThread(), any -> new Reader());
        }
    }

    @Override
    public void draw(Canvas canvas) {
        Reader reader = reader();
        Deque<StyledText> arrived = new ArrayDeque<>(0);
        boolean cleared;
        synchronized (lines) {
            Iterator<StyledText> newestFirst = lines.descendingIterator();
            while (arrived.size() < appended - reader.taken && newestFirst.hasNext()) {
                arrived.push(newestFirst.next());
            }
            cleared = reader.clearings != clearings;
            reader.taken = appended;
            reader.clearings = clearings;
            waiting.add(canvas.ui());
        }
        if (cleared) {
            reader.view.clear();
        }
        reader.view.add(arrived, capacity);
        reader.view.draw(canvas);
    }

    @Override
    public boolean handle(Event event) {
        return reader().view.handle(event);
    }

    @Override
    public boolean isFocusable() {
        return true;
    }

    @Override
    public List<KeyHint> hints() {
        return reader().view.hints();
    }
}
