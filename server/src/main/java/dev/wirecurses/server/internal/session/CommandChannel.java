package dev.wirecurses.server.internal.session;

import io.netty.buffer.ByteBuf;

/** What a command needs of its protocol, beyond what a screen does. */
public interface CommandChannel extends SessionChannel {
    /** Whether the caller asked for a terminal, and was granted one. */
    boolean hasTerminal();

    /** As {@link #write}, but to standard error. Only one write of either kind is under way at a time. */
    void writeError(ByteBuf bytes, Runnable written);

    /** Tells the client that no more input will be read, if it understands that. */
    void declineInput();

    /** From now on the channel leads to this command. */
    void handOver(ChannelEndpoint command);
}
