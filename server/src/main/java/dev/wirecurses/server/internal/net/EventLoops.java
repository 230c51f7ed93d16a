package dev.wirecurses.server.internal.net;

import dev.wirecurses.server.ServerException;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.buffer.PooledByteBufAllocator;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.FixedRecvByteBufAllocator;
import io.netty.channel.IoEventLoopGroup;
import io.netty.channel.IoHandler;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.epoll.Epoll;
import io.netty.channel.epoll.EpollChannelOption;
import io.netty.channel.epoll.EpollIoHandler;
import io.netty.channel.epoll.EpollServerSocketChannel;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The loops that both protocols share: the embedder's, or else our own, on epoll where there is one. */
public final class EventLoops implements AutoCloseable {
    private static final long UNSENT_BYTES = 4096;
    private static final int SEND_BUFFER_BYTES = 32 * 1024;
    private static final int MAX_READ_BYTES = 8192;
    private static final int READS_A_TURN = 2;

    private final EventLoopGroup group;
    private final boolean owned;
    private final boolean epoll;

    public EventLoops(@Nullable EventLoopGroup given) {
        owned = given == null;
        group = given != null
                ? given
                : new MultiThreadIoEventLoopGroup(
                        Runtime.getRuntime().availableProcessors(),
                        new DefaultThreadFactory("wirecurses-loop"),
                        Epoll.isAvailable() ? EpollIoHandler.newFactory() : NioIoHandler.newFactory());
        epoll = runsOn(EpollIoHandler.class);
        if (!epoll && !runsOn(NioIoHandler.class)) {
            throw new ServerException("the event loops must be NIO or epoll ones", null);
        }
    }

    private boolean runsOn(Class<? extends IoHandler> type) {
        return group instanceof IoEventLoopGroup loops && loops.isIoType(type);
    }

    /** A bootstrap that lacks only its handler. */
    public ServerBootstrap bootstrap() {
        ServerBootstrap bootstrap = new ServerBootstrap()
                .group(group)
                .channel(epoll ? EpollServerSocketChannel.class : NioServerSocketChannel.class)
                .option(ChannelOption.SO_REUSEADDR, true)
                .childOption(ChannelOption.TCP_NODELAY, true)
                .childOption(ChannelOption.SO_KEEPALIVE, true)
                // Netty's adaptive allocator keeps a chunk for as long as one small buffer in it lives.
                .childOption(ChannelOption.ALLOCATOR, PooledByteBufAllocator.DEFAULT)
                // Short turns, so that a flood on one socket delays the others little.
                .childOption(
                        ChannelOption.RECVBUF_ALLOCATOR,
                        new FixedRecvByteBufAllocator(MAX_READ_BYTES).maxMessagesPerRead(READS_A_TURN));
        // Frames that wait in the kernel are frames that cannot be skipped. Linux can bound those alone, which leaves
        // a long fast link its full window.
        return epoll
                ? bootstrap.childOption(EpollChannelOption.TCP_NOTSENT_LOWAT, UNSENT_BYTES)
                : bootstrap.childOption(ChannelOption.SO_SNDBUF, SEND_BUFFER_BYTES);
    }

    @Override
    public void close() {
        if (owned) {
            group.shutdownGracefully(0, 1, TimeUnit.SECONDS).awaitUninterruptibly(2, TimeUnit.SECONDS);
        }
    }
}
