package dev.wirecurses.server.internal.net;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.ByteToMessageDecoder;
import io.netty.handler.codec.DecoderException;
import io.netty.handler.codec.haproxy.HAProxyCommand;
import io.netty.handler.codec.haproxy.HAProxyMessage;
import io.netty.handler.codec.haproxy.HAProxyMessageDecoder;
import io.netty.handler.codec.haproxy.HAProxyProtocolVersion;
import io.netty.handler.codec.haproxy.HAProxyProxiedProtocol;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the line of PROXY protocol version 1, and gives way to Netty's decoder for version 2. Netty's refuses port 0 in
 * a line, which the protocol allows and proxies send when they do not know the port.
 */
final class ProxyLineDecoder extends ByteToMessageDecoder {
    private static final int MAX_LINE_BYTES = 107;
    private static final Pattern LINE =
            Pattern.compile("PROXY (?:UNKNOWN.*|(TCP[46]) (\\S+) (\\S+) (\\d{1,5}) (\\d{1,5}) *)\r\n");

    @Override
    protected void decode(ChannelHandlerContext context, ByteBuf bytes, List<Object> out) {
        if (bytes.getByte(bytes.readerIndex()) != 'P') {
            context.pipeline().replace(this, null, new HAProxyMessageDecoder());
            return;
        }
        int length = bytes.bytesBefore(Math.min(bytes.readableBytes(), MAX_LINE_BYTES), (byte) '\n') + 1;
        if (length > 0) {
            context.fireChannelRead(parse(bytes.readCharSequence(length, US_ASCII)));
            context.pipeline().remove(this);
        } else if (bytes.readableBytes() >= MAX_LINE_BYTES) {
            bytes.skipBytes(bytes.readableBytes());
            throw new DecoderException("the PROXY line is too long");
        }
    }

    private static HAProxyMessage parse(CharSequence line) {
        Matcher fields = LINE.matcher(line);
        if (!fields.matches()) {
            throw new DecoderException("not a PROXY line");
        }
        boolean known = fields.group(1) != null;
        // The message checks the addresses and the ports' range.
        return new HAProxyMessage(
                HAProxyProtocolVersion.V1,
                HAProxyCommand.PROXY,
                known ? HAProxyProxiedProtocol.valueOf(fields.group(1)) : HAProxyProxiedProtocol.UNKNOWN,
                fields.group(2),
                fields.group(3),
                known ? Integer.parseInt(fields.group(4)) : 0,
                known ? Integer.parseInt(fields.group(5)) : 0);
    }
}
