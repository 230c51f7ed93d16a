package dev.wirecurses.server;

import org.jspecify.annotations.Nullable;

/** The server could not start. The message is one line for the operator, with the cause and the way out. */
public final class ServerException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Creates the exception. */
    public ServerException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
