package dev.wirecurses.bench.load;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import dev.wirecurses.server.internal.telnet.TelnetDecoder;
import io.netty.bootstrap.Bootstrap;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A telnet client on an xterm. */
final class TelnetCaller extends Caller implements TelnetDecoder.Listener {
    private static final int WILL = 251;
    private static final int WONT = 252;
    private static final int DO = 253;
    private static final int DONT = 254;
    private static final int TIMING_MARK = 6;
    private static final int TERMINAL_TYPE = 24;
    private static final int WINDOW_SIZE = 31;
    private static final Set<Integer> AGREED = Set.of(0, 1, 3, TIMING_MARK, TERMINAL_TYPE, WINDOW_SIZE);

    private final TelnetDecoder decoder = new TelnetDecoder(1024, this);
    private final boolean answersMarks;
    private final Channel channel;
    private @Nullable ChannelHandlerContext context;

    TelnetCaller(Bootstrap bootstrap, int port, Origin origin, boolean answersMarks, Consumer<ByteBuf> onOutput) {
        super(origin, onOutput);
        this.answersMarks = answersMarks;
        ChannelFuture connecting = bootstrap
                .clone()
                .handler(new Reader())
                .connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), origin.address());
        channel = connecting.channel();
        channel.closeFuture().addListener(done -> ended());
    }

    @Override
    boolean offer(byte[] bytes) {
        boolean hasRoom = channel.isWritable();
        if (hasRoom) {
            ChannelFuture unused = channel.writeAndFlush(Unpooled.wrappedBuffer(bytes));
        }
        return hasRoom;
    }

    @Override
    void resize(int columns, int rows) {
        send(size(columns, rows).getBytes(ISO_8859_1));
    }

    private static String size(int columns, int rows) {
        char[] fields = {(char) (columns >> 8), (char) (columns & 255), (char) (rows >> 8), (char) (rows & 255)};
        return "\377\372\037" + new String(fields).replace("\377", "\377\377") + "\377\360";
    }

    @Override
    void stall() {
        channel.config().setAutoRead(false);
    }

    @Override
    void cut() {
        ChannelFuture unused = channel.close();
    }

    @Override
    public void data(ByteBuf bytes) {
        received(bytes);
    }

    @Override
    public void negotiation(int verb, int option) {
        if ((verb == DO || verb == WILL) && (answersMarks || option != TIMING_MARK)) {
            boolean agreed = AGREED.contains(option);
            int answer = verb == DO ? (agreed ? WILL : WONT) : (agreed ? DO : DONT);
            reply("\377" + (char) answer + (char) option
                    + (option == WINDOW_SIZE ? size(origin.columns(), origin.rows()) : ""));
        }
    }

    @Override
    public void subnegotiation(int option, byte[] payload) {
        reply("\377\372\030\0" + Dialer.TERM + "\377\360");
    }

    private void reply(String bytes) {
        ChannelFuture unused = requireNonNull(context).write(Unpooled.wrappedBuffer(bytes.getBytes(ISO_8859_1)));
    }

    @Override
    public void command(int code) {}

    @Override
    public void tooLong() {
        cut();
    }

    private final class Reader extends SimpleChannelInboundHandler<ByteBuf> {
        @Override
        protected void channelRead0(ChannelHandlerContext reading, ByteBuf bytes) {
            context = reading;
            decoder.decode(bytes);
            reading.flush();
        }

        @Override
        public void exceptionCaught(ChannelHandlerContext reading, Throwable cause) {
            ChannelFuture unused = reading.close();
        }
    }
}
