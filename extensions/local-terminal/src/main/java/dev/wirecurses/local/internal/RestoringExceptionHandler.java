package dev.wirecurses.local.internal;

import dev.wirecurses.curses.DisconnectedException;
import dev.wirecurses.xopen.InterruptException;

/** Restores the terminal before a stack trace is printed, which would otherwise vanish with the alternate screen. */
final class RestoringExceptionHandler implements Thread.UncaughtExceptionHandler {
    /** What a shell reports for a program that SIGINT has ended. */
    private static final int INTERRUPTED = 130;

    private final Thread.UncaughtExceptionHandler outer;

    private RestoringExceptionHandler(Thread.UncaughtExceptionHandler outer) {
        this.outer = outer;
    }

    /** It stays on the calling thread after the screen has closed, since that is often an exception's doing. */
    static void install() {
        Thread thread = Thread.currentThread();
        Thread.UncaughtExceptionHandler outer = thread.getUncaughtExceptionHandler();
        if (!(outer instanceof RestoringExceptionHandler)) {
            thread.setUncaughtExceptionHandler(new RestoringExceptionHandler(outer));
        }
    }

    @Override
    public void uncaughtException(Thread thread, Throwable failure) {
        TtyScreen screen = TtyScreen.ownedBy(thread);
        if (screen != null) {
            screen.close();
        }
        if (failure instanceof InterruptException) {
            System.exit(INTERRUPTED);
        } else if (!(failure instanceof DisconnectedException)) {
            outer.uncaughtException(thread, failure);
        }
    }
}
