package dev.wirecurses.server;

import java.util.Set;

/**
 * The server's accounts as an app uses them, with the same hashing and the same limits on failed logins as at the door.
 * Call it from the session's own thread: the methods block. Later releases may add methods.
 */
public interface Accounts {
    /** Whether nobody has this name and it is not reserved, so that a form can say so early. */
    boolean isAvailable(Session session, String name);

    /**
     * Makes an account, whose only role is the name of this app, and logs the session in to it. The password needs at
     * least 8 characters.
     */
    void signUp(Session session, String name, String password) throws AccountException;

    /** Logs the session in. A wrong password counts towards a ban of the caller's address. */
    void logIn(Session session, String name, String password) throws AccountException;

    /** Changes the password of the session's account. */
    void changePassword(Session session, String current, String replacement) throws AccountException;

    /** The keys linked to the session's account. */
    Set<SshKey> keys(Session session);

    /**
     * Lets a key log in to the session's account by itself. A key that another account has is refused, and so is one
     * from the operator's key files unless it is the session's own {@link Session#key}.
     */
    void linkKey(Session session, SshKey key) throws AccountException;

    /** Takes a key off the session's account, if it is there. */
    void unlinkKey(Session session, SshKey key) throws AccountException;
}
