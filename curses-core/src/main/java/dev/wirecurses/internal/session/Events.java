package dev.wirecurses.internal.session;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Message;
import dev.wirecurses.curses.Paste;
import dev.wirecurses.curses.Shutdown;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The app's side of reading: what it pushed back, then the inbox and its timers. Timers need no thread of their own. */
public final class Events {
    public static final long FOREVER = Long.MAX_VALUE;
    /** Virtual threads are not preempted, so an app that is never short of events must give way by itself. */
    private static final int READS_PER_YIELD = 64;

    private static final class Alarm {
        final Message message;
        final long period;
        long due;

        Alarm(Message message, long period, long due) {
            this.message = message;
            this.period = period;
            this.due = due;
        }
    }

    private final Inbox inbox;
    private final Clock clock;
    private final UnaryOperator<Event> arrival;
    private final Deque<Event> unread = new ArrayDeque<>(0);
    private final PriorityQueue<Alarm> alarms = new PriorityQueue<>(1, Comparator.comparingLong(alarm -> alarm.due));
    private boolean rangLast;
    private int reads;
    private String pasted = "";
    private int pastedAt;
    private @Nullable Shutdown shutdown;

    /** {@code arrival} sees each event from the inbox before the app does. */
    Events(Inbox inbox, Clock clock, UnaryOperator<Event> arrival) {
        this.inbox = inbox;
        this.clock = clock;
        this.arrival = arrival;
    }

    /** A duration in nanoseconds, held between 0 and {@link #FOREVER}. */
    public static long nanos(Duration duration) {
        if (duration.isNegative()) {
            return 0;
        }
        return duration.toSeconds() >= FOREVER / 1_000_000_000 ? FOREVER : duration.toNanos();
    }

    /** The time after a delay, or {@link Clock#NEVER}. */
    public long deadline(long delay) {
        long deadline = clock.nanos() + delay;
        return deadline < 0 ? Clock.NEVER : deadline;
    }

    /** The next event, or null after the timeout. */
    public @Nullable Event next(long timeout) {
        return nextBy(deadline(timeout));
    }

    @SuppressWarnings("ThreadPriorityCheck") // see READS_PER_YIELD
    public @Nullable Event nextBy(long deadline) {
        inbox.checkOpen();
        if (++reads % READS_PER_YIELD == 0) {
            Thread.yield();
        }
        Event waiting = unread.isEmpty() ? nextPasted() : unread.pop();
        if (waiting != null) {
            return waiting;
        }
        Alarm alarm = alarms.peek();
        // When both are ready, timers and the inbox take turns, so that neither starves the other.
        if (alarm == null || rangLast || alarm.due > clock.nanos()) {
            Event event = inbox.take(alarm == null ? deadline : Math.min(deadline, alarm.due));
            if (event != null) {
                rangLast = false;
                if (event instanceof Shutdown notice) {
                    shutdown = notice;
                }
                return arrival.apply(event);
            }
        }
        return alarm != null && alarm.due <= clock.nanos() ? ring(alarms.remove()) : null;
    }

    private Message ring(Alarm alarm) {
        rangLast = true;
        if (alarm.period > 0) {
            alarm.due = deadline(alarm.period - (clock.nanos() - alarm.due) % alarm.period);
            alarms.add(alarm);
        }
        return alarm.message;
    }

    /** Waits for a key, typing out pastes and discarding the rest. */
    public Key nextKey() {
        while (true) {
            Event event = next(FOREVER);
            if (event instanceof Key key) {
                return key;
            }
            if (event instanceof Paste paste) {
                typeOut(paste);
            }
        }
    }

    /** Makes the keys of a paste the next events. They are made one at a time, since a paste can be large. */
    public void typeOut(Paste paste) {
        pasted = paste.text() + pasted.substring(pastedAt);
        pastedAt = 0;
    }

    private @Nullable Key nextPasted() {
        while (pastedAt < pasted.length()) {
            int codePoint = pasted.codePointAt(pastedAt);
            pastedAt += Character.charCount(codePoint);
            if (codePoint == '\n' || codePoint == '\t') {
                return Key.of(codePoint == '\n' ? Key.Code.ENTER : Key.Code.TAB);
            }
            if (!Character.isISOControl(codePoint)) {
                return Key.of(codePoint);
            }
        }
        dropPasted();
        return null;
    }

    private void dropPasted() {
        pasted = "";
        pastedAt = 0;
    }

    /** Throws if the caller has gone. */
    public void checkOpen() {
        inbox.checkOpen();
    }

    public void unread(Event event) {
        unread.push(event);
    }

    public void sleep(long nanos) {
        inbox.sleep(deadline(nanos));
    }

    public boolean post(Message message) {
        return inbox.add(message);
    }

    /** Starts a timer, which repeats if it has a period, and returns what cancels it. */
    public Runnable schedule(long delay, long period, Message message) {
        Alarm alarm = new Alarm(message, period, deadline(delay));
        alarms.add(alarm);
        return () -> alarms.remove(alarm);
    }

    public void discardInput() {
        dropPasted();
        unread.removeIf(Inbox::isInput);
        inbox.discard(Inbox::isInput);
    }

    /** Drops what was meant for the last app. Keys typed ahead, and word of a shutdown, are for the next too. */
    void reset() {
        alarms.clear();
        unread.removeIf(Message.class::isInstance);
        inbox.discard(Message.class::isInstance);
        if (shutdown != null && !unread.contains(shutdown)) {
            unread(shutdown);
        }
    }
}
