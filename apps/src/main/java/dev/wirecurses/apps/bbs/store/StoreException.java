package dev.wirecurses.apps.bbs.store;

import org.jspecify.annotations.Nullable;

/** Why the store did not do what was asked. Unchecked, since it passes through widgets' actions. */
public abstract sealed class StoreException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private StoreException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** The request is not allowed, and nothing changed. The message is for whoever made it. */
    public static final class Refused extends StoreException {
        private static final long serialVersionUID = 1;

        public Refused(String message) {
            super(message, null);
        }
    }

    /** The database failed; a write may have happened or not. The message is for the operator, never for callers. */
    public static final class Failed extends StoreException {
        private static final long serialVersionUID = 1;

        Failed(String message, @Nullable Throwable cause) {
            super(message, cause);
        }
    }
}
