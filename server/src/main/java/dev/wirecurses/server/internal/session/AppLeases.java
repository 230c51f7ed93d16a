package dev.wirecurses.server.internal.session;

import dev.wirecurses.server.Session;
import dev.wirecurses.server.internal.memory.MemoryBudget;
import dev.wirecurses.server.internal.memory.MemoryClaim;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What one session's apps have taken with {@link Session#lease}. Thread-safe. */
final class AppLeases {
    private static final Logger LOG = LoggerFactory.getLogger(AppLeases.class);

    private final MemoryBudget budget;
    private final List<Held> held = new ArrayList<>(0);
    private boolean ended;

    AppLeases(MemoryBudget budget) {
        this.budget = budget;
    }

    Optional<Session.Lease> take(long bytes, Runnable onEnd) {
        if (bytes < 0) {
            throw new IllegalArgumentException("cannot lease " + bytes + " bytes");
        }
        Held lease = new Held(budget.lease(), onEnd);
        if (lease.memory.resize(bytes, MemoryClaim.NEWCOMER) && add(lease)) {
            return Optional.of(lease);
        }
        lease.close();
        return Optional.empty();
    }

    private synchronized boolean add(Held lease) {
        return !ended && held.add(lease);
    }

    private synchronized void remove(Held lease) {
        held.remove(lease);
    }

    /** Tells each holder, once, and takes its memory back. */
    void sessionEnded() {
        List<Held> told;
        synchronized (this) {
            ended = true;
            told = List.copyOf(held);
            held.clear();
        }
        for (Held lease : told) {
            lease.memory.close();
            try {
                lease.onEnd.run();
            } catch (RuntimeException e) {
                LOG.error("A lease's action failed", e);
            }
        }
    }

    private final class Held implements Session.Lease {
        private final MemoryBudget.Lease memory;
        private final Runnable onEnd;

        Held(MemoryBudget.Lease memory, Runnable onEnd) {
            this.memory = memory;
            this.onEnd = onEnd;
        }

        @Override
        public void close() {
            remove(this);
            memory.close();
        }
    }
}
