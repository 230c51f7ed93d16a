package dev.wirecurses.widgets;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * How background work says how far it has got. Any thread may use it, as often as it likes: a report only stores its
 * figures, and the latest are drawn ten times a second at most.
 */
public final class Progress {
    private static final long FRAME_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    /** A fraction below 0 is not known, and a total of 0 was not given. */
    record Report(double fraction, long done, long total, String text) {}

    private final Runnable redraw;
    private volatile boolean cancelled;
    private double fraction = -1;
    private long done;
    private long total;
    private String text = "";
    /** Whether a report waits to be drawn. That stays so while the work is out of sight, which thus wakes nobody. */
    private boolean drawingDue = true;

    private boolean waking;
    private long drawnAt;

    Progress(Runnable redraw) {
        this.redraw = redraw;
    }

    /**
     * Reports the part done, from 0 to 1, which shows as a percentage.
     *
     * @throws CancellationException if the work has been cancelled, so that a loop which reports needs no other check
     */
    public void set(double fraction) {
        set(Ranges.fraction(fraction), 0, 0);
    }

    /**
     * Reports a count, which shows as "3 of 8".
     *
     * @throws CancellationException if the work has been cancelled, so that a loop which reports needs no other check
     */
    public void set(long done, long total) {
        set(total > 0 ? Ranges.fraction((double) done / total) : -1, done, Math.max(0, total));
    }

    private synchronized void set(double newFraction, long newDone, long newTotal) {
        if (cancelled) {
            throw new CancellationException("the work was cancelled");
        }
        fraction = newFraction;
        done = newDone;
        total = newTotal;
        askForDrawing();
    }

    /** Says what the work is doing now, in one line. */
    public synchronized void text(String text) {
        this.text = requireNonNull(text, "text");
        askForDrawing();
    }

    /** Returns whether the work should stop: it was cancelled, its page has closed, or the caller has gone. */
    public boolean isCancelled() {
        return cancelled;
    }

    void cancel() {
        cancelled = true;
    }

    /** The pause is in real time, like the work, so a test sees progress without moving the app's clock. */
    private void askForDrawing() {
        if (!drawingDue && !waking) {
            waking = true;
            long wait = drawnAt + FRAME_NANOS - System.nanoTime();
            CompletableFuture.delayedExecutor(wait, TimeUnit.NANOSECONDS, Runnable::run)
                    .execute(this::wake);
        }
        drawingDue = true;
    }

    private synchronized void wake() {
        waking = false;
        if (drawingDue) {
            redraw.run();
        }
    }

    synchronized Report takeForDrawing() {
        if (drawingDue) {
            drawingDue = false;
            drawnAt = System.nanoTime();
        }
        return new Report(fraction, done, total, text);
    }
}
