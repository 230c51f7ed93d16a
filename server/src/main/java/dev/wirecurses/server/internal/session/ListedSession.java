package dev.wirecurses.server.internal.session;

import dev.wirecurses.server.Caller;
import dev.wirecurses.server.Protocol;
import dev.wirecurses.server.Refusal;
import dev.wirecurses.server.internal.access.Identity;
import java.time.Instant;

/** A screen or a command, as the server and its console see it. Any thread may use it. */
public interface ListedSession extends Caller {
    Identity identity();

    Protocol protocol();

    /** The name of the app or command that is running. */
    String app();

    /** The terminal's name, or "" if there is none. */
    String term();

    Instant openedAt();

    Traffic traffic();

    /** Whether the caller is there or may come back. */
    boolean isOpen();

    /** Whether it is kept without a caller. */
    boolean isDropped();

    /** Ends it for good, with a last line for the caller if they are there. */
    void disconnect(String lastLine);

    /** The same, and reports the refusal. */
    void refuse(Refusal why);

    /** Ends it if its caller may no longer be in. */
    void endIfShutOut();

    /** Interrupts its thread. */
    void interrupt();

    /** Waits for it to finish, until a nanoTime. Code that stops the server does not wait for itself. */
    boolean awaitEnd(long deadline) throws InterruptedException;
}
