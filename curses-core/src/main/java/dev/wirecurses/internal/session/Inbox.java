package dev.wirecurses.internal.session;

import dev.wirecurses.curses.DisconnectedException;
import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Focus;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Message;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Paste;
import dev.wirecurses.curses.Resize;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The bounded queue of events from the loop and other threads to the app's. Input is never dropped, only held back. */
final class Inbox {
    static final int MAX_MESSAGES = 4096;
    /** A paste counts as one event for each so many characters, about the memory that a key takes. */
    private static final int PASTE_CHARACTERS_PER_EVENT = 16;

    private final Lock lock = new ReentrantLock();
    private final Condition ready = lock.newCondition();
    private final Queue<Event> events = new ArrayDeque<>(4);
    private final Clock clock;
    private final int maxInput;
    private final Runnable resumeInput;
    private int input;
    private int messages;
    private boolean holdingInput;
    /** However many resizes are waiting, one is queued, and it reads as the latest. */
    private @Nullable Resize latestSize;

    private volatile boolean closed;

    Inbox(Clock clock, int maxInput, Runnable resumeInput) {
        this.clock = clock;
        this.maxInput = maxInput;
        this.resumeInput = resumeInput;
    }

    /** Returns false if the app has ended, or for a message too many. */
    boolean add(Event event) {
        lock.lock();
        try {
            if (closed || (event instanceof Message && messages >= MAX_MESSAGES)) {
                return false;
            }
            if (!(event instanceof Resize) || latestSize == null) {
                events.add(event);
                count(event, 1);
            }
            if (event instanceof Resize size) {
                latestSize = size;
            }
            signal();
            return true;
        } finally {
            lock.unlock();
        }
    }

    /** Whether more input is welcome. After a no, {@code resumeInput} runs when it is again. */
    boolean hasRoom() {
        lock.lock();
        try {
            holdingInput = input >= maxInput;
            return !holdingInput;
        } finally {
            lock.unlock();
        }
    }

    /** The next event, or null once the deadline has passed. */
    @Nullable
    Event take(long deadline) {
        Event event;
        boolean resumes;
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
            } else if (event != null) {
                count(event, -1);
            }
            resumes = releasesInput();
        } finally {
            lock.unlock();
        }
        if (resumes) {
            resumeInput.run();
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

    void discard(Predicate<Event> unwanted) {
        boolean resumes;
        lock.lock();
        try {
            events.stream().filter(unwanted).forEach(event -> count(event, -1));
            events.removeIf(unwanted);
            resumes = releasesInput();
        } finally {
            lock.unlock();
        }
        if (resumes) {
            resumeInput.run();
        }
    }

    static boolean isInput(Event event) {
        return event instanceof Key || event instanceof Mouse || event instanceof Paste || event instanceof Focus;
    }

    /** Makes the app look at the clock again. */
    void wake() {
        lock.lock();
        try {
            signal();
        } finally {
            lock.unlock();
        }
    }

    void close() {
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

    private boolean releasesInput() {
        boolean releases = holdingInput && input <= maxInput / 2;
        holdingInput &= !releases;
        return releases;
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
