package dev.wirecurses.widgets;

import dev.wirecurses.curses.Timer;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One page or dialog, from {@link Ui#page}, {@link Ui#dialog} or {@link Ui#current}. It closes that one and no other,
 * and the timers and the work that it starts end when it does.
 *
 * <pre>{@code
 * PageHandle details = ui.dialog("Queue", depth);
 * details.every(Duration.ofSeconds(1), () -> depth.text(queue.size() + " waiting"));
 * details.show();
 * }</pre>
 */
public final class PageHandle {
    private final Ui ui;
    private final Layer layer;

    PageHandle(Ui ui, Layer layer) {
        this.ui = ui;
        this.layer = layer;
    }

    /**
     * Shows it until it is closed. If it has been closed already, this returns at once.
     *
     * @return false if it ended by quitting
     * @throws IllegalStateException if it is on show
     */
    public boolean show() {
        return ui.run(layer);
    }

    /** Closes it, or does nothing if it has closed. Any thread may call this. What it opened stays until that closes. */
    public void close() {
        layer.close();
        Thread showing = layer.thread.get();
        if (showing != null && !showing.equals(Thread.currentThread())) {
            ui.post(() -> {});
        }
    }

    /** Returns whether it has been closed, by any means. Any thread may call this. */
    public boolean isClosed() {
        return layer.isClosed();
    }

    /**
     * Runs an action on the app's thread, unless this has closed by then. Any thread may call this.
     *
     * @return false if it has closed already, or as {@link Ui#post} says
     */
    public boolean post(Runnable action) {
        return !isClosed()
                && ui.post(() -> {
                    if (!isClosed()) {
                        action.run();
                    }
                });
    }

    /** Runs an action on the app's thread after a delay, unless this or the timer is closed first. */
    public Timer after(Duration delay, Runnable action) {
        return layer.scope.schedule(tick -> ui.after(delay, tick), action);
    }

    /** Runs an action on the app's thread at a steady rate, until this or the timer is closed. */
    public Timer every(Duration period, Runnable action) {
        return layer.scope.schedule(tick -> ui.every(period, tick), action);
    }

    /** Does as {@link Ui#background}, for work that ends with this page or dialog. */
    public <T extends @Nullable Object> BackgroundTask<T> background(
            BackgroundTask.Work<T> work, Consumer<? super Outcome<T>> then) {
        return new BackgroundTask<>(ui, layer.scope, work, then).start();
    }
}
