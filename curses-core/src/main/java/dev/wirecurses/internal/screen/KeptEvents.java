package dev.wirecurses.internal.screen;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Message;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Resize;
import dev.wirecurses.curses.TerminalChange;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The events that came during a read with no way to return them, in order, until a read that has one. */
final class KeptEvents {
    /** Mouse and focus events. A caller can send them without end, and the keys behind them must get through. */
    static final int MAX_INPUT = 256;

    /** An event, its place in the order, and when it was kept. */
    record Entry(Event event, long place, long time) {}

    private final EventQueue queue;
    /** Apart from the others, so that no read for a key has thousands to look through. */
    private final Deque<Entry> messages = new ArrayDeque<>(0);

    private final Deque<Entry> others = new ArrayDeque<>(0);
    private long places;

    KeptEvents(EventQueue queue) {
        this.queue = queue;
    }

    /** Keeps an event from the queue, which goes on counting it if it is a message. */
    void add(Event event, long time) {
        Entry last = others.peekLast();
        if (last != null && last.place() == places && continues(last.event(), event)) {
            others.removeLast();
        }
        makeRoomFor(event);
        (event instanceof Message ? messages : others).add(new Entry(event, ++places, time));
    }

    /** Keeps an event that the app pushed back, ahead of all the others. */
    void push(Event event) {
        Entry first = first(any -> true);
        if (event instanceof Message) {
            queue.countMessages(1);
        }
        makeRoomFor(event);
        (event instanceof Message ? messages : others)
                .push(new Entry(event, (first == null ? places : first.place()) - 1, Long.MIN_VALUE));
    }

    private static boolean continues(Event earlier, Event later) {
        return earlier instanceof Mouse from
                && later instanceof Mouse to
                && (to.action() == Mouse.Action.MOVE || to.action() == Mouse.Action.DRAG)
                && to.action() == from.action()
                && to.button() == from.button();
    }

    private void makeRoomFor(Event event) {
        if (event instanceof Resize || event instanceof TerminalChange) {
            discard(event.getClass()::isInstance);
        } else if (EventQueue.isInput(event) && others.size() >= MAX_INPUT) {
            Predicate<Entry> input = entry -> EventQueue.isInput(entry.event());
            if (others.stream().filter(input).count() >= MAX_INPUT) {
                others.stream().filter(input).findFirst().ifPresent(others::remove);
            }
        }
    }

    /** The earliest that a read wants. One that wants any message wants them all. */
    @Nullable
    Entry first(Predicate<Event> wanted) {
        Entry message = messages.peek();
        Entry first = message != null && wanted.test(message.event()) ? message : null;
        if (others.isEmpty()) {
            return first;
        }
        for (Entry entry : others) {
            if (wanted.test(entry.event())) {
                return first != null && first.place() < entry.place() ? first : entry;
            }
        }
        return first;
    }

    void remove(Entry entry) {
        if (entry.event() instanceof Message) {
            messages.remove();
            queue.countMessages(-1);
        } else {
            others.remove(entry);
        }
    }

    /** Discards some of the events that are not messages. */
    void discard(Predicate<Event> unwanted) {
        others.removeIf(entry -> unwanted.test(entry.event()));
    }

    void clear() {
        queue.countMessages(-messages.size());
        messages.clear();
        others.clear();
    }
}
