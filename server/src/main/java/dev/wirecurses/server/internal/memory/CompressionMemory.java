package dev.wirecurses.server.internal.memory;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The part of a {@link MemoryBudget} that zlib holds. It is lent from what nothing else wants, and a compressor is
 * taken back when something does. Its shares are small because this memory is native, so a container has to find it
 * beside the heap. Thread-safe, under the budget's lock.
 */
public final class CompressionMemory {
    private static final int COMPRESSORS_PERCENT = 12;

    /** An inflater cannot be taken back, so all of them fit in what newcomers may not have in any case. */
    private static final int INFLATERS_PERCENT = 3;

    /** Short of the point where loans are taken back, so that a compressor is not made and freed at every frame. */
    private static final int LENDING_PERCENT = 90;

    /** A compressor that has rested so long goes to a caller who has none. */
    private static final Duration IDLE = Duration.ofMinutes(1);

    private final MemoryBudget budget;
    private final LongSupplier clock;
    private final Set<Loan> compressors = new LinkedHashSet<>();
    private final Set<Loan> inflaters = new LinkedHashSet<>();

    CompressionMemory(MemoryBudget budget, LongSupplier clock) {
        this.budget = budget;
        this.clock = clock;
    }

    /**
     * Room for a compressor, or null if there is none.
     *
     * @param recall frees the compressor. It runs on the thread that needs the room, and must not block
     */
    public @Nullable Loan lendCompressor(Runnable recall) {
        Loan loan = new Loan(recall);
        Loan idle = null;
        synchronized (budget) {
            if (!hasRoom(compressors, Footprint.COMPRESSOR, COMPRESSORS_PERCENT)) {
                idle = takeIdleCompressor();
                if (idle == null) {
                    return null;
                }
            }
            compressors.add(loan);
        }
        if (idle != null) {
            idle.recall.run();
        }
        return loan;
    }

    /** Room for an inflater, or null if there is none. It is never taken back. */
    public @Nullable Loan lendInflater() {
        synchronized (budget) {
            if (!hasRoom(inflaters, Footprint.INFLATER, INFLATERS_PERCENT)) {
                return null;
            }
            Loan loan = new Loan(() -> {});
            inflaters.add(loan);
            return loan;
        }
    }

    private boolean hasRoom(Set<Loan> loans, long each, int percent) {
        long hundredth = budget.capacity() / 100;
        return (loans.size() + 1) * each <= hundredth * percent && budget.used() + each <= hundredth * LENDING_PERCENT;
    }

    /** Looks at one compressor each time, in turn, so that asking costs the same in any crowd. */
    private @Nullable Loan takeIdleCompressor() {
        if (compressors.isEmpty()) {
            return null;
        }
        Loan next = takeNextCompressor();
        if (clock.getAsLong() - next.usedAt >= IDLE.toNanos()) {
            return next;
        }
        compressors.add(next);
        return null;
    }

    private Loan takeNextCompressor() {
        Loan next = compressors.iterator().next();
        compressors.remove(next);
        return next;
    }

    /** Takes compressors back until the budget is kept. The caller runs {@code recalls} once it has left the lock. */
    void makeWay(List<Runnable> recalls) {
        while (!compressors.isEmpty() && budget.used() > budget.capacity()) {
            recalls.add(takeNextCompressor().recall);
        }
    }

    long bytes() {
        return compressors.size() * Footprint.COMPRESSOR + inflaterBytes();
    }

    long inflaterBytes() {
        return inflaters.size() * Footprint.INFLATER;
    }

    /** The room for one compressor or inflater. */
    public final class Loan {
        private final Runnable recall;
        private volatile long usedAt = clock.getAsLong();

        private Loan(Runnable recall) {
            this.recall = recall;
        }

        /** Notes that the borrower is not idle. */
        public void used() {
            usedAt = clock.getAsLong();
        }

        /** Gives the room back. It is safe to call again. */
        public void close() {
            synchronized (budget) {
                compressors.remove(this);
                inflaters.remove(this);
            }
        }
    }
}
