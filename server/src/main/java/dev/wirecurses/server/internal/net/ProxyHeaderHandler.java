package dev.wirecurses.server.internal.net;

import dev.wirecurses.server.Refusal;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.DecoderException;
import io.netty.handler.codec.haproxy.HAProxyCommand;
import io.netty.handler.codec.haproxy.HAProxyMessage;
import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.net.InetSocketAddress;

/** Takes the caller's address from a trusted proxy's header, and then leaves the pipeline. */
final class ProxyHeaderHandler extends SimpleChannelInboundHandler<HAProxyMessage> {
    private final Connection connection;

    ProxyHeaderHandler(Connection connection) {
        this.connection = connection;
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, HAProxyMessage header) {
        context.pipeline().remove(this);
        // A proxy's own health checks name no caller.
        InetAddress caller = header.command() == HAProxyCommand.PROXY && header.sourceAddress() != null
                ? NetUtil.createInetAddressFromIpAddressString(header.sourceAddress())
                : null;
        connection.enter(caller == null ? connection.address() : new InetSocketAddress(caller, header.sourcePort()));
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        if (cause instanceof DecoderException) {
            // The decoder closes the socket before it says why, so only the operator can be told.
            connection.report(Refusal.PROXY_HEADER);
            connection.abort();
        } else {
            context.fireExceptionCaught(cause);
        }
    }
}
