package dev.wirecurses.xopen;

/**
 * Thrown by a C-named read when the caller types Ctrl+C outside raw mode, and on the local terminal also by a refresh
 * or {@code napms}. It stands for SIGINT: catching it is having a handler, and left alone it ends the session quietly.
 */
public final class InterruptException extends RuntimeException {
    private static final long serialVersionUID = 1;

    InterruptException() {
        super("the caller typed Ctrl+C");
    }
}
