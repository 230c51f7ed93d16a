package dev.wirecurses.server.internal.ssh;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.wirecurses.server.Limit;
import dev.wirecurses.server.Protocol;
import dev.wirecurses.server.internal.net.Connection;
import dev.wirecurses.server.internal.net.Transport;
import dev.wirecurses.server.internal.session.ServerContext;
import dev.wirecurses.server.internal.text.Wording;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.security.KeyPair;
import java.time.Duration;
import java.util.List;
import org.apache.sshd.common.SshConstants;
import org.apache.sshd.common.channel.ChannelFactory;
import org.apache.sshd.common.channel.RequestHandler;
import org.apache.sshd.common.keyprovider.KeyPairProvider;
import org.apache.sshd.common.session.helpers.AbstractSession;
import org.apache.sshd.core.CoreModuleProperties;
import org.apache.sshd.server.ServerBuilder;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.auth.pubkey.RejectAllPublickeyAuthenticator;
import org.apache.sshd.server.global.NoMoreSessionsHandler;

/** Serves SSH. MINA's server object is only a holder of settings here: it is never started, and has no threads. */
public final class SshTransport implements Transport {
    private static final String VERSION = "wirecurses";
    /** What a client may send before the app has read it. */
    private static final long INPUT_WINDOW_BYTES = 32 * 1024;

    private static final long INPUT_PACKET_BYTES = 16 * 1024;
    private static final int MAX_CLOSING_CHANNELS = 64;
    private static final int BLOCK_BYTES = 8;

    private final ServerContext server;
    private final boolean compression;
    private final SshServer settings = ServerBuilder.builder()
            .publickeyAuthenticator(RejectAllPublickeyAuthenticator.INSTANCE)
            .build();

    public SshTransport(ServerContext server, List<KeyPair> hostKeys, boolean legacyAlgorithms, boolean compression) {
        this.server = server;
        this.compression = compression;
        Algorithms.configure(settings, legacyAlgorithms);
        settings.setKeyPairProvider(KeyPairProvider.wrap(hostKeys));
        settings.setServiceFactories(SshServer.DEFAULT_SERVICE_FACTORIES);
        settings.setChannelFactories(List.of(new SessionChannels()));
        settings.setGlobalRequestHandlers(List.of(
                NoMoreSessionsHandler.INSTANCE,
                (service, request, reply, buffer) -> RequestHandler.Result.ReplyFailure));
        CoreModuleProperties.SERVER_IDENTIFICATION.set(settings, VERSION);
        CoreModuleProperties.WINDOW_SIZE.set(settings, INPUT_WINDOW_BYTES);
        CoreModuleProperties.MAX_PACKET_SIZE.set(settings, INPUT_PACKET_BYTES);
        CoreModuleProperties.MAX_AUTH_REQUESTS.set(settings, SshConnection.MAX_AUTH_REQUESTS);
        // MINA keeps a channel that we have closed until the client closes it too, which it need never do.
        CoreModuleProperties.MAX_CONCURRENT_CHANNELS.set(
                settings, server.limits().get(Limit.CHANNELS) + MAX_CLOSING_CHANNELS);
        // Old clients drop the line when asked to rekey. Those that can, ask for themselves.
        CoreModuleProperties.REKEY_TIME_LIMIT.set(settings, Duration.ZERO);
    }

    @Override
    public Protocol protocol() {
        return Protocol.SSH;
    }

    /** Our version, then a DISCONNECT message, which needs no keys before the first exchange. */
    @Override
    public ByteBuf refusal(String line) {
        ByteBuf payload = Unpooled.buffer()
                .writeByte(SshConstants.SSH_MSG_DISCONNECT)
                .writeInt(SshConstants.SSH2_DISCONNECT_TOO_MANY_CONNECTIONS)
                .writeInt(line.length())
                .writeBytes(line.getBytes(US_ASCII))
                .writeInt(0);
        int padding = AbstractSession.calculatePadLength(payload.readableBytes(), BLOCK_BYTES, false);
        return Unpooled.buffer()
                .writeBytes(Wording.line("SSH-2.0-" + VERSION))
                .writeInt(1 + payload.readableBytes() + padding)
                .writeByte(padding)
                .writeBytes(payload)
                .writeZero(padding);
    }

    @Override
    public Connection.ProtocolHandler serve(Connection connection) {
        try {
            SshConnection ssh = new SshConnection(settings, server, connection, compression);
            ssh.start();
            return ssh;
        } catch (Exception e) {
            throw new IllegalStateException("cannot begin an SSH session", e);
        }
    }

    private static final class SessionChannels implements ChannelFactory {
        @Override
        public String getName() {
            return "session";
        }

        @Override
        public SshChannel createChannel(org.apache.sshd.common.session.Session session) {
            return new SshChannel((SshConnection) session);
        }
    }
}
