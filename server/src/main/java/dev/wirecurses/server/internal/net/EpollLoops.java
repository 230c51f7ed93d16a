package dev.wirecurses.server.internal.net;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.epoll.Epoll;
import io.netty.channel.epoll.EpollChannelOption;
import io.netty.channel.epoll.EpollEventLoopGroup;
import io.netty.channel.epoll.EpollServerSocketChannel;
import io.netty.channel.unix.IntegerUnixChannelOption;
import java.util.concurrent.ThreadFactory;

/** The one class that names Netty's epoll transport, whose jars the embedding program may have left out. */
@SuppressWarnings("deprecation") // Netty 4.1 lacks what 4.2 offers instead
final class EpollLoops {
    private static final long UNSENT_BYTES = 4096;

    /** Linux's SO_OOBINLINE, at the level SOL_SOCKET. */
    private static final ChannelOption<Integer> URGENT_INLINE = new IntegerUnixChannelOption("SO_OOBINLINE", 1, 10);

    private EpollLoops() {}

    static boolean isAvailable() {
        return Epoll.isAvailable();
    }

    static EventLoopGroup newGroup(int loops, ThreadFactory threads) {
        return new EpollEventLoopGroup(loops, threads);
    }

    /** Whether this is an epoll group of the kind that 4.1 has, or one loop of such a group. */
    static boolean isOne(EventLoopGroup group) {
        return group.next().parent() instanceof EpollEventLoopGroup;
    }

    static ServerBootstrap configure(ServerBootstrap bootstrap) {
        return bootstrap
                .channel(EpollServerSocketChannel.class)
                .childOption(EpollChannelOption.TCP_NOTSENT_LOWAT, UNSENT_BYTES);
    }

    static void keepUrgentDataInline(Channel channel) {
        channel.config().setOption(URGENT_INLINE, 1);
    }
}
