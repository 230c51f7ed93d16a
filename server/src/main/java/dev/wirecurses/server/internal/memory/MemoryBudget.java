package dev.wirecurses.server.internal.memory;

import static dev.wirecurses.server.internal.memory.Footprint.MIB;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The one count of what callers hold. Whatever grows at a caller's wish has a {@link Lease} on it. Thread-safe. */
public final class MemoryBudget {
    private static final Logger LOG = LoggerFactory.getLogger(MemoryBudget.class);
    private static final Duration BETWEEN_WARNINGS = Duration.ofMinutes(1);
    private static final Duration PAUSE = Duration.ofSeconds(10);

    private final MemoryPlan plan;
    private final LongSupplier clock;
    private final CompressionMemory compression;

    /** The oldest offer first. */
    private final Map<Lease, Runnable> evictable = new LinkedHashMap<>();

    private long leased;
    private int sessions;
    private long pausedUntil;
    private long quietUntil;

    public MemoryBudget(MemoryPlan plan, LongSupplier clock) {
        this.plan = plan;
        this.clock = clock;
        compression = new CompressionMemory(this, clock);
        pausedUntil = clock.getAsLong();
        quietUntil = pausedUntil;
    }

    /** An empty lease. */
    public Lease lease() {
        return new Lease(false);
    }

    /** An empty lease for a session. Once it holds anything, memory is also set aside for an app and its input. */
    public Lease sessionLease() {
        return new Lease(true);
    }

    /** What is lent to zlib, out of what no lease wants. */
    public CompressionMemory compression() {
        return compression;
    }

    public long capacity() {
        return plan.budget();
    }

    /** The bytes that are leased, lent or set aside. */
    public synchronized long used() {
        return leased + compression.bytes() + reserves(sessions) * MemoryPlan.RESERVE;
    }

    /**
     * The heap is fuller than this count says. Evicts what may be evicted, and for a while grants only what is ordinary
     * for those who are in. Returns whether anything was evicted.
     */
    public boolean relieve() {
        List<Runnable> evicted = new ArrayList<>();
        synchronized (this) {
            pausedUntil = clock.getAsLong() + PAUSE.toNanos();
            while (!evictable.isEmpty()) {
                evicted.add(evictOldest());
            }
        }
        evicted.forEach(Runnable::run);
        return !evicted.isEmpty();
    }

    private static int reserves(int sessions) {
        return Math.min(sessions, MemoryPlan.SESSIONS_WITH_RESERVE);
    }

    private boolean isPausedFor(MemoryClaim claim) {
        return claim != MemoryClaim.ORDINARY && pausedUntil - clock.getAsLong() > 0;
    }

    private boolean fits(long moreBytes, int moreSessions, MemoryClaim claim) {
        long reserve = claim == MemoryClaim.ORDINARY ? Footprint.APP : MemoryPlan.RESERVE;
        long room = Math.max(claim.shareOf(plan.budget()), isNeeded(claim) ? plan.promised() : 0);
        // Compressors make way, and inflaters keep nobody out.
        long lent = claim == MemoryClaim.SURPLUS ? compression.inflaterBytes() : 0;
        return leased + lent + moreBytes + reserves(sessions + moreSessions) * reserve <= room;
    }

    private static boolean isNeeded(MemoryClaim claim) {
        return claim == MemoryClaim.NEWCOMER || claim == MemoryClaim.ORDINARY;
    }

    private Runnable evictOldest() {
        Map.Entry<Lease, Runnable> oldest = evictable.entrySet().iterator().next();
        Runnable eviction = oldest.getValue();
        oldest.getKey().close();
        return eviction;
    }

    private void warn() {
        synchronized (this) {
            long now = clock.getAsLong();
            if (quietUntil - now > 0) {
                return;
            }
            quietUntil = now + BETWEEN_WARNINGS.toNanos();
        }
        LOG.warn(
                "Memory is short: callers hold {} of {} MiB, so newcomers may get a smaller screen or be refused, and"
                        + " long pastes may be cut; give Java more heap with -Xmx",
                used() / MIB,
                capacity() / MIB);
    }

    /** A part of the budget. Any thread may use it. */
    public final class Lease {
        private final boolean session;
        private long bytes;
        private boolean closed;

        private Lease(boolean session) {
            this.session = session;
        }

        /** Holds so many bytes from now on, or returns false and holds what it did. Less is always granted. */
        public boolean resize(long wanted, MemoryClaim claim) {
            List<Runnable> evicted = new ArrayList<>(0);
            boolean granted;
            synchronized (MemoryBudget.this) {
                if (closed) {
                    return false;
                }
                granted = wanted <= bytes || (!isPausedFor(claim) && makeRoom(wanted, claim, evicted));
                if (granted) {
                    hold(wanted);
                    compression.makeWay(evicted);
                }
            }
            evicted.forEach(Runnable::run);
            if (!granted) {
                warn();
            }
            return granted;
        }

        private boolean makeRoom(long wanted, MemoryClaim claim, List<Runnable> evicted) {
            long more = wanted - bytes;
            int moreSessions = session && bytes == 0 ? 1 : 0;
            if (!fits(more, moreSessions, claim) && !wouldFitAfterEvictions(more, moreSessions, claim)) {
                return false;
            }
            while (!fits(more, moreSessions, claim)) {
                evicted.add(evictOldest());
            }
            return true;
        }

        /** Nothing is evicted for a claim that would be denied all the same. */
        private boolean wouldFitAfterEvictions(long more, int moreSessions, MemoryClaim claim) {
            long freed =
                    evictable.keySet().stream().mapToLong(lease -> lease.bytes).sum();
            int ended = (int) evictable.keySet().stream()
                    .filter(lease -> lease.session && lease.bytes > 0)
                    .count();
            return !evictable.containsKey(this) && fits(more - freed, moreSessions - ended, claim);
        }

        /** Counts memory that is already held and cannot be refused. */
        public void count(long held) {
            synchronized (MemoryBudget.this) {
                if (!closed) {
                    hold(held);
                }
            }
        }

        private void hold(long wanted) {
            sessions += session ? Long.signum(wanted) - Long.signum(bytes) : 0;
            leased += wanted - bytes;
            bytes = wanted;
        }

        /**
         * Stays counted, but is closed as soon as any other lease needs the room, the oldest offer
         * first. {@code eviction} then runs on the thread that asked, often an event loop, and must free the memory
         * without blocking.
         */
        public void offerForEviction(Runnable eviction) {
            synchronized (MemoryBudget.this) {
                if (!closed) {
                    evictable.put(this, eviction);
                }
            }
        }

        /** Takes the offer back. Returns false if it is too late. */
        public boolean withdrawOffer() {
            synchronized (MemoryBudget.this) {
                evictable.remove(this);
                return !closed;
            }
        }

        /** Gives everything back for good. It is safe to call again. */
        public void close() {
            synchronized (MemoryBudget.this) {
                evictable.remove(this);
                hold(0);
                closed = true;
            }
        }
    }
}
