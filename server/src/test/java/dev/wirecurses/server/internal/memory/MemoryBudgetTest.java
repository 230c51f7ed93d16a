package dev.wirecurses.server.internal.memory;

import static dev.wirecurses.server.internal.memory.Footprint.MIB;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.server.Limit;
import dev.wirecurses.server.Limits;
import dev.wirecurses.server.internal.memory.MemoryBudget.Lease;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MemoryBudgetTest {
    private final AtomicLong clock = new AtomicLong();
    private final MemoryBudget budget =
            new MemoryBudget(MemoryPlan.of(Limits.DEFAULT.with(Limit.MEMORY_MIB, 100), 1024 * MIB), clock::get);
    private final List<String> evicted = new ArrayList<>();

    private Lease offered(String name, long bytes) {
        Lease lease = budget.sessionLease();
        assertTrue(lease.resize(bytes, MemoryClaim.NEWCOMER));
        lease.offerForEviction(() -> evicted.add(name));
        return lease;
    }

    @Test
    void nothingButOrdinaryInputCanTakeWhatIsSetAsideForIt() {
        assertTrue(budget.sessionLease().resize(MIB, MemoryClaim.NEWCOMER));
        assertTrue(budget.lease().resize(budget.capacity() - budget.used(), MemoryClaim.SURPLUS));
        assertFalse(budget.lease().resize(1, MemoryClaim.SURPLUS));
        assertTrue(budget.lease().resize(MemoryPlan.INPUT_RESERVE, MemoryClaim.ORDINARY));
        assertFalse(budget.lease().resize(1, MemoryClaim.ORDINARY));
    }

    @Test
    void aNewcomerEvictsTheOldestOffersAndNoMoreThanItNeeds() {
        Lease first = offered("first", 40 * MIB);
        Lease second = offered("second", 40 * MIB);
        assertFalse(budget.lease().resize(60 * MIB, MemoryClaim.HUGE_SCREEN));
        assertEquals(List.of(), evicted);

        assertTrue(budget.lease().resize(20 * MIB, MemoryClaim.NEWCOMER));
        assertEquals(List.of("first"), evicted);
        assertFalse(first.withdrawOffer());
        assertTrue(second.withdrawOffer());
        assertFalse(budget.lease().resize(40 * MIB, MemoryClaim.NEWCOMER));
        assertEquals(60 * MIB + MemoryPlan.RESERVE, budget.used());
    }

    @Test
    void aLargerScreenEvictsToo() {
        offered("dropped", 70 * MIB);
        assertTrue(budget.lease().resize(20 * MIB, MemoryClaim.LARGE_SCREEN));
        assertEquals(List.of("dropped"), evicted);
    }

    @Test
    void aFullHeapEvictsEveryOfferAndKeepsNewcomersOutForAWhile() {
        offered("dropped", MIB);
        assertTrue(budget.relieve());
        assertEquals(List.of("dropped"), evicted);
        assertFalse(budget.relieve());
        assertFalse(budget.lease().resize(1, MemoryClaim.NEWCOMER));
        assertTrue(budget.lease().resize(1, MemoryClaim.ORDINARY));
        clock.addAndGet(Duration.ofSeconds(10).toNanos());
        assertTrue(budget.lease().resize(1, MemoryClaim.NEWCOMER));
    }

    private static <T> List<T> asManyAsThereAre(Supplier<T> lender) {
        return Stream.generate(lender).takeWhile(Objects::nonNull).toList();
    }

    private static long sessionsThatFit(MemoryBudget budget) {
        return Stream.generate(budget::sessionLease)
                .takeWhile(lease -> lease.resize(Footprint.session(24, 80), MemoryClaim.NEWCOMER))
                .count();
    }

    @Test
    void compressionHasASmallShareAndKeepsNobodyOut() {
        int compressors = asManyAsThereAre(() -> budget.compression().lendCompressor(() -> evicted.add("compressor")))
                .size();
        int inflaters = asManyAsThereAre(budget.compression()::lendInflater).size();
        assertEquals(12 * MIB / Footprint.COMPRESSOR, compressors);
        assertEquals(3 * MIB / Footprint.INFLATER, inflaters);
        assertEquals(compressors * Footprint.COMPRESSOR + inflaters * Footprint.INFLATER, budget.used());

        MemoryBudget empty =
                new MemoryBudget(MemoryPlan.of(Limits.DEFAULT.with(Limit.MEMORY_MIB, 100), 1024 * MIB), clock::get);
        assertEquals(sessionsThatFit(empty), sessionsThatFit(budget));
        assertTrue(budget.used() <= budget.capacity());
        assertTrue(budget.used() + Footprint.COMPRESSOR > budget.capacity(), "no more were recalled than was needed");
        assertEquals(
                empty.used() + (compressors - evicted.size()) * Footprint.COMPRESSOR + inflaters * Footprint.INFLATER,
                budget.used());
        assertNull(budget.compression().lendCompressor(() -> {}));
    }

    @Test
    void aCompressorIsRecalledBeforeADroppedSessionEndsAndNeverEndsOne() {
        offered("dropped", 80 * MIB);
        asManyAsThereAre(() -> budget.compression().lendCompressor(() -> evicted.add("compressor")));
        assertEquals(List.of(), evicted);
        assertTrue(budget.lease().resize(14 * MIB, MemoryClaim.NEWCOMER));
        assertEquals(Set.of("compressor"), Set.copyOf(evicted));
    }

    @Test
    void anIdleCallersCompressorGoesToOneWhoHasNone() {
        CompressionMemory memory = budget.compression();
        CompressionMemory.Loan busy = memory.lendCompressor(() -> evicted.add("busy"));
        asManyAsThereAre(() -> memory.lendCompressor(() -> evicted.add("idle")));
        long full = budget.used();
        clock.addAndGet(Duration.ofMinutes(1).toNanos());
        busy.used();
        int moved = asManyAsThereAre(() -> memory.lendCompressor(() -> evicted.add("new")))
                .size();
        assertEquals(Collections.nCopies((int) (full / Footprint.COMPRESSOR) - 1, "idle"), evicted);
        assertEquals(evicted.size(), moved);
        assertEquals(full, budget.used());
    }

    @Test
    void limitsFollowASmallHeapUnlessTheyAreSet() {
        Limits small = MemoryPlan.of(Limits.DEFAULT, 160 * MIB).limits();
        assertEquals(1, small.get(Limit.PASSWORD_CHECKS));
        assertEquals(320 * 1024, small.get(Limit.PASTE_BYTES));
        assertTrue(small.get(Limit.CONNECTIONS_PER_ADDRESS)
                < MemoryPlan.of(Limits.DEFAULT, 160 * MIB).callers());

        Limits set = Limits.DEFAULT.with(Limit.PASSWORD_CHECKS, 2);
        assertEquals(2, MemoryPlan.of(set, 160 * MIB).limits().get(Limit.PASSWORD_CHECKS));
    }

    @Test
    void aGibibyteFitsTenThousandWithEveryLimitAtItsDefault() {
        MemoryPlan plan = MemoryPlan.of(Limits.DEFAULT, 1024 * MIB);
        assertTrue(plan.callers() >= 10_000, plan.describe());
        Limit.all()
                .forEach(limit ->
                        assertEquals(limit.defaultValue(), plan.limits().get(limit)));
    }
}
