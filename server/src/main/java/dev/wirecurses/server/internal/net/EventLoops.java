package dev.wirecurses.server.internal.net;

import dev.wirecurses.server.ServerException;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.buffer.PooledByteBufAllocator;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.FixedRecvByteBufAllocator;
import io.netty.channel.nio.AbstractNioChannel;
import io.netty.channel.nio.NioEventLoop;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.net.SocketException;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The loops that both protocols share: the embedder's, or else our own, on epoll where there is one. The embedder picks
 * Netty's version, so this names only what both 4.1 and 4.2 have.
 */
@SuppressWarnings("deprecation") // 4.1 lacks what 4.2 offers instead
public final class EventLoops implements AutoCloseable {
    private static final int SEND_BUFFER_BYTES = 32 * 1024;
    private static final int MAX_READ_BYTES = 8192;
    private static final int READS_A_TURN = 2;

    private final EventLoopGroup group;
    private final boolean owned;
    private final boolean epoll;

    public EventLoops(@Nullable EventLoopGroup given) {
        owned = given == null;
        group = given != null ? given : newGroup();
        epoll = hasEpollClasses() && (EpollLoops.isOne(group) || hasIoHandler(group, "epoll.EpollIoHandler"));
        if (!epoll && !isNio(group)) {
            throw new ServerException("the event loops must be NIO or epoll ones", null);
        }
    }

    private static EventLoopGroup newGroup() {
        int loops = Runtime.getRuntime().availableProcessors();
        ThreadFactory threads = new DefaultThreadFactory("wirecurses-loop");
        return hasEpollClasses() && EpollLoops.isAvailable()
                ? EpollLoops.newGroup(loops, threads)
                : new NioEventLoopGroup(loops, threads);
    }

    /** An embedder who wants no native code may have left the jars out. */
    private static boolean hasEpollClasses() {
        try {
            nettyClass("epoll.Epoll");
            return true;
        } catch (ClassNotFoundException leftOut) {
            return false;
        }
    }

    private static boolean isNio(EventLoopGroup group) {
        return group.next() instanceof NioEventLoop || hasIoHandler(group, "nio.NioIoHandler");
    }

    /** In 4.2 one class of loop serves every transport, and is asked which it has. */
    private static boolean hasIoHandler(EventLoopGroup group, String handler) {
        try {
            Class<?> ioGroup = nettyClass("IoEventLoopGroup");
            return ioGroup.isInstance(group)
                    && (Boolean) ioGroup.getMethod("isIoType", Class.class).invoke(group, nettyClass(handler));
        } catch (ReflectiveOperationException netty41) {
            return false;
        }
    }

    private static Class<?> nettyClass(String name) throws ClassNotFoundException {
        return Class.forName("io.netty.channel." + name, false, EventLoops.class.getClassLoader());
    }

    /** A bootstrap that lacks only its handler. */
    public ServerBootstrap bootstrap() {
        ServerBootstrap bootstrap = new ServerBootstrap()
                .group(group)
                .option(ChannelOption.SO_REUSEADDR, true)
                .childOption(ChannelOption.TCP_NODELAY, true)
                .childOption(ChannelOption.SO_KEEPALIVE, true)
                // The adaptive allocator, 4.2's default, keeps a chunk for as long as one small buffer in it lives.
                .childOption(ChannelOption.ALLOCATOR, PooledByteBufAllocator.DEFAULT)
                // Short turns, so that a flood on one socket delays the others little.
                .childOption(
                        ChannelOption.RCVBUF_ALLOCATOR,
                        new FixedRecvByteBufAllocator(MAX_READ_BYTES).maxMessagesPerRead(READS_A_TURN));
        // Frames that wait in the kernel are frames that cannot be skipped. Linux can bound those alone, which leaves
        // a long fast link its full window.
        return epoll
                ? EpollLoops.configure(bootstrap)
                : bootstrap
                        .channel(NioServerSocketChannel.class)
                        .childOption(ChannelOption.SO_SNDBUF, SEND_BUFFER_BYTES);
    }

    /** Telnet's Synch sends one byte of a command as urgent data, which TCP would otherwise take out of the stream. */
    public static void keepUrgentDataInline(Channel channel) {
        if (channel instanceof AbstractNioChannel nio) {
            try {
                ((java.nio.channels.SocketChannel) nio.unsafe().ch()).socket().setOOBInline(true);
            } catch (SocketException alreadyClosed) {
                ChannelFuture unused = channel.close();
            }
        } else {
            EpollLoops.keepUrgentDataInline(channel);
        }
    }

    @Override
    public void close() {
        if (owned) {
            group.shutdownGracefully(0, 1, TimeUnit.SECONDS).awaitUninterruptibly(2, TimeUnit.SECONDS);
        }
    }
}
