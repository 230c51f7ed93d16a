package dev.wirecurses.server.internal.net;

import dev.wirecurses.server.Limit;
import dev.wirecurses.server.Limits;
import dev.wirecurses.server.Refusal;
import java.net.InetAddress;
import java.time.Duration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Counts connections, failed logins and sign-ups by address, and bans for wrong passwords. Thread-safe. */
public final class AddressLimiter {
    /** Past this many addresses with nothing open, the longest unseen are forgotten, lest the table be a target. */
    private static final long MAX_REMEMBERED =
            Math.min(100_000, Runtime.getRuntime().maxMemory() / 16_384);

    private final Limits limits;
    private final LongSupplier clock;
    private final Map<Network, Integer> open = new HashMap<>();
    private final Map<Network, History> histories = new LinkedHashMap<>(16, 0.75f, true);
    private final BanList bans;
    private int sockets;

    public AddressLimiter(Limits limits, BanList bans, LongSupplier clock) {
        this.limits = limits;
        this.bans = bans;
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
        if (++history.failures >= limits.get(Limit.FAILED_LOGINS)) {
            history.failuresForgottenAt = now;
            bans.add(Network.ofCaller(address), false, limits.get(Limit.BAN_TIME));
        }
    }

    /** Counts a sign-up, unless the address has had its share. */
    public synchronized boolean allowSignUp(InetAddress address) {
        return history(Network.ofCaller(address)).signUps.take(clock.getAsLong());
    }

    public boolean isBanned(InetAddress address) {
        return bans.isBanned(address);
    }

    public BanList bans() {
        return bans;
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
        final TokenBucket connections;
        final TokenBucket signUps;
        int failures;
        long failuresForgottenAt;

        History(Limits limits, long now) {
            connections = new TokenBucket(limits.get(Limit.CONNECTIONS_PER_MINUTE), Duration.ofMinutes(1), now);
            signUps = new TokenBucket(limits.get(Limit.SIGN_UPS_PER_HOUR), Duration.ofHours(1), now);
            failuresForgottenAt = now;
        }

        boolean isBlank(long now) {
            return connections.isFull(now) && signUps.isFull(now) && failuresForgottenAt - now <= 0;
        }
    }
}
