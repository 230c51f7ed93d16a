package dev.wirecurses.server.internal.net;

import dev.wirecurses.server.Limits;
import dev.wirecurses.server.Refusal;
import dev.wirecurses.server.ServerException;
import dev.wirecurses.server.internal.memory.Footprint;
import dev.wirecurses.server.internal.memory.MemoryBudget;
import dev.wirecurses.server.internal.text.Wording;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.socket.SocketChannel;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** Listens, and hands each socket that the limits allow to its protocol. */
public final class Acceptor {
    /** Sockets past the limit stay open a moment to be told so. Past this many more, they do not. */
    private static final int MAX_TURNING_AWAY = 128;

    private final Limits limits;
    private final List<Network> proxies;
    private final AddressLimiter addresses;
    private final MemoryBudget memory;
    private final MemoryBudget.Lease addressTable;
    private final Reporter reporter;
    private final Consumer<Runnable> preparation;
    private final List<Channel> listening = new CopyOnWriteArrayList<>();
    private final Set<Connection> connections = ConcurrentHashMap.newKeySet();
    private final AtomicInteger turningAway = new AtomicInteger();
    private volatile boolean stopping;

    /** @param preparation brings the keys and accounts up to date off the loop, then runs its argument */
    public Acceptor(
            Limits limits,
            List<Network> proxies,
            AddressLimiter addresses,
            MemoryBudget memory,
            Reporter reporter,
            Consumer<Runnable> preparation) {
        this.limits = limits;
        this.proxies = proxies;
        this.addresses = addresses;
        this.memory = memory;
        this.addressTable = memory.lease();
        this.reporter = reporter;
        this.preparation = preparation;
    }

    /** Starts to listen, and returns the address with its real port. */
    public InetSocketAddress listen(EventLoops loops, InetSocketAddress address, Transport transport) {
        ChannelFuture bound = loops.bootstrap()
                .childHandler(new ChannelInitializer<SocketChannel>() {
                    @Override
                    protected void initChannel(SocketChannel channel) {
                        accept(channel, transport);
                    }
                })
                .bind(address)
                .awaitUninterruptibly();
        if (!bound.isSuccess()) {
            // Epoll's messages begin with the system call's name. And scripts wait for the word "ready".
            String reason =
                    Wording.reason(bound.cause()).replaceFirst("^.*: ", "").replace("already ", "");
            throw new ServerException(
                    "cannot listen for " + Wording.describe(transport.protocol()) + " on " + Wording.describe(address)
                            + ": " + reason + "; choose another port or address",
                    bound.cause());
        }
        listening.add(bound.channel());
        return new InetSocketAddress(
                address.getAddress(), ((InetSocketAddress) bound.channel().localAddress()).getPort());
    }

    private void accept(SocketChannel channel, Transport transport) {
        InetSocketAddress peer = channel.remoteAddress();
        if (peer == null || stopping) {
            ChannelFuture unused = channel.close();
            return;
        }
        Connection connection = new Connection(channel, transport, this);
        boolean affordable = connection.reserve();
        boolean counted = affordable && addresses.addSocket();
        connections.add(connection);
        channel.closeFuture().addListener(closed -> {
            connections.remove(connection);
            if (counted) {
                addresses.removeSocket();
            } else {
                turningAway.decrementAndGet();
            }
        });
        channel.pipeline().addLast(connection);
        if (counted) {
            connection.start(proxies.stream().anyMatch(proxy -> proxy.contains(peer.getAddress())));
        } else {
            boolean crowded = turningAway.incrementAndGet() > MAX_TURNING_AWAY;
            connection.refuse(affordable ? Refusal.SERVER_FULL : Refusal.MEMORY);
            if (crowded) {
                connection.abort();
            }
        }
    }

    /** Stops listening, and hangs up on those who have no session yet. */
    public void stopListening(String line) {
        stopping = true;
        listening.forEach(channel -> channel.close().awaitUninterruptibly());
        for (Connection connection : connections) {
            connection.execute(() -> {
                if (!connection.hasSession()) {
                    connection.hangUp(line);
                }
            });
        }
    }

    /** Hangs up on everyone, and cuts off whoever is still there after the time given. */
    public void closeAll(String line, Duration patience) {
        connections.forEach(connection -> connection.execute(() -> connection.hangUp(line)));
        awaitClosed(patience);
        connections.forEach(Connection::abort);
        awaitClosed(patience);
    }

    private void awaitClosed(Duration patience) {
        long deadline = System.nanoTime() + patience.toNanos();
        for (Connection connection : connections) {
            connection.channel().closeFuture().awaitUninterruptibly(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        }
    }

    Limits limits() {
        return limits;
    }

    AddressLimiter addresses() {
        return addresses;
    }

    MemoryBudget memory() {
        return memory;
    }

    /** The table shrinks only as callers enter, so it must never count for so much that none can. */
    void countAddresses() {
        addressTable.count(Math.min(addresses.remembered() * Footprint.ADDRESS, memory.capacity() / 2));
    }

    Reporter reporter() {
        return reporter;
    }

    void prepare(Runnable then) {
        preparation.accept(then);
    }
}
