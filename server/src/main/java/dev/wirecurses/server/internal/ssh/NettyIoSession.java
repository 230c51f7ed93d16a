package dev.wirecurses.server.internal.ssh;

import dev.wirecurses.server.Refusal;
import dev.wirecurses.server.internal.net.Connection;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelFutureListener;
import java.net.SocketAddress;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.sshd.common.io.AbstractIoWriteFuture;
import org.apache.sshd.common.io.IoService;
import org.apache.sshd.common.io.IoSession;
import org.apache.sshd.common.io.IoWriteFuture;
import org.apache.sshd.common.util.buffer.Buffer;
import org.apache.sshd.common.util.closeable.AbstractCloseable;
import org.jspecify.annotations.Nullable;

/** A Netty socket as MINA wants to see one. */
final class NettyIoSession extends AbstractCloseable implements IoSession {
    private static final AtomicLong IDS = new AtomicLong();
    /** Frames wait for each other, so only replies to a client that asks and does not read can add up to this. */
    private static final long MAX_UNSENT_BYTES = 1 << 20;

    /** The futures, the queue's entry and the pooled copy that go with a packet. */
    static final int PACKET_OVERHEAD = 384;

    private final long id = IDS.incrementAndGet();
    private final Connection connection;
    private final Map<Object, Object> attributes = new ConcurrentHashMap<>(2);
    // Packets are encrypted in order, and after a key exchange MINA writes some from a thread of its own. All go
    // through this queue, or one written on the loop could overtake one that is on its way there.
    private final Queue<Packet> packets = new ConcurrentLinkedQueue<>();

    private long unsentBytes;

    NettyIoSession(Connection connection) {
        this.connection = connection;
    }

    @Override
    public IoWriteFuture writeBuffer(Buffer buffer) {
        Packet packet = new Packet(buffer);
        packets.add(packet);
        if (connection.channel().eventLoop().inEventLoop()) {
            drain();
        } else {
            connection.execute(this::drain);
        }
        return packet;
    }

    private void drain() {
        Channel channel = connection.channel();
        for (Packet packet = packets.poll(); packet != null; packet = packets.poll()) {
            unsentBytes += packet.cost;
            channel.writeAndFlush(packet.bytes).addListener(packet);
        }
        if (channel.isActive() && channel.bytesBeforeWritable() > MAX_UNSENT_BYTES && !connection.isClosing()) {
            connection.report(Refusal.STALLED);
            connection.abort();
        }
    }

    /** The memory of the packets that the socket has not yet taken. Call it on the loop. */
    long unsentBytes() {
        return unsentBytes;
    }

    @Override
    protected void doCloseImmediately() {
        connection.execute(connection::close);
        super.doCloseImmediately();
    }

    @Override
    public long getId() {
        return id;
    }

    @Override
    public SocketAddress getRemoteAddress() {
        return connection.address();
    }

    @Override
    public SocketAddress getLocalAddress() {
        return connection.channel().localAddress();
    }

    @Override
    public SocketAddress getAcceptanceAddress() {
        return getLocalAddress();
    }

    @Override
    public @Nullable Object getAttribute(Object key) {
        return attributes.get(key);
    }

    @Override
    public @Nullable Object setAttribute(Object key, Object value) {
        return attributes.put(key, value);
    }

    @Override
    public @Nullable Object setAttributeIfAbsent(Object key, Object value) {
        return attributes.putIfAbsent(key, value);
    }

    @Override
    public @Nullable Object removeAttribute(Object key) {
        return attributes.remove(key);
    }

    /** MINA asks only in order to count a user's sessions, which is not switched on. */
    @Override
    public @Nullable IoService getService() {
        return null;
    }

    @Override
    public void shutdownOutputStream() {
        connection.execute(connection::close);
    }

    @Override
    public void suspendRead() {
        connection.channel().config().setAutoRead(false);
    }

    @Override
    public void resumeRead() {
        connection.channel().config().setAutoRead(true);
    }

    private final class Packet extends AbstractIoWriteFuture implements ChannelFutureListener {
        final ByteBuf bytes;
        final int cost;

        Packet(Buffer buffer) {
            super("packet", null);
            bytes = Unpooled.wrappedBuffer(buffer.array(), buffer.rpos(), buffer.available());
            cost = PACKET_OVERHEAD + buffer.array().length;
        }

        @Override
        public void operationComplete(ChannelFuture write) {
            unsentBytes -= cost;
            setValue(write.isSuccess() ? true : write.cause());
        }
    }
}
