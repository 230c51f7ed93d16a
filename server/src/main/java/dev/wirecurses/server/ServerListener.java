package dev.wirecurses.server;

import java.util.function.LongSupplier;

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

    /**
     * The server is starting, and lets its callers hold so many bytes in all.
     *
     * @param used tells any thread how many of them are held or set aside at that moment
     */
    default void memoryBudgeted(long bytes, LongSupplier used) {}

    /** A caller got in, or logged in or signed up within an app. */
    default void loggedIn(Protocol protocol, Login how) {}

    /** A caller has a screen. On telnet, they may have yet to log in on it. It is called again for each resume. */
    default void sessionOpened(Session session) {}

    /** The caller of a session has gone. If its app {@linkplain App#isResumable lives on}, they may come back. */
    default void sessionClosed(Session session) {}

    /** A caller has come back to a session. This follows {@link #sessionOpened}. */
    default void sessionResumed(Session session) {}

    /** A caller is about to run a command. Commands have no screen, so {@link #sessionOpened} is not called for them. */
    default void commandStarted(Invocation call) {}

    /** A command has returned, and its caller has been sent this exit status or has gone. */
    default void commandEnded(Invocation call, int status) {}

    /** So many bytes of a command's output or errors were sent. */
    default void commandOutput(int bytes) {}

    /** The number of sessions that are kept without a caller has changed. */
    default void droppedSessions(int count) {}

    /** Something was turned down. */
    default void refused(Protocol protocol, Refusal why) {}

    /** Input for a screen or a command arrived. The protocol's own bytes are not counted. */
    default void bytesReceived(Protocol protocol, int bytes) {}

    /** A frame of so many bytes was sent, after taking so long to work out and encode. */
    default void frameSent(Protocol protocol, int bytes, long renderNanos) {}

    /** A refresh got no frame of its own, because a later one overtook it. */
    default void frameSkipped(Protocol protocol) {}
}
