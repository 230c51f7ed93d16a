package dev.wirecurses.bench.load;

import dev.wirecurses.server.Protocol;
import dev.wirecurses.server.internal.net.EventLoops;
import dev.wirecurses.server.internal.ssh.HostKeys;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import org.apache.sshd.common.SshConstants;
import org.apache.sshd.common.keyprovider.KeyPairProvider;
import org.apache.sshd.common.util.buffer.Buffer;
import org.apache.sshd.server.Environment;
import org.apache.sshd.server.ExitCallback;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.auth.UserAuthNoneFactory;
import org.apache.sshd.server.channel.ChannelDataReceiver;
import org.apache.sshd.server.channel.ChannelSession;
import org.apache.sshd.server.channel.ChannelSessionAware;
import org.apache.sshd.server.channel.ChannelSessionFactory;
import org.apache.sshd.server.command.Command;

/** The least that Netty or MINA can do with a key: send it back. */
record EchoServer(int port, java.io.Closeable resources) implements java.io.Closeable {
    private static final byte[] GREETING = {LoadApp.READY};

    static EchoServer start(Protocol protocol, Path dataDirectory) throws IOException {
        return protocol == Protocol.SSH ? mina(dataDirectory) : netty();
    }

    private static EchoServer netty() {
        EventLoops loops = new EventLoops(null);
        Channel listening = loops.bootstrap()
                .childHandler(new NettyEcho())
                .bind(InetAddress.getLoopbackAddress(), 0)
                .syncUninterruptibly()
                .channel();
        return new EchoServer(((InetSocketAddress) listening.localAddress()).getPort(), loops::close);
    }

    private static EchoServer mina(Path dataDirectory) throws IOException {
        SshServer server = SshServer.setUpDefaultServer();
        server.setHost("127.0.0.1");
        server.setKeyPairProvider(KeyPairProvider.wrap(HostKeys.loadOrCreate(dataDirectory)));
        server.setUserAuthFactories(List.of(UserAuthNoneFactory.INSTANCE));
        server.setChannelFactories(List.of(ChannelSessionFactory.INSTANCE));
        server.setShellFactory(channel -> new MinaEcho());
        Dialer.tune(server);
        server.start();
        return new EchoServer(server.getPort(), () -> server.stop(true));
    }

    @Override
    public void close() throws IOException {
        resources.close();
    }

    @ChannelHandler.Sharable
    private static final class NettyEcho extends ChannelInboundHandlerAdapter {
        @Override
        public void channelActive(ChannelHandlerContext context) {
            channelRead(context, Unpooled.wrappedBuffer(GREETING));
        }

        @Override
        public void channelRead(ChannelHandlerContext context, Object bytes) {
            ChannelFuture unused = context.writeAndFlush(bytes, context.voidPromise());
        }
    }

    /** Answers on MINA's own thread, with no stream or thread between. */
    private static final class MinaEcho implements Command, ChannelSessionAware, ChannelDataReceiver {
        @Override
        public void setChannelSession(ChannelSession channel) {
            channel.setDataReceiver(this);
        }

        @Override
        public void start(ChannelSession channel, Environment environment) throws IOException {
            data(channel, GREETING, 0, GREETING.length);
        }

        @Override
        public int data(ChannelSession channel, byte[] bytes, int offset, int length) throws IOException {
            Buffer packet = channel.getSession().createBuffer(SshConstants.SSH_MSG_CHANNEL_DATA, 9 + length);
            packet.putUInt(channel.getRecipient());
            packet.putBytes(bytes, offset, length);
            channel.writePacket(packet);
            return length;
        }

        @Override
        public void setInputStream(InputStream in) {}

        @Override
        public void setOutputStream(OutputStream out) {}

        @Override
        public void setErrorStream(OutputStream err) {}

        @Override
        public void setExitCallback(ExitCallback callback) {}

        @Override
        public void destroy(ChannelSession channel) {}

        @Override
        public void close() {}
    }
}
