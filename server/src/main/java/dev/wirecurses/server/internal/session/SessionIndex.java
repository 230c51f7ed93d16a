package dev.wirecurses.server.internal.session;

import dev.wirecurses.server.internal.access.Identity;
import dev.wirecurses.server.internal.net.Network;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The listed sessions in the order in which they came, filed by address and by the accounts that they depend on. So a
 * ban or a change to an account finds its sessions without looking at the others. Thread-safe.
 */
final class SessionIndex {
    /** It keeps the addresses of any network together. */
    private static final Comparator<InetAddress> NUMERIC = Comparator.comparing(
            InetAddress::getAddress,
            Comparator.<byte[]>comparingInt(bytes -> bytes.length).thenComparing(Arrays::compareUnsigned));

    private record Filing(InetAddress address, Set<String> accounts) {}

    private final Function<Identity, Set<String>> accountsBehind;
    private final Map<ListedSession, Filing> filings = new LinkedHashMap<>();
    private final Map<String, Set<ListedSession>> byAccount = new HashMap<>();
    private final NavigableMap<InetAddress, Set<ListedSession>> byAddress = new TreeMap<>(NUMERIC);

    /** @param accountsBehind is called under this index's lock, so that the latest filing has the latest facts */
    SessionIndex(Function<Identity, Set<String>> accountsBehind) {
        this.accountsBehind = accountsBehind;
    }

    synchronized void add(ListedSession session) {
        Filing filing = new Filing(session.address().getAddress(), accountsBehind.apply(session.identity()));
        filings.put(session, filing);
        file(byAddress, filing.address(), session);
        filing.accounts().forEach(account -> file(byAccount, account, session));
    }

    /** Files a session anew, unless it has been removed. It keeps its place in the order. */
    synchronized void update(ListedSession session) {
        if (unfile(session)) {
            add(session);
        }
    }

    synchronized void remove(ListedSession session) {
        unfile(session);
        filings.remove(session);
    }

    private boolean unfile(ListedSession session) {
        Filing filing = filings.get(session);
        if (filing != null) {
            unfile(byAddress, filing.address(), session);
            filing.accounts().forEach(account -> unfile(byAccount, account, session));
        }
        return filing != null;
    }

    private static <K> void unfile(Map<K, Set<ListedSession>> index, K key, ListedSession session) {
        index.computeIfPresent(
                key, (same, sessions) -> sessions.remove(session) && sessions.isEmpty() ? null : sessions);
    }

    private static <K> void file(Map<K, Set<ListedSession>> index, K key, ListedSession session) {
        index.computeIfAbsent(key, same -> new HashSet<>(2)).add(session);
    }

    synchronized List<ListedSession> all() {
        return List.copyOf(filings.keySet());
    }

    synchronized int size() {
        return filings.size();
    }

    synchronized List<ListedSession> from(Network network) {
        List<ListedSession> found = new ArrayList<>();
        // A stream would first count all the rest of the map.
        for (Map.Entry<InetAddress, Set<ListedSession>> filed :
                byAddress.tailMap(network.base()).entrySet()) {
            if (!network.contains(filed.getKey())) {
                break;
            }
            found.addAll(filed.getValue());
        }
        return found;
    }

    synchronized List<ListedSession> dependingOn(Collection<String> accounts) {
        return accounts.stream()
                .flatMap(account -> byAccount.getOrDefault(account, Set.of()).stream())
                .distinct()
                .toList();
    }
}
