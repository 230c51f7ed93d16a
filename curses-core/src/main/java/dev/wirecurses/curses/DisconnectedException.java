package dev.wirecurses.curses;

/**
 * Thrown by any read or refresh once the caller has gone. It ends the app as SIGHUP ends a C program: clean up in
 * {@code finally} blocks and let it pass.
 */
public final class DisconnectedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Creates the exception. */
    public DisconnectedException() {
        super("the caller has disconnected");
    }
}
