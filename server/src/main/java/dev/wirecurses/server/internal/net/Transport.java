package dev.wirecurses.server.internal.net;

import dev.wirecurses.server.Protocol;
import io.netty.buffer.ByteBuf;

/** A protocol, as the acceptor sees it. */
public interface Transport {
    Protocol protocol();

    /** What to send in place of a greeting, so that this protocol's clients show the line. */
    ByteBuf refusal(String line);

    /** Takes over a connection that was let in. */
    Connection.ProtocolHandler serve(Connection connection);
}
