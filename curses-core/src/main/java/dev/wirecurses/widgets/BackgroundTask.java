package dev.wirecurses.widgets;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Work on a thread of its own, from {@link Ui#background}. It is also a widget of one row that shows the work's
 * progress, and has a button to cancel it while it runs. Any thread may call {@link #cancel} and {@link #outcome}.
 *
 * @param <T> the type of the result
 */
public final class BackgroundTask<T extends @Nullable Object> implements Widget {
    /**
     * What runs in the background. It must leave widgets alone.
     *
     * @param <T> the type of the result
     */
    @FunctionalInterface
    public interface Work<T extends @Nullable Object> {
        /** Does the work. When that is cancelled, its thread is interrupted and {@link Progress#set} throws. */
        T run(Progress progress) throws Exception;
    }

    /** Cancelled work that ignores its interrupt counts, so that a caller cannot pile up threads. */
    static final int MOST_THREADS = 32;

    private final Ui ui;
    private final PageScope page;
    private final Consumer<? super Outcome<T>> then;
    private final Progress progress;
    private final Thread worker;
    private final AtomicReference<@Nullable Outcome<T>> outcome = new AtomicReference<>();
    private final Button cancelButton = new Button("Cancel", this::cancel);
    private final ProgressView view = new ProgressView(cancelButton);

    BackgroundTask(Ui ui, PageScope page, Work<T> work, Consumer<? super Outcome<T>> then) {
        requireNonNull(work, "work");
        this.ui = ui;
        this.page = page;
        this.then = requireNonNull(then, "then");
        progress = new Progress(this::redrawWhileRunning);
        worker = new Thread(() -> run(work), Thread.currentThread().getName() + " background");
        worker.setDaemon(true);
    }

    BackgroundTask<T> start() {
        if (!page.add(this)) {
            cancel();
        } else if (ui.workers.incrementAndGet() > MOST_THREADS) {
            refuse(new RejectedExecutionException(MOST_THREADS + " tasks are running already; wait for one to end"));
        } else {
            try {
                worker.start();
                watchSession();
            } catch (OutOfMemoryError noThread) {
                refuse(noThread);
            }
        }
        return this;
    }

    private void refuse(Throwable reason) {
        ui.workers.decrementAndGet();
        end(new Outcome.Failed<>(reason));
    }

    private void run(Work<T> work) {
        Outcome<T> result;
        try {
            result = new Outcome.Done<>(work.run(progress));
        } catch (Throwable e) {
            result = new Outcome.Failed<>(e);
        }
        ui.workers.decrementAndGet();
        end(result);
    }

    /** An app that is busy, or has a loop of its own, closes no page when its caller goes. */
    private void watchSession() {
        if (!ui.screen().isOpen()) {
            cancel();
        } else if (isRunning()) {
            CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS, Runnable::run)
                    .execute(this::watchSession);
        }
    }

    private void redrawWhileRunning() {
        if (isRunning()) {
            ui.redraw();
        }
    }

    /** The first outcome stands. Returns whether this was it. */
    private boolean end(Outcome<T> ending) {
        if (!outcome.compareAndSet(null, ending)) {
            return false;
        }
        if (ending instanceof Outcome.Failed<T> failed) {
            Failures.log("Background work failed", failed.error());
        }
        page.remove(this);
        if (!page.hasEnded()) {
            ui.events.deliver(() -> {
                if (!page.hasEnded()) {
                    then.accept(ending);
                }
            });
        }
        return true;
    }

    /** Tells the work to stop, unless it has ended. It does not wait, and what the work returns later is dropped. */
    public void cancel() {
        if (end(new Outcome.Cancelled<>())) {
            progress.cancel();
            worker.interrupt();
        }
    }

    /** Returns whether the work has neither ended nor been cancelled. */
    public boolean isRunning() {
        return outcome.get() == null;
    }

    /** Returns how the work ended, or nothing while it runs. */
    public Optional<Outcome<T>> outcome() {
        return Optional.ofNullable(outcome.get());
    }

    @Override
    public void draw(Canvas canvas) {
        view.draw(canvas, progress.takeForDrawing(), outcome.get());
    }

    @Override
    public int preferredRows(int columns) {
        return 1;
    }

    /** The same in several rows, for a dialog. */
    Widget inDialog() {
        return new Widget() {
            @Override
            public void draw(Canvas canvas) {
                view.drawStacked(canvas, progress.takeForDrawing());
            }

            @Override
            public int preferredRows(int columns) {
                return ProgressView.STACKED_ROWS;
            }

            @Override
            public int preferredColumns() {
                return ProgressView.STACKED_COLUMNS;
            }

            @Override
            public List<KeyHint> hints() {
                return List.of(new KeyHint(Keys.ESC, "cancel"));
            }
        };
    }
}
