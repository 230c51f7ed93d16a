package dev.wirecurses.server.internal.session;

import dev.wirecurses.curses.Shutdown;
import dev.wirecurses.server.Session;
import dev.wirecurses.server.internal.net.Gatekeeper;
import dev.wirecurses.server.internal.net.Network;
import dev.wirecurses.server.internal.text.Wording;
import java.net.InetAddress;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Who is on. Thread-safe. */
public final class Sessions {
    private static final Logger LOG = LoggerFactory.getLogger(Sessions.class);

    private final Gatekeeper gatekeeper;
    private final Set<LiveSession> connected = ConcurrentHashMap.newKeySet();
    // An app may outlast its caller for a while, and the other way round.
    private final Set<LiveSession> running = ConcurrentHashMap.newKeySet();
    private volatile @Nullable Shutdown shutdown;

    public Sessions(Gatekeeper gatekeeper) {
        this.gatekeeper = gatekeeper;
    }

    /** The sessions whose callers are connected, oldest first. */
    public List<LiveSession> list() {
        return connected.stream()
                .sorted(Comparator.comparing(LiveSession::openedAt))
                .toList();
    }

    /** How many callers are connected. */
    public int count() {
        return connected.size();
    }

    /** Bans an address, disconnects the {@link #bannable} callers from there, and returns how many they were. */
    public int ban(InetAddress address, Duration time) {
        gatekeeper.ban(address, time);
        List<LiveSession> banned = bannable(Network.ofCaller(address));
        banned.forEach(
                session -> session.disconnect("Your address has been banned for " + Wording.describe(time) + "."));
        return banned.size();
    }

    /** The sessions that a ban would end: all from there but admins'. */
    public List<LiveSession> bannable(Network network) {
        return connected.stream()
                .filter(session -> network.contains(session.address().getAddress())
                        && !session.roles().contains(Session.ADMIN))
                .toList();
    }

    void add(LiveSession session) {
        connected.add(session);
        running.add(session);
        Shutdown event = shutdown;
        if (event != null) {
            session.screenSession().post(event);
        }
    }

    void callerLeft(LiveSession session) {
        connected.remove(session);
    }

    void appEnded(LiveSession session) {
        running.remove(session);
    }

    /** Tells every app that the server is stopping, and waits that long for them to return. */
    public void announceShutdown(Duration grace) throws InterruptedException {
        Shutdown event = new Shutdown(grace);
        shutdown = event;
        running.forEach(session -> session.screenSession().post(event));
        awaitApps(grace);
    }

    /** Waits for the apps of callers who are gone, and interrupts those that take too long. */
    public void endApps(Duration patience) throws InterruptedException {
        if (!awaitApps(patience)) {
            running.forEach(LiveSession::interrupt);
            if (!awaitApps(patience)) {
                running.forEach(
                        session -> LOG.warn("Session {}: the app {} is still running", session.id(), session.app()));
            }
        }
    }

    private boolean awaitApps(Duration patience) throws InterruptedException {
        long deadline = System.nanoTime() + patience.toNanos();
        for (LiveSession session : running) {
            if (!session.awaitEnd(deadline)) {
                return false;
            }
        }
        return true;
    }
}
