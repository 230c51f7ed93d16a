package dev.wirecurses.server.internal.session;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.TimeUnit;

/**
 * Decides how much output may be on its way to a client, so that a slow link never builds a backlog. Buffers on the way
 * hide one from the socket, so this goes by the client's answers to marks sent between frames.
 *
 * <p>An answer gives a rate: the bytes that were on their way when the mark left, over the time it took. The window is
 * what that rate carries in the shortest round trip seen plus a small allowance for queueing. On a slow link that
 * settles at the allowance. On a fast one answers come as quickly as ever, however far away, and the window keeps growing.
 *
 * <p>It knows no socket or clock. Bytes are those on the wire, after any compression. Times are nanoTime.
 */
final class Pacer {
    private static final long QUEUEING_NANOS = TimeUnit.MILLISECONDS.toNanos(300);
    private static final long FIRST_ANSWER_NANOS = TimeUnit.MILLISECONDS.toNanos(700);
    private static final long ANSWER_NANOS = TimeUnit.SECONDS.toNanos(3);
    private static final long MAX_ANSWER_NANOS = TimeUnit.SECONDS.toNanos(30);
    /** A byte's time on a 9,600 bit/s line. */
    private static final long SLOW_BYTE_NANOS = TimeUnit.MILLISECONDS.toNanos(1);

    private static final int MARK_EVERY_BYTES = 768;
    private static final int MARKS_PER_WINDOW = 8;
    private static final int MIN_WINDOW = 2 * MARK_EVERY_BYTES;
    private static final int FIRST_WINDOW = 4096;
    private static final int MAX_WINDOW = 4 << 20;
    /** Some clients answer a repeated request only the first time, so it takes two to know. */
    static final int OPENING_MARKS = 2;

    private record Mark(long position, long inFlight, long sentAt) {}

    private final Queue<Mark> marks = new ArrayDeque<>(OPENING_MARKS);
    private long sent;
    private long marked;
    private long confirmed;
    private long window = FIRST_WINDOW;
    private long shortestTrip = Long.MAX_VALUE;
    private long lastAnswerAt;
    private int openingAnswersDue = OPENING_MARKS;
    private boolean unanswered;

    void sent(int bytes) {
        sent += bytes;
    }

    /** Whether a mark should follow what was just sent. Nothing waits unless one is out. */
    boolean wantsMark() {
        long unmarked = sent - marked;
        return !unanswered
                && unmarked >= MARK_EVERY_BYTES
                && (unmarked >= window / MARKS_PER_WINDOW || marks.isEmpty());
    }

    void markSent(long now) {
        if (marks.isEmpty()) {
            lastAnswerAt = now;
        }
        marks.add(new Mark(sent, sent - confirmed, now));
        marked = sent;
    }

    void markAnswered(long now) {
        Mark mark = marks.poll();
        if (mark == null) {
            return;
        }
        long trip = Math.max(1, now - mark.sentAt());
        shortestTrip = Math.min(shortestTrip, trip);
        long carried = (long) ((double) mark.inFlight() * (shortestTrip + QUEUEING_NANOS) / trip);
        boolean queued = trip > shortestTrip + QUEUEING_NANOS;
        // A quick answer to a small burst proves little, so the window at most doubles on what was really sent.
        window = queued ? Math.min(window, carried) : Math.max(window, Math.min(carried, 2 * mark.inFlight()));
        window = Math.max(MIN_WINDOW, Math.min(window, MAX_WINDOW));
        confirmed = mark.position();
        lastAnswerAt = now;
        openingAnswersDue = Math.max(0, openingAnswersDue - 1);
        unanswered &= !marks.isEmpty();
    }

    /**
     * How long the next frame should wait for an answer, or 0 if it may go now. A client that lets that time pass is
     * paced by its socket alone, until it has answered every mark.
     */
    long holdNanos(long now) {
        if (unanswered || marks.isEmpty() || sent - confirmed < window) {
            return 0;
        }
        long patience = openingAnswersDue > 0
                ? FIRST_ANSWER_NANOS
                : Math.min(MAX_ANSWER_NANOS, ANSWER_NANOS + (sent - confirmed) * SLOW_BYTE_NANOS);
        long left = lastAnswerAt + patience - now;
        unanswered = left <= 0;
        return Math.max(0, left);
    }
}
