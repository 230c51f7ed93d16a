package dev.wirecurses.internal.screen;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Focus;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Message;
import dev.wirecurses.curses.Paste;
import dev.wirecurses.curses.Resize;
import dev.wirecurses.curses.Shutdown;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The app's side of reading: what it pushed back, what earlier reads passed over, then the queue and its timers. Timers
 * need no thread of their own.
 */
public final class EventReader {
    public static final long FOREVER = Long.MAX_VALUE;
    /** What a read for keys wants. */
    public static final Predicate<Event> TYPING = event -> event instanceof Key || event instanceof Paste;
    /** Virtual threads are not preempted, so an app that is never short of events must give way by itself. */
    private static final int READS_PER_YIELD = 64;

    private static final class PendingTimer {
        final Message message;
        final long period;
        long due;

        PendingTimer(Message message, long period, long due) {
            this.message = message;
            this.period = period;
            this.due = due;
        }
    }

    private final EventQueue queue;
    private final Clock clock;
    private final UnaryOperator<Event> arrival;
    private final Supplier<Resize> size;
    private final KeptEvents kept;
    private final Deque<Event> unread = new ArrayDeque<>(0);
    private final PriorityQueue<PendingTimer> timers =
            new PriorityQueue<>(1, Comparator.comparingLong(timer -> timer.due));
    private boolean rangLast;
    /** Whether the last key that was read was text. */
    private boolean midLine;

    private int reads;
    private String pasted = "";
    private int pastedAt;
    private @Nullable Shutdown shutdown;

    /** {@code arrival} sees each event from the queue before the app does. */
    EventReader(EventQueue queue, Clock clock, UnaryOperator<Event> arrival, Supplier<Resize> size) {
        this.queue = queue;
        this.clock = clock;
        this.arrival = arrival;
        this.size = size;
        kept = new KeptEvents(queue);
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

    /**
     * The next event of the kinds wanted, which include keys, or null after the deadline. The others are kept for a
     * later read. A resize takes effect even so, and then {@code resized} runs.
     */
    @SuppressWarnings("ThreadPriorityCheck") // see READS_PER_YIELD
    public @Nullable Event nextBy(long deadline, Predicate<Event> wanted, Runnable resized) {
        while (true) {
            queue.checkOpen();
            if (++reads % READS_PER_YIELD == 0) {
                Thread.yield();
            }
            // A timer that is not wanted stays as it is, so it wakes nobody and can still be closed.
            PendingTimer timer = timers.isEmpty() || !wanted.test(timers.element().message) ? null : timers.element();
            Event event = nextWaiting(wanted, timer);
            if (event == null) {
                event = nextArriving(deadline, wanted, timer);
            }
            if (event == null || wanted.test(event)) {
                midLine = event instanceof Key key ? key.isText() : midLine;
                return event;
            }
            kept.add(event, clock.nanos());
            if (event instanceof Resize) {
                resized.run();
            }
        }
    }

    private @Nullable Event nextWaiting(Predicate<Event> wanted, @Nullable PendingTimer timer) {
        if (!unread.isEmpty()) {
            keepUnwanted(wanted);
        }
        if (!unread.isEmpty()) {
            return unread.pop();
        }
        KeptEvents.Entry first = kept.first(wanted);
        if (first == null) {
            return nextPasted();
        }
        if (timer != null && timer.due <= first.time()) {
            return ring(timers.remove());
        }
        kept.remove(first);
        return first.event() instanceof Resize ? size.get() : first.event();
    }

    /** Passes over what was pushed back, as far as the first event that is wanted. */
    private void keepUnwanted(Predicate<Event> wanted) {
        Deque<Event> passed = new ArrayDeque<>(0);
        while (!unread.isEmpty() && !wanted.test(unread.element())) {
            passed.push(unread.pop());
        }
        passed.forEach(kept::push);
    }

    private @Nullable Event nextArriving(long deadline, Predicate<Event> wanted, @Nullable PendingTimer timer) {
        // When both are ready, timers and the queue take turns, so that neither starves the other.
        if (timer == null || rangLast || timer.due > clock.nanos()) {
            Event event = queue.take(timer == null ? deadline : Math.min(deadline, timer.due), wanted);
            if (event != null) {
                rangLast = false;
                if (event instanceof Shutdown notice) {
                    shutdown = notice;
                }
                return arrival.apply(event);
            }
        }
        return timer != null && timer.due <= clock.nanos() ? ring(timers.remove()) : null;
    }

    private Message ring(PendingTimer timer) {
        rangLast = true;
        if (timer.period > 0) {
            timer.due = deadline(timer.period - (clock.nanos() - timer.due) % timer.period);
            timers.add(timer);
        }
        return timer.message;
    }

    /** Waits for a key, typing out pastes and keeping the rest. */
    public Key nextKey(Runnable resized) {
        while (true) {
            Event event = nextBy(Clock.NEVER, TYPING, resized);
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
        queue.checkOpen();
    }

    public boolean hasInput() {
        return pastedAt < pasted.length() || unread.stream().anyMatch(EventQueue::isInput) || queue.hasInput();
    }

    public void unread(Event event) {
        unread.push(event);
    }

    public void sleep(long nanos) {
        queue.sleep(deadline(nanos));
    }

    public boolean post(Message message) {
        return queue.add(message);
    }

    /** Starts a timer, which repeats if it has a period, and returns what cancels it. */
    public Runnable schedule(long delay, long period, Message message) {
        PendingTimer timer = new PendingTimer(message, period, deadline(delay));
        timers.add(timer);
        return () -> timers.remove(timer);
    }

    public void discardInput() {
        dropPasted();
        // A change of focus is not typed ahead, and nothing would tell the app of it again.
        Predicate<Event> typedAhead = event -> EventQueue.isInput(event) && !(event instanceof Focus);
        unread.removeIf(typedAhead);
        kept.discard(typedAhead);
        queue.discard(typedAhead);
    }

    /** For a client that sends whole lines: the rest of a line that the last app began to read was meant for that app. */
    void discardRestOfLine() {
        while (midLine && hasInput()) {
            if (nextBy(deadline(0), TYPING, () -> {}) == null) {
                return;
            }
        }
    }

    /** Drops what was meant for the last app. Keys typed ahead, and word of a shutdown, are for the next too. */
    void reset() {
        timers.clear();
        KeptEvents.Entry notice = kept.first(Shutdown.class::isInstance);
        if (notice != null) {
            shutdown = (Shutdown) notice.event();
        }
        kept.clear();
        unread.removeIf(Message.class::isInstance);
        queue.discard(Message.class::isInstance);
        if (shutdown != null && !unread.contains(shutdown)) {
            unread(shutdown);
        }
    }
}
