package dev.wirecurses.server.internal.net;

import dev.wirecurses.server.Limit;
import dev.wirecurses.server.Protocol;
import dev.wirecurses.server.Refusal;
import dev.wirecurses.server.internal.memory.Footprint;
import dev.wirecurses.server.internal.memory.MemoryBudget;
import dev.wirecurses.server.internal.memory.MemoryClaim;
import dev.wirecurses.server.internal.text.Wording;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.socket.SocketChannel;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One socket, from its PROXY header or first byte to its close, with its deadlines and the memory of its buffers.
 * Everything here happens on the socket's event loop.
 */
public final class Connection extends ChannelInboundHandlerAdapter {
    private static final Logger LOG = LoggerFactory.getLogger(Connection.class);
    private static final Duration LINGER = Duration.ofSeconds(2);

    /** The protocol's side of a connection. */
    public interface ProtocolHandler {
        /** Bytes have arrived. The buffer is only lent. */
        void received(ByteBuf bytes);

        /** Gives the caller a last line, in whatever way suits the moment, and closes. */
        void hangUp(String line);

        /** About how much memory the protocol holds for what the client has sent or has not yet taken. */
        long heldBytes();

        /** The socket has closed. */
        void closed();
    }

    private final SocketChannel channel;
    private final Transport transport;
    private final Acceptor acceptor;
    private final MemoryBudget.Lease memory;
    private InetSocketAddress address;
    private @Nullable ProtocolHandler handler;
    private @Nullable ByteBuf early;
    private @Nullable Future<?> negotiationDeadline;
    private @Nullable Future<?> loginDeadline;
    private @Nullable Future<?> idleDeadline;
    private @Nullable Future<?> closeDeadline;
    private long countedBytes;
    private boolean entered;
    private int sessions;

    Connection(SocketChannel channel, Transport transport, Acceptor acceptor) {
        this.channel = channel;
        this.transport = transport;
        this.acceptor = acceptor;
        this.memory = acceptor.memory().lease();
        this.address = channel.remoteAddress();
    }

    public SocketChannel channel() {
        return channel;
    }

    public Protocol protocol() {
        return transport.protocol();
    }

    /** The caller's address, which is not the socket's behind a proxy. */
    public InetSocketAddress address() {
        return address;
    }

    /** Takes the memory for a socket, if there is any. */
    boolean reserve() {
        return memory.resize(Footprint.CONNECTION, MemoryClaim.NEWCOMER);
    }

    void start(boolean proxied) {
        negotiationDeadline = deadline(Limit.NEGOTIATION_TIME, Refusal.NEGOTIATION_TIMEOUT);
        loginDeadline = deadline(Limit.LOGIN_TIME, Refusal.LOGIN_TIMEOUT);
        if (proxied) {
            channel.pipeline().addFirst(new ProxyLineDecoder(), new ProxyHeaderHandler(this));
        } else {
            enter(address);
        }
    }

    void enter(InetSocketAddress caller) {
        address = caller;
        if (acceptor.addresses().isBanned(caller.getAddress())) {
            // A command may have lifted the ban a moment ago.
            channel.config().setAutoRead(false);
            acceptor.prepare(() -> execute(this::admit));
        } else {
            admit();
        }
    }

    private void admit() {
        if (isClosing()) {
            return;
        }
        Refusal refusal = acceptor.addresses().enter(address.getAddress());
        acceptor.countAddresses();
        if (refusal != null) {
            refuse(refusal);
            return;
        }
        entered = true;
        channel.config().setAutoRead(false);
        acceptor.prepare(() -> execute(this::serve));
    }

    private void serve() {
        if (isClosing()) {
            return;
        }
        channel.config().setAutoRead(true);
        handler = transport.serve(this);
        countMemory(handler.heldBytes());
        ByteBuf bytes = early;
        early = null;
        if (bytes != null) {
            channel.pipeline().fireChannelRead(bytes);
        }
    }

    /** The client has done its part of the handshake. What remains may wait for a person. */
    public void negotiated() {
        negotiationDeadline = cancel(negotiationDeadline);
    }

    /** The caller has been let in. */
    public void loggedIn() {
        loginDeadline = cancel(loginDeadline);
        awaitSession();
    }

    public void sessionOpened() {
        sessions++;
        idleDeadline = cancel(idleDeadline);
    }

    public void sessionClosed() {
        sessions--;
        awaitSession();
    }

    /** A connection may stay logged in with no session, as the master of OpenSSH's shared connections does. */
    private void awaitSession() {
        if (sessions == 0 && loginDeadline == null && idleDeadline == null && !isClosing()) {
            idleDeadline = deadline(Limit.IDLE_TIME, Refusal.IDLE);
        }
    }

