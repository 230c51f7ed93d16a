package dev.wirecurses.widgets;

import dev.wirecurses.curses.DisconnectedException;
import dev.wirecurses.curses.Text;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a {@link Ui} does when the app's actions or widgets throw. With no handler, it lets that pass. */
final class Failures {
    private static final int LONGEST_DESCRIPTION = 500;

    @Nullable
    Consumer<? super RuntimeException> handler;

    private boolean handling;
    private boolean loggedMeanwhile;
    /** What the handler itself threw, on its way out through every page that is open. */
    private @Nullable RuntimeException escaping;

    /** Failures in drawing wait until it is over, since the handler may open a dialog. */
    private final Queue<RuntimeException> unreported = new ArrayDeque<>(0);

    static void log(String what, Throwable error) {
        System.getLogger(Ui.class.getName()).log(System.Logger.Level.WARNING, what, error);
    }

    /** The message, or the kind of error if it has none. */
    static String describe(Throwable error) {
        String message = error.getMessage();
        return message == null || message.isBlank()
                ? error.getClass().getSimpleName()
                : Text.truncate(message.strip(), LONGEST_DESCRIPTION, "...");
    }

    /** Runs the handler, or throws the error again if it is not for that. */
    void report(RuntimeException error) {
        Consumer<? super RuntimeException> action = handlerFor(error);
        if (handling) {
            // A timer that fails at each tick must neither stack up dialogs nor fill the log behind one.
            if (!loggedMeanwhile) {
                log("An action failed while an earlier failure was being shown", error);
            }
            loggedMeanwhile = true;
            return;
        }
        log("An action or a widget failed", error);
        handling = true;
        try {
            action.accept(error);
        } catch (RuntimeException e) {
            escaping = e;
            throw e;
        } finally {
            handling = false;
            loggedMeanwhile = false;
        }
    }

    /** A page that keeps failing to draw is reported once for each kind of error, or the caller could never leave it. */
    void reportAfterDrawing(Layer layer, RuntimeException error) {
        handlerFor(error);
        if (layer.failures.add(error.getClass())) {
            unreported.add(error);
        }
    }

    /** Returns whether there was any. */
    boolean reportFromDrawing() {
        RuntimeException error = unreported.poll();
        if (error != null) {
            report(error);
        }
        return error != null;
    }

    private Consumer<? super RuntimeException> handlerFor(RuntimeException error) {
        if (handler == null || error instanceof DisconnectedException || error.equals(escaping)) {
            throw error;
        }
        return handler;
    }
}
