package dev.wirecurses.server.internal.telnet;

import dev.wirecurses.server.Protocol;
import dev.wirecurses.server.internal.net.Connection;
import dev.wirecurses.server.internal.net.Transport;
import dev.wirecurses.server.internal.session.ServerContext;
import dev.wirecurses.server.internal.text.Wording;
import io.netty.buffer.ByteBuf;

/** Serves telnet. */
public record TelnetTransport(ServerContext server, boolean compression) implements Transport {
    @Override
    public Protocol protocol() {
        return Protocol.TELNET;
    }

    @Override
    public ByteBuf refusal(String line) {
        return Wording.line(line);
    }

    @Override
    public Connection.ProtocolHandler serve(Connection connection) {
        TelnetConnection telnet = new TelnetConnection(server, connection);
        telnet.begin(compression);
        return telnet;
    }
}