    public boolean hasSession() {
        return sessions > 0;
    }

    /** Reports a refusal, and returns the line for the caller. */
    public String report(Refusal why) {
        return acceptor.reporter().refused(protocol(), address, why);
    }

    /** Reports a refusal, tells the caller, and closes. */
    public void refuse(Refusal why) {
        if (!isClosing()) {
            hangUp(report(why));
        }
    }

    /** Tells the caller, and closes. */
    public void hangUp(String line) {
        if (isClosing()) {
            return;
        }
        if (handler != null) {
            handler.hangUp(line);
        } else {
            send(transport.refusal(line));
            close();
        }
    }

    /** Sends bytes. If that fails, the connection closes. */
    public void send(ByteBuf bytes) {
        ChannelFuture unused = channel.writeAndFlush(bytes, channel.voidPromise());
    }

    public boolean isClosing() {
        return closeDeadline != null || !channel.isActive();
    }

    /**
     * Closes once the client has had everything. Until it hangs up too, its input is read and dropped: closing on
     * unread input would reset the connection, and take our last words with it.
     */
    public void close() {
        if (isClosing()) {
            return;
        }
        closeDeadline = schedule(this::abort, LINGER);
        channel.config().setAutoRead(true);
        channel.writeAndFlush(Unpooled.EMPTY_BUFFER).addListener(written -> {
            ChannelFuture unused = channel.shutdownOutput();
        });
    }

    /** Closes at once. Any thread may call it. */
    public void abort() {
        ChannelFuture unused = channel.close();
    }

    /** Runs a task on the loop, unless the server has stopped. Any thread may call it. */
    public void execute(Runnable task) {
        try {
            channel.eventLoop().execute(() -> guarded(task));
        } catch (RejectedExecutionException stopped) {
            LOG.trace("Dropped a task for a stopped loop", stopped);
        }
    }

    public Future<?> schedule(Runnable task, Duration delay) {
        return channel.eventLoop().schedule(() -> guarded(task), delay.toNanos(), TimeUnit.NANOSECONDS);
    }

    /** Cancels a timer if there is one, and returns null to put in its place. */
    public static @Nullable Future<?> cancel(@Nullable Future<?> timer) {
        if (timer != null) {
            timer.cancel(false);
        }
        return null;
    }

    private Future<?> deadline(Limit<Duration> limit, Refusal refusal) {
        return schedule(() -> refuse(refusal), acceptor.limits().get(limit));
    }

    private void guarded(Runnable task) {
        try {
            task.run();
        } catch (RuntimeException | Error e) {
            failed(e);
        }
    }

    private void failed(Throwable cause) {
        if (cause instanceof IOException) {
            LOG.debug("Lost {}: {}", Wording.describe(address), cause.getMessage());
        } else {
            LOG.error("Dropped {} after an internal error", Wording.describe(address), cause);
        }
        abort();
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
        ByteBuf bytes = (ByteBuf) message;
        try {
            if (closeDeadline != null) {
                return;
            }
            if (handler != null) {
                handler.received(bytes);
                countMemory(handler.heldBytes());
            } else {
                early = (early != null ? early : Unpooled.buffer()).writeBytes(bytes);
            }
        } finally {
            bytes.release();
        }
    }

    /** Buffers grow only by what is read, so counting after each read misses no more than one read's worth. */
    private void countMemory(long held) {
        if (held == countedBytes || isClosing()) {
            return;
        }
        MemoryClaim claim = MemoryClaim.NEWCOMER;
        if (hasSession()) {
            claim = held <= sessions * Footprint.ORDINARY_BUFFERS ? MemoryClaim.ORDINARY : MemoryClaim.SURPLUS;
        }
        countedBytes = held;
        if (!memory.resize(Footprint.CONNECTION + held, claim)) {
            memory.count(Footprint.CONNECTION + held);
            refuse(Refusal.MEMORY);
            // Ending its sessions would leave an SSH connection open, with all that it holds.
            execute(this::close);
        }
    }

    @Override
    public void channelInactive(ChannelHandlerContext context) {
        negotiationDeadline = cancel(negotiationDeadline);
        loginDeadline = cancel(loginDeadline);
        idleDeadline = cancel(idleDeadline);
        closeDeadline = cancel(closeDeadline);
        memory.close();
        if (entered) {
            acceptor.addresses().leave(address.getAddress());
        }
        if (handler != null) {
            handler.closed();
        }
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        failed(cause);
    }
}
