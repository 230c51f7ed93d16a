package dev.wirecurses.server.internal.session;

import dev.wirecurses.server.Limit;
import dev.wirecurses.server.Limits;
import dev.wirecurses.server.internal.access.Identity;
import dev.wirecurses.server.internal.net.Reporter;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The sessions that have an owner, filed by account and by key, and the bounds on the dropped ones. Thread-safe. It
 * never calls into a session's lifecycle while it holds its own lock.
 */
final class OwnedSessions {
    private final Limits limits;
    private final Reporter reporter;
    /** Each owner's sessions, in the order in which they last dropped or were connected. */
    private final Map<Object, Set<LiveSession>> byOwner = new HashMap<>();

    private final Map<LiveSession, List<Object>> filedUnder = new HashMap<>();
    private final Set<LiveSession> dropped = new LinkedHashSet<>();

    OwnedSessions(Limits limits, Reporter reporter) {
        this.limits = limits;
        this.reporter = reporter;
    }

    /** Call it when a session's state or identity has changed. */
    synchronized void update(LiveSession session) {
        for (Object owner : Objects.requireNonNullElse(filedUnder.remove(session), List.of())) {
            byOwner.computeIfPresent(
                    owner, (same, sessions) -> sessions.remove(session) && sessions.isEmpty() ? null : sessions);
        }
        List<Object> owners = session.isOpen() ? session.identity().owners() : List.of();
        if (!owners.isEmpty()) {
            filedUnder.put(session, owners);
            owners.forEach(owner -> byOwner.computeIfAbsent(owner, same -> new LinkedHashSet<>(2))
                    .add(session));
        }
        if (session.isDropped() ? dropped.add(session) : dropped.remove(session)) {
            int count = dropped.size();
            reporter.tell(listener -> listener.droppedSessions(count));
        }
    }

    synchronized int droppedCount() {
        return dropped.size();
    }

    /** The sessions that share an account or a key with a caller: the dropped ones first, and of each kind the latest. */
    List<LiveSession> of(Identity caller) {
        record Candidate(LiveSession session, boolean dropped, Instant since) {}
        List<Candidate> candidates;
        synchronized (this) {
            candidates = caller.owners().stream()
                    .flatMap(owner -> byOwner.getOrDefault(owner, Set.of()).stream())
                    .distinct()
                    .map(session -> new Candidate(session, session.isDropped(), session.since()))
                    .toList();
        }
        return candidates.stream()
                .sorted(Comparator.comparing(Candidate::dropped)
                        .thenComparing(Candidate::since)
                        .reversed())
                .map(Candidate::session)
                .toList();
    }

    /** Ends the oldest dropped sessions, of this one's owners and of all, that are past the limits. */
    void trim(LiveSession latest) {
        for (LiveSession oldest = oneTooMany(latest); oldest != null; oldest = oneTooMany(latest)) {
            oldest.endIfDropped("too many sessions have dropped");
            update(oldest);
        }
    }

    private synchronized @Nullable LiveSession oneTooMany(LiveSession latest) {
        for (Object owner : filedUnder.getOrDefault(latest, List.of())) {
            List<LiveSession> theirs = byOwner.getOrDefault(owner, Set.of()).stream()
                    .filter(dropped::contains)
                    .toList();
            if (theirs.size() > limits.get(Limit.DROPPED_SESSIONS_PER_OWNER)) {
                return theirs.get(0);
            }
        }
        return dropped.size() > limits.get(Limit.DROPPED_SESSIONS)
                ? dropped.iterator().next()
                : null;
    }
}
