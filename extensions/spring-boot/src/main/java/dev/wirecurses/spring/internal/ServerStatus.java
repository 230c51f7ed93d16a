package dev.wirecurses.spring.internal;

import dev.wirecurses.server.CursesServer;
import dev.wirecurses.server.Protocol;
import dev.wirecurses.server.ServerListener;
import dev.wirecurses.server.Session;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** What the health indicator says of the server, in terms that suit either version of Boot. */
public final class ServerStatus implements ServerListener {
    private final AtomicInteger sessions = new AtomicInteger();
    private volatile @Nullable CursesServer server;

    /** Reports on this server from now on. */
    public void follow(CursesServer started) {
        server = started;
    }

    @Override
    public void sessionOpened(Session session) {
        sessions.incrementAndGet();
    }

    @Override
    public void sessionClosed(Session session) {
        sessions.decrementAndGet();
    }

    /** The code of one of Actuator's statuses. */
    String code() {
        CursesServer current = server;
        return current != null && current.isReady() ? "UP" : "OUT_OF_SERVICE";
    }

    Map<String, Object> details() {
        Map<String, Object> details = new LinkedHashMap<>();
        CursesServer current = server;
        if (current != null && current.isReady()) {
            for (Protocol protocol : Protocol.values()) {
                current.address(protocol)
                        .ifPresent(address -> details.put(
                                protocol.name().toLowerCase(Locale.ROOT),
                                address.getHostString().replaceFirst(".*:.*", "[$0]") + ":" + address.getPort()));
            }
            details.put("sessions", sessions.get());
        }
        return details;
    }
}
