package dev.wirecurses.server.internal.session;

import io.netty.buffer.ByteBuf;

/** What a session needs of its protocol. Every method is called on the connection's loop. */
public interface SessionChannel {
    /** Sends terminal output and releases it. Runs {@code written} once the socket has taken it all. One at a time. */
    void write(ByteBuf frame, Runnable written);

    /** What all finished writes have come to on the wire, with the protocol's compression and framing. */
    long wireBytes();

    /** Asks the client to answer when it has read this far, if the protocol can. Answers come in order. */
    boolean mark();

    /** So many bytes of input are no longer held, and the client may send more. */
    void inputTaken(int bytes);

    /** Ends the session after what was written. */
    void close(int status);

    /** Ends the session at once. */
    void abort();

    /** Has the client echo what is typed, or stop, where the protocol can say so. */
    default void localEcho(boolean on) {}
}
