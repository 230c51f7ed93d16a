package dev.wirecurses.server.internal;

import dev.wirecurses.server.Protocol;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** A server's life, from its settings to its last caller. */
public final class Server {
    private Server() {}

    public static List<String> check(Settings settings) {
        return List.of();
    }

    public static Server start(Settings settings) {
        return new Server();
    }

    public Optional<InetSocketAddress> address(Protocol protocol) {
        return Optional.empty();
    }

    public boolean isReady() {
        return false;
    }

    public void awaitShutdown() {}

    public void close() {}

    public void stop(Duration grace) {}
}
