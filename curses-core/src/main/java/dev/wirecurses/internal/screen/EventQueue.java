package dev.wirecurses.internal.screen;

import dev.wirecurses.curses.DisconnectedException;
import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Focus;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Message;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Paste;
import dev.wirecurses.curses.Resize;
import dev.wirecurses.curses.TerminalChange;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The bounded queue of events from the loop and other threads to the app's. Input is never dropped, only held back. */
public final class EventQueue {
    static final int MAX_MESSAGES = 4096;
    /** A paste counts as one event for each so many characters, about the memory that a key takes. */
    private static final int PASTE_CHARACTERS_PER_EVENT = 16;

    private final Lock lock = new ReentrantLock();
    private final Condition ready = lock.newCondition();
    private final Queue<Event> events = new ArrayDeque<>(4);
    private final Clock clock;
    private @Nullable Source source;
    private int input;
    private int messages;
    /** However many resizes are waiting, one is queued, and it reads as the latest. So too for terminals. */
    private @Nullable Resize latestSize;

    private @Nullable TerminalChange latestTerminal;
    private volatile boolean closed;

    /** One attachment's way into the queue. What comes through it once it is closed or replaced is ignored. */
    public final class Source {
        private final int maxInput;
        private final Runnable resumeInput;
        private boolean holdingInput;

        private Source(int maxInput, Runnable resumeInput) {
            this.maxInput = maxInput;
            this.resumeInput = resumeInput;
        }

        public void add(Event event) {
            lock.lock();
            try {
                if (source == this) {
                    EventQueue.this.add(event);
                }
            } finally {
                lock.unlock();
            }
        }

        /** Adds events at one stroke, so that an app which reads the first finds the rest waiting. */
        public void addAll(List<Event> together) {
            lock.lock();
            try {
                together.forEach(this::add);
            } finally {
                lock.unlock();
            }
        }

        /** Whether more input is welcome. After a no, {@code resumeInput} runs when it is again. */
        public boolean hasRoom() {
            lock.lock();
            try {
                holdingInput = source == this && input >= maxInput;
                return !holdingInput;
            } finally {
                lock.unlock();
            }
        }

        public void close() {
            lock.lock();
            try {
                if (source == this) {
                    source = null;
                }
            } finally {
                lock.unlock();
            }
        }
    }

    EventQueue(Clock clock) {
        this.clock = clock;
    }

    /** Makes a new source the only one. The events that an earlier one has delivered stay. */
    public Source openSource(int maxInput, Runnable resumeInput) {
        lock.lock();
        try {
            Source opened = new Source(maxInput, resumeInput);
            source = opened;
            return opened;
        } finally {
            lock.unlock();
        }
    }

    /** Returns false if the app has ended, or for a message too many. */
    public boolean add(Event event) {
        lock.lock();
        try {
            if (closed || (event instanceof Message && messages >= MAX_MESSAGES)) {
                return false;
            }
            boolean waiting = false;
            if (event instanceof Resize size) {
                waiting = latestSize != null;
                latestSize = size;
            } else if (event instanceof TerminalChange change) {
                waiting = latestTerminal != null;
                latestTerminal = change;
            }
            if (!waiting) {
                events.add(event);
                count(event, 1);
            }
            signal();
            return true;
        } finally {
            lock.unlock();
        }
    }

    boolean hasInput() {
        lock.lock();
        try {
            return input > 0;
        } finally {
            lock.unlock();
        }
    }

    /** Counts towards the limit, or stops counting, messages that wait outside the queue. */
    void countMessages(int change) {
        lock.lock();
        try {
            messages += change;
        } finally {
            lock.unlock();
        }
    }

    /** The next event, or null once the deadline has passed. A message that is not wanted still counts as waiting. */
    @Nullable
    Event take(long deadline, Predicate<Event> wanted) {
        Event event;
        Source resumed;
        lock.lock();
        try {
            while (!closed && events.isEmpty() && clock.nanos() < deadline) {
                await(deadline);
            }
            checkOpen();
            event = events.poll();
            if (event instanceof Resize) {
                event = latestSize;
                latestSize = null;
            } else if (event instanceof TerminalChange) {
                event = latestTerminal;
                latestTerminal = null;
            } else if (event != null && (!(event instanceof Message) || wanted.test(event))) {
                count(event, -1);
            }
            resumed = releaseInput();
        } finally {
            lock.unlock();
        }
        if (resumed != null) {
            resumed.resumeInput.run();
        }
        return event;
    }

    void sleep(long deadline) {
        lock.lock();
        try {
            while (!closed && clock.nanos() < deadline) {
                await(deadline);
            }
            checkOpen();
        } finally {
            lock.unlock();
        }
    }

    /** Sleeps until the deadline, unless a key that is wanted is queued or comes. That one is taken out of its turn. */
    public @Nullable Key takeKey(long deadline, Predicate<Key> wanted) {
        Key key;
        Source resumed;
        lock.lock();
        try {
            key = removeKey(wanted);
            while (key == null && !closed && clock.nanos() < deadline) {
                await(deadline);
                key = removeKey(wanted);
            }
            checkOpen();
            resumed = releaseInput();
        } finally {
            lock.unlock();
        }
        if (resumed != null) {
            resumed.resumeInput.run();
        }
        return key;
    }

    private @Nullable Key removeKey(Predicate<Key> wanted) {
        for (Iterator<Event> waiting = events.iterator(); input > 0 && waiting.hasNext(); ) {
            if (waiting.next() instanceof Key key && wanted.test(key)) {
                waiting.remove();
                count(key, -1);
                return key;
            }
        }
        return null;
    }

    void discard(Predicate<Event> unwanted) {
        Source resumed;
        lock.lock();
        try {
            events.stream().filter(unwanted).forEach(event -> count(event, -1));
            events.removeIf(unwanted);
            resumed = releaseInput();
        } finally {
            lock.unlock();
        }
        if (resumed != null) {
            resumed.resumeInput.run();
        }
    }

    static boolean isInput(Event event) {
        return event instanceof Key || event instanceof Mouse || event instanceof Paste || event instanceof Focus;
    }

    /** Makes the app look at the clock again. */
    public void wake() {
        lock.lock();
        try {
            signal();
        } finally {
            lock.unlock();
        }
    }

    public void close() {
        lock.lock();
        try {
            closed = true;
            events.clear();
            input = 0;
            signal();
        } finally {
            lock.unlock();
        }
    }

    public boolean isClosed() {
        return closed;
    }

    void checkOpen() {
        if (closed) {
            throw new DisconnectedException();
        }
    }

    private void count(Event event, int sign) {
        if (event instanceof Message) {
            messages += sign;
        } else if (event instanceof Paste paste) {
            input += sign * (1 + paste.text().length() / PASTE_CHARACTERS_PER_EVENT);
        } else if (isInput(event)) {
            input += sign;
        }
    }

    /** The source, if it has been holding input back and need not any more. */
    private @Nullable Source releaseInput() {
        if (source == null || !source.holdingInput || input > source.maxInput / 2) {
            return null;
        }
        source.holdingInput = false;
        return source;
    }

    private void signal() {
        clock.waking();
        ready.signal();
    }

    private void await(long deadline) {
        try {
            clock.await(ready, deadline);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new DisconnectedException();
        }
    }
}
