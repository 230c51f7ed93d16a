package dev.wirecurses.server.internal.session;

import dev.wirecurses.curses.Shutdown;
import dev.wirecurses.server.Limits;
import dev.wirecurses.server.Refusal;
import dev.wirecurses.server.Session;
import dev.wirecurses.server.internal.access.SessionAccess;
import dev.wirecurses.server.internal.net.AddressLimiter;
import dev.wirecurses.server.internal.net.Network;
import dev.wirecurses.server.internal.net.Reporter;
import dev.wirecurses.server.internal.text.Wording;
import java.time.Duration;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Who is on. Thread-safe. */
public final class Sessions {
    /** The last line for every caller of a server that stops. */
    public static final String STOPPING = "The server is shutting down.";

    /** So few cannot be told from whatever else fills the heap. */
    private static final int NEVER_SHED = 4;

    private static final int SHED_ONE_IN = 8;
    private static final int ID_DIGITS = 10;
    private static final Logger LOG = LoggerFactory.getLogger(Sessions.class);

    private final AddressLimiter addresses;
    private final OwnedSessions owned;
    private final SessionIndex listed;
    // An app may outlast its caller for a while, and the other way round.
    private final Set<ListedSession> running = ConcurrentHashMap.newKeySet();
    private volatile @Nullable Shutdown shutdown;

    public Sessions(Limits limits, AddressLimiter addresses, Reporter reporter, SessionAccess access) {
        listed = new SessionIndex(access::accountsBehind);
        owned = new OwnedSessions(limits, reporter);
        this.addresses = addresses;
    }

    static String newId() {
        return HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong(), ID_DIGITS);
    }

    /** The sessions whose callers are connected or may come back, oldest first. */
    public List<ListedSession> list() {
        return listed.all();
    }

    /** Ends those sessions that a change to some accounts has shut out. It looks at no others. */
    public void recheck(Set<String> accounts) {
        for (ListedSession session : listed.dependingOn(accounts)) {
            listed.update(session);
            session.endIfShutOut();
        }
    }

    /** Call it when a session's identity or address has changed, and before asking whether it is shut out. */
    void callerChanged(LiveSession session) {
        listed.update(session);
        owned.update(session);
    }

    /** How many callers are connected. */
    public int count() {
        return Math.max(0, listed.size() - droppedCount());
    }

    /** How many sessions are kept without a caller. */
    public int droppedCount() {
        return owned.droppedCount();
    }

    OwnedSessions owned() {
        return owned;
    }

    /** Bans a network, disconnects the {@link #bannable} callers from there, and returns how many they were. */
    public int ban(Network network, Duration time) {
        addresses.bans().add(network, true, time);
        return endBanned(network, "Your address has been banned for " + Wording.describe(time) + ".");
    }

    /** Disconnects the {@link #bannable} callers, and returns how many they were. */
    public int endBanned(Network network, String lastLine) {
        List<ListedSession> banned = bannable(network);
        banned.forEach(session -> session.disconnect(lastLine));
        return banned.size();
    }

    /** The sessions that a ban would end: all from there but admins'. */
    public List<ListedSession> bannable(Network network) {
        return listed.from(network).stream()
                .filter(session -> !session.roles().contains(Session.ADMIN))
                .toList();
    }

    /** The last resort against a full heap: disconnects some of those who have sent the most, but no admin. */
    public void shed() {
        record Sender(ListedSession session, long bytes) {}
        List<ListedSession> chosen = listed.all().stream()
                .filter(session -> !session.roles().contains(Session.ADMIN))
                .map(session -> new Sender(session, session.traffic().bytesReceived()))
                .sorted(Comparator.comparingLong(Sender::bytes).reversed())
                .limit(count() <= NEVER_SHED ? 0 : 1 + count() / SHED_ONE_IN)
                .map(Sender::session)
                .toList();
        if (!chosen.isEmpty()) {
            LOG.warn("The heap is nearly full, so {} callers are cut off; give Java more with -Xmx", chosen.size());
            chosen.forEach(session -> session.refuse(Refusal.MEMORY));
        }
    }

    boolean isStopping() {
        return shutdown != null;
    }

    void add(LiveSession session) {
        listed.add(session);
        running.add(session);
        owned.update(session);
        Shutdown event = shutdown;
        if (event != null) {
            session.hosted().post(event);
        }
    }

    void addCommand(CommandSession command) {
        listed.add(command);
        running.add(command);
    }

    void remove(ListedSession session) {
        listed.remove(session);
    }

    void appEnded(ListedSession session) {
        running.remove(session);
    }

    /** Tells every app that the server is stopping, and waits that long for them and for commands to finish. */
    public void announceShutdown(Duration grace) throws InterruptedException {
        Shutdown event = new Shutdown(grace);
        shutdown = event;
        screens().forEach(session -> session.hosted().post(event));
        awaitApps(grace);
    }

    /** Waits for the apps of callers who are gone, and interrupts those that take too long. */
    public void endApps(Duration patience) throws InterruptedException {
        screens().forEach(session -> session.endIfDropped("the server is stopping"));
        if (!awaitApps(patience)) {
            running.forEach(ListedSession::interrupt);
            if (!awaitApps(patience)) {
                running.forEach(
                        session -> LOG.warn("Session {}: the app {} is still running", session.id(), session.app()));
            }
        }
    }

    private Stream<LiveSession> screens() {
        return running.stream().filter(LiveSession.class::isInstance).map(LiveSession.class::cast);
    }

    private boolean awaitApps(Duration patience) throws InterruptedException {
        long deadline = System.nanoTime() + patience.toNanos();
        for (ListedSession session : running) {
            if (!session.awaitEnd(deadline)) {
                return false;
            }
        }
        return true;
    }
}
