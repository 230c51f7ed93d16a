package dev.wirecurses.server;

/** Ends a command with a message for the caller's standard error. It is not a fault, and is not logged as one. */
public final class CommandException extends RuntimeException {
    /** The usual status for arguments that make no sense. */
    public static final int USAGE = 2;

    private static final long serialVersionUID = 1;

    private final int status;

    /** Ends the command with the status 1. */
    public CommandException(String message) {
        this(message, 1);
    }

    /** Ends the command with a status from 1 to 254. */
    public CommandException(String message, int status) {
        super(message);
        if (status < 1 || status > 254) {
            throw new IllegalArgumentException("the status of a failure is from 1 to 254, not " + status);
        }
        this.status = status;
    }

    /** The exit status. */
    public int status() {
        return status;
    }
}
