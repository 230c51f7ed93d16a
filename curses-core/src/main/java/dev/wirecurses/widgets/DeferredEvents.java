package dev.wirecurses.widgets;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Message;
import dev.wirecurses.curses.Resize;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.curses.Shutdown;
import dev.wirecurses.curses.TerminalChange;
import java.util.ArrayDeque;
import java.util.Deque;

/** The events that a dialog has read outside any {@link Ui#run}, and that are meant for whatever the app reads next. */
final class DeferredEvents {
    private static final int MOST = 4096;

    private final Deque<Event> latestFirst = new ArrayDeque<>(0);

    void add(Event event) {
        if (event instanceof Resize || event instanceof TerminalChange) {
            latestFirst.removeIf(event.getClass()::isInstance);
        } else if (event instanceof Message && (latestFirst.size() >= MOST || isRepeat(event))) {
            return;
        } else if (!(event instanceof Message || event instanceof Shutdown)) {
            return;
        }
        latestFirst.push(event);
    }

    /** A repeating timer sends one and the same message at each tick, and misses its ticks meanwhile. */
    @SuppressWarnings("ReferenceEquality")
    private boolean isRepeat(Event event) {
        return latestFirst.stream().anyMatch(earlier -> earlier == event);
    }

    void giveBack(Screen screen) {
        latestFirst.forEach(screen::unread);
        latestFirst.clear();
    }
}
