package dev.wirecurses.server;

/** Why {@link Accounts} did not do what was asked. The message is a sentence fit to show to the caller. */
public final class AccountException extends Exception {
    private static final long serialVersionUID = 1;

    /** The kinds of refusal. Later releases may add more. */
    public enum Reason {
        INVALID_NAME,
        NAME_TAKEN,
        INVALID_PASSWORD,
        /** The name or the password is wrong; which of them is not told. */
        WRONG_LOGIN,
        /** The caller's address has failed or signed up too often. */
        TOO_MANY_ATTEMPTS,
        NOT_LOGGED_IN,
        KEY_TAKEN,
        TOO_MANY_KEYS,
        /** The store failed or the server is busy, and a later try may work. */
        UNAVAILABLE,
        /** The account is disabled or banned, or whatever let its maker in has been taken away. */
        SHUT_OUT
    }

    private final Reason reason;

    /** Creates the exception. */
    public AccountException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    /** The kind of refusal. */
    public Reason reason() {
        return reason;
    }
}
