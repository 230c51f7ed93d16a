package dev.wirecurses.widgets;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How background work ended: with a result, with an error, or by being cancelled.
 *
 * <pre>{@code
 * Dialogs.progress(ui, "Reindex", index::rebuild)
 *         .ifDone(count -> status.text(count + " documents"))
 *         .ifFailed(error -> Dialogs.error(ui, error));
 * }</pre>
 *
 * @param <T> the type of the result
 */
public sealed interface Outcome<T extends @Nullable Object> {
    /**
     * The work returned.
     *
     * @param <T> the type of the result
     * @param result what it returned
     */
    record Done<T extends @Nullable Object>(T result) implements Outcome<T> {}

    /**
     * The work threw. That is in the log already.
     *
     * @param <T> the type that the result would have had
     * @param error what it threw
     */
    record Failed<T extends @Nullable Object>(Throwable error) implements Outcome<T> {}

    /**
     * The work was told to stop before it had ended.
     *
     * @param <T> the type that the result would have had
     */
    record Cancelled<T extends @Nullable Object>() implements Outcome<T> {}

    /** Runs an action now, if the work returned. */
    default Outcome<T> ifDone(Consumer<? super T> action) {
        if (this instanceof Done<T> done) {
            action.accept(done.result());
        }
        return this;
    }

    /** Runs an action now, if the work threw. */
    default Outcome<T> ifFailed(Consumer<? super Throwable> action) {
        if (this instanceof Failed<T> failed) {
            action.accept(failed.error());
        }
        return this;
    }

    /** Runs an action now, if the work was cancelled. */
    default Outcome<T> ifCancelled(Runnable action) {
        if (this instanceof Cancelled) {
            action.run();
        }
        return this;
    }
}
