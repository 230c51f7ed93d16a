package dev.wirecurses.server.internal.admin;

import dev.wirecurses.widgets.Ui;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;

/** Runs an action soon after it is asked for, but no more often than an interval allows. Requests that pile up are one. */
final class Throttle {
    /** For screens that are watched or recorded. */
    static final Duration FRAME = Duration.ofMillis(33);

    private final Duration interval;
    private final BiConsumer<Duration, Runnable> after;
    private final Runnable action;
    private final AtomicBoolean pending = new AtomicBoolean();
    private volatile long dueAt = System.nanoTime();

    /** @param after runs a task after a delay, on the thread that the action belongs to */
    Throttle(Duration interval, BiConsumer<Duration, Runnable> after, Runnable action) {
        this.interval = interval;
        this.after = after;
        this.action = action;
    }

    /** For an action on an admin's thread. */
    static Throttle on(Ui ui, Duration interval, Runnable action) {
        return new Throttle(
                interval, (delay, task) -> ui.post(delay.isZero() ? task : () -> ui.after(delay, task)), action);
    }

    /** Any thread. It never waits. */
    void request() {
        if (!pending.getAndSet(true)) {
            after.accept(Duration.ofNanos(Math.max(0, dueAt - System.nanoTime())), this::run);
        }
    }

    private void run() {
        dueAt = System.nanoTime() + interval.toNanos();
        pending.set(false);
        action.run();
    }
}
