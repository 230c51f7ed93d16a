package dev.wirecurses.programs;

import org.jspecify.annotations.Nullable;

/** A program was not started. The message is fit for the caller; what only the operator should see is in the log. */
public final class ProgramException extends Exception {
    private static final long serialVersionUID = 1;

    ProgramException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
