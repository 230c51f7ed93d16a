package dev.wirecurses.server.internal.session;

import io.netty.buffer.ByteBuf;
import org.jspecify.annotations.Nullable;

/** What a {@link SessionChannel} leads to: a screen or a command. Every method is called on the connection's loop. */
public interface ChannelEndpoint {
    /** Takes the caller's input. The buffer is only lent. */
    void input(ByteBuf bytes);

    /** The caller will send no more. */
    default void inputEnded() {}

    /** The memory that the client has caused here, and that no lease of the endpoint's own covers. */
    long heldBytes();

    /** Writes a last line if there is one, and closes. Only the first call counts. */
    void end(@Nullable String lastLine, int status);

    /** The protocol has closed the channel, or lost it. */
    void closed();
}
