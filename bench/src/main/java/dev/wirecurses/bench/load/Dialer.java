package dev.wirecurses.bench.load;

import dev.wirecurses.server.Protocol;
import io.netty.bootstrap.Bootstrap;
import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.channel.socket.nio.NioSocketChannel;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.sshd.client.ClientBuilder;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.config.hosts.HostConfigEntryResolver;
import org.apache.sshd.common.FactoryManager;
import org.apache.sshd.common.cipher.BuiltinCiphers;
import org.apache.sshd.common.kex.BuiltinDHFactories;
import org.apache.sshd.common.keyprovider.KeyIdentityProvider;
import org.apache.sshd.common.signature.BuiltinSignatures;
import org.apache.sshd.core.CoreModuleProperties;

/** Makes callers of either protocol. */
final class Dialer implements AutoCloseable {
    static final String TERM = "xterm-256color";

    @SuppressWarnings("deprecation") // the tests also run on Netty 4.1
    private final EventLoopGroup loop = new NioEventLoopGroup(1);

    private final Bootstrap telnet =
            new Bootstrap().group(loop).channel(NioSocketChannel.class).option(ChannelOption.TCP_NODELAY, true);
    private final SshClient ssh = SshClient.setUpDefaultClient();

    Dialer() {
        ssh.setServerKeyVerifier((session, address, key) -> true);
        ssh.setHostConfigEntryResolver(HostConfigEntryResolver.EMPTY);
        ssh.setKeyIdentityProvider(KeyIdentityProvider.EMPTY_KEYS_PROVIDER);
        ssh.setKeyExchangeFactories(List.of(ClientBuilder.DH2KEX.apply(BuiltinDHFactories.curve25519)));
        ssh.setSignatureFactories(List.of(BuiltinSignatures.ed25519));
        ssh.setCipherFactories(List.of(BuiltinCiphers.aes128gcm));
        tune(ssh);
        ssh.start();
    }

    /** Spares one of MINA's clients or servers what would only measure its defaults. */
    static void tune(FactoryManager mina) {
        CoreModuleProperties.TCP_NODELAY.set(mina, true);
        CoreModuleProperties.IDLE_TIMEOUT.set(mina, Duration.ZERO);
        CoreModuleProperties.AUTH_TIMEOUT.set(mina, Duration.ZERO);
        CoreModuleProperties.NIO2_READ_BUFFER_SIZE.set(mina, 4096);
    }

    Caller dial(Protocol protocol, int port) {
        return dial(protocol, port, Origin.USUAL);
    }

    Caller dial(Protocol protocol, int port, Origin origin) {
        return dial(protocol, port, origin, output -> {});
    }

    /** A caller whose listener misses nothing, however soon it comes. */
    Caller dial(Protocol protocol, int port, Origin origin, Consumer<ByteBuf> onOutput) {
        return protocol == Protocol.SSH
                ? new SshCaller(ssh, port, origin, onOutput)
                : new TelnetCaller(telnet, port, origin, true, onOutput);
    }

    /** A telnet client that ignores timing marks. */
    Caller dialSilent(int port) {
        return new TelnetCaller(telnet, port, Origin.USUAL, false, output -> {});
    }

    /** A telnet client whose cut is a reset. */
    Caller dialAbrupt(int port) {
        return new TelnetCaller(
                telnet.clone().option(ChannelOption.SO_LINGER, 0), port, Origin.USUAL, true, output -> {});
    }

    @Override
    public void close() {
        ssh.stop();
        loop.shutdownGracefully(0, 1, TimeUnit.SECONDS).awaitUninterruptibly();
    }
}
