package dev.wirecurses.server.internal.net;

import dev.wirecurses.server.Limit;
import dev.wirecurses.server.Limits;
import dev.wirecurses.server.Refusal;
import java.net.InetAddress;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Counts connections, failed logins and sign-ups by address, and keeps the bans. Thread-safe. */
public final class Gatekeeper {
    /** Past this many addresses with nothing open, the longest unseen are forgotten, lest the table be a target. */
    private static final int MAX_REMEMBERED = 100_000;

    /** A ban that is in force, by an admin or else for wrong passwords. */
    public record Ban(Network network, boolean byAdmin, Duration left) {}

    private final Limits limits;
    private final LongSupplier clock;
    private final Map<Network, Integer> open = new HashMap<>();
    private final Map<Network, History> histories = new LinkedHashMap<>(16, 0.75f, true);
    private final Map<Network, Long> adminBans = new HashMap<>();
    private int sockets;

    public Gatekeeper(Limits limits, LongSupplier clock) {
        this.limits = limits;
        this.clock = clock;
    }

    /** Counts a socket, whose caller may not be known yet, unless the server is full. */
    synchronized boolean addSocket() {
        if (sockets >= limits.get(Limit.CONNECTIONS)) {
            return false;
        }
        sockets++;
        return true;
    }

    synchronized void removeSocket() {
        sockets--;
    }

    /** Counts a caller until {@link #leave}, or says why not. */
    synchronized @Nullable Refusal enter(InetAddress address) {
        Network network = Network.ofCaller(address);
        if (open.getOrDefault(network, 0) >= limits.get(Limit.CONNECTIONS_PER_ADDRESS)) {
            return Refusal.ADDRESS_FULL;
        }
        Refusal refusal = reenter(address);
        if (refusal == null) {
            open.merge(network, 1, Integer::sum);
        }
        return refusal;
    }

    synchronized void leave(InetAddress address) {
        open.computeIfPresent(Network.ofCaller(address), (network, count) -> count == 1 ? null : count - 1);
    }

    /** Counts one more session on a connection as a connection of its own, until {@link #removeSession}, or says why not. */
    public synchronized @Nullable Refusal addSession(InetAddress address) {
        if (!addSocket()) {
            return Refusal.SERVER_FULL;
        }
        Refusal refusal = enter(address);
        if (refusal != null) {
            removeSocket();
        }
        return refusal;
    }

    public synchronized void removeSession(InetAddress address) {
        leave(address);
        removeSocket();
    }

    /** Counts a connection's next session, after its last has closed, against the rate alone. */
    public synchronized @Nullable Refusal reenter(InetAddress address) {
        if (isBanned(address)) {
            return Refusal.BANNED;
        }
        return history(Network.ofCaller(address)).connections.take(clock.getAsLong()) ? null : Refusal.CONNECTION_RATE;
    }

    /** Counts a wrong password. A right one resets nothing, or a guesser would log in to their own between tries. */
    public synchronized void loginFailed(InetAddress address) {
        History history = history(Network.ofCaller(address));
        long now = clock.getAsLong();
        long forgottenAt = now + limits.get(Limit.BAN_TIME).toNanos();
        if (history.failuresForgottenAt - now <= 0) {
            history.failures = 0;
            history.failuresForgottenAt = forgottenAt;
        }
        if (++history.failures == history.failuresToBan) {
            history.failuresForgottenAt = forgottenAt;
        }
    }

    /** Counts a sign-up, unless the address has had its share. */
    public synchronized boolean allowSignUp(InetAddress address) {
        return history(Network.ofCaller(address)).signUps.take(clock.getAsLong());
    }

    public synchronized boolean isBanned(InetAddress address) {
        Network network = Network.ofCaller(address);
        long now = clock.getAsLong();
        History history = histories.get(network);
        return adminBans.getOrDefault(network, now) - now > 0 || (history != null && history.isBanned(now));
    }

    /** The bans in force, one to an address: of two, the one that lasts longer. */
    public synchronized List<Ban> bans() {
        long now = clock.getAsLong();
        Map<Network, Ban> bans = new HashMap<>();
        Consumer<Ban> add =
                ban -> bans.merge(ban.network(), ban, BinaryOperator.maxBy(Comparator.comparing(Ban::left)));
        adminBans.forEach((network, end) -> {
            if (end - now > 0) {
                add.accept(new Ban(network, true, Duration.ofNanos(end - now)));
            }
        });
        histories.forEach((network, history) -> {
            if (history.isBanned(now)) {
                add.accept(new Ban(network, false, Duration.ofNanos(history.failuresForgottenAt - now)));
            }
        });
        return List.copyOf(bans.values());
    }

    /** Refuses new connections and logins from an address for a time. Its open sessions go on. */
    public synchronized void ban(InetAddress address, Duration time) {
        long now = clock.getAsLong();
        adminBans.values().removeIf(end -> end - now <= 0);
        adminBans.put(Network.ofCaller(address), now + time.toNanos());
    }

    /** Lifts a ban of either kind. */
    public synchronized void unban(InetAddress address) {
        adminBans.remove(Network.ofCaller(address));
        histories.remove(Network.ofCaller(address));
    }

    synchronized int remembered() {
        return histories.size();
    }

    private History history(Network network) {
        long now = clock.getAsLong();
        Iterator<History> longestUnseen = histories.values().iterator();
        while (longestUnseen.hasNext() && (longestUnseen.next().isBlank(now) || histories.size() > MAX_REMEMBERED)) {
            longestUnseen.remove();
        }
        return histories.computeIfAbsent(network, key -> new History(limits, now));
    }

    private static final class History {
        final Allowance connections;
        final Allowance signUps;
        final int failuresToBan;
        int failures;
        long failuresForgottenAt;

        History(Limits limits, long now) {
            connections = new Allowance(limits.get(Limit.CONNECTIONS_PER_MINUTE), Duration.ofMinutes(1), now);
            signUps = new Allowance(limits.get(Limit.SIGN_UPS_PER_HOUR), Duration.ofHours(1), now);
            failuresToBan = limits.get(Limit.FAILED_LOGINS);
            failuresForgottenAt = now;
        }

        boolean isBanned(long now) {
            return failures >= failuresToBan && failuresForgottenAt - now > 0;
        }

        boolean isBlank(long now) {
            return connections.isFull(now) && signUps.isFull(now) && failuresForgottenAt - now <= 0;
        }
    }
}
