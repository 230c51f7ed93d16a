package dev.wirecurses.server;

import java.util.Set;

/**
 * The server's accounts as an app uses them, with the same hashing and the same limits on failed logins as when connecting.
 * Call it from the session's own thread: the methods block. Later releases may add methods.
 */
public interface Accounts {
    /** Whether nobody has this name and it is not reserved, so that a form can say so early. */
    boolean isAvailable(Session session, String name);

    /**
     * Makes an account, whose only role is the name of this app, and logs the session in to it. The password needs at
     * least 8 characters. With guests off, the account works only while whatever let this caller in still does, unless
     * the operator approves it.
     */
    void signUp(Session session, String name, String password) throws AccountException;

    /** Logs the session in. A wrong password counts towards a ban of the caller's address. */
    void logIn(Session session, String name, String password) throws AccountException;

    /** Changes the password of the session's account. */
    void changePassword(Session session, String current, String replacement) throws AccountException;

    /** The keys linked to the session's account. */
    Set<SshKey> keys(Session session);

    /**
     * Lets a key log in to the session's account with no password.
     *
     * <p>The session's own {@link Session#key} is proved, and opens the account under any name but another account's.
     * Any other key could have been copied from anywhere, so it opens the account only for a caller who asks for it by
     * name, and that login proves it. Such a key is refused if the operator lists it, in a key file or under an account.
     */
    void linkKey(Session session, SshKey key) throws AccountException;

    /** Whether a key is linked to the session's account and opens it without the account's name being given. */
    default boolean isProved(Session session, SshKey key) {
        return keys(session).contains(key);
    }

    /** Takes a key off the session's account, if it is there. */
    void unlinkKey(Session session, SshKey key) throws AccountException;
}
