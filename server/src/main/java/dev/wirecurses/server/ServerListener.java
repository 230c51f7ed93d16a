package dev.wirecurses.server;

/**
 * Hears what the server does, for metrics or an audit trail. Calls come from many threads, the event loops among them,
 * so they must be quick and must not block. An exception from one is logged and goes no further.
 */
public interface ServerListener {
    /** How a caller got in. Later releases may add more. */
    enum Login {
        KEY,
        PASSWORD,
        GUEST
    }

    /** A caller got in, or logged in or signed up within an app. */
    default void loggedIn(Protocol protocol, Login how) {}

    /** A caller has a screen. On telnet, they may have yet to log in on it. */
    default void sessionOpened(Session session) {}

    /** The caller of a session has gone. */
    default void sessionClosed(Session session) {}

    /** Something was turned down. */
    default void refused(Protocol protocol, Refusal why) {}

    /** Terminal input arrived. The protocol's own bytes are not counted. */
    default void bytesReceived(Protocol protocol, int bytes) {}

    /** A frame of so many bytes was sent, after taking so long to work out and encode. */
    default void frameSent(Protocol protocol, int bytes, long renderNanos) {}

    /** A refresh got no frame of its own, because a later one overtook it. */
    default void frameSkipped(Protocol protocol) {}
}
