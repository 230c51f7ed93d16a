package dev.wirecurses.server.internal.memory;

import static dev.wirecurses.server.internal.memory.Footprint.KIB;
import static dev.wirecurses.server.internal.memory.Footprint.MIB;

import dev.wirecurses.server.Limit;
import dev.wirecurses.server.Limits;
import java.util.ArrayList;
import java.util.List;

/**
 * How a heap is shared out.
 *
 * @param limits the operator's, with those that they did not set lowered to suit the heap
 * @param budget the bytes that all callers together may hold
 * @param promised the bytes that as many callers need as the operator asked for, or 0 if they named no number
 */
public record MemoryPlan(Limits limits, long heap, long budget, long promised) {
    /**
     * So many sessions have memory set aside for their app and their input. Further ones share it: most of a large
     * crowd is idle, and setting it aside for all would fit an eighth as many.
     */
    static final int SESSIONS_WITH_RESERVE = 200;

    static final long INPUT_RESERVE = Footprint.ORDINARY_BUFFERS + Footprint.ORDINARY_PASTE;
    static final long RESERVE = Footprint.APP + INPUT_RESERVE;

    /** The server and its apps with nobody on. */
    private static final long AT_REST = 32 * MIB;

    private static final int COLLECTORS_PERCENT = 8;
    private static final long HEAP_PER_PASSWORD_CHECK = 120 * MIB;

    /** A paste takes several times its size while it is decoded, on each loop at once. */
    private static final int HEAP_PER_PASTE_BYTE = 512;

    /** A caller over SSH, with the buffers that a handshake leaves. */
    private static final long CALLER = Footprint.CONNECTION
            + Footprint.SSH_SESSION
            + 4 * KIB
            + Footprint.session(Footprint.BASIC_ROWS, Footprint.BASIC_COLUMNS);

    public static MemoryPlan of(Limits given, long heap) {
        Limits limits = lower(given, Limit.PASSWORD_CHECKS, heap / HEAP_PER_PASSWORD_CHECK);
        limits = lower(limits, Limit.PASTE_BYTES, heap / HEAP_PER_PASTE_BYTE);
        long budget = limits.get(Limit.MEMORY_MIB) * MIB;
        if (budget == 0) {
            long hashes = limits.get(Limit.PASSWORD_CHECKS) * Footprint.PASSWORD_HASH;
            budget = Math.max(heap / 8, heap - heap / 100 * COLLECTORS_PERCENT - AT_REST - hashes);
        }
        if (given.isSet(Limit.CONNECTIONS)) {
            // Twice the estimate, so that no kind of client falls short of the number.
            return new MemoryPlan(limits, heap, budget, 2 * (CALLER + RESERVE) * given.get(Limit.CONNECTIONS));
        }
        // One address must not be able to take every place.
        return new MemoryPlan(lower(limits, Limit.CONNECTIONS_PER_ADDRESS, fitting(budget) * 3 / 4), heap, budget, 0);
    }

    private static Limits lower(Limits limits, Limit<Integer> limit, long most) {
        return limits.isSet(limit) || limit.defaultValue() <= most
                ? limits
                : limits.with(limit, (int) Math.max(1, most));
    }

    private static long fitting(long budget) {
        long room = MemoryClaim.NEWCOMER.shareOf(budget);
        return Math.max(room / (CALLER + RESERVE), (room - SESSIONS_WITH_RESERVE * RESERVE) / CALLER);
    }

    /** How many callers with a screen of the basic size fit in the budget and the limit on connections. */
    public long callers() {
        return Math.min(fitting(budget), limits.get(Limit.CONNECTIONS));
    }

    /** A line for the log. */
    public String describe() {
        return "About " + callers() + " callers fit at 80x24, " + limits.get(Limit.CONNECTIONS_PER_ADDRESS)
                + " from one address: they may hold " + budget / MIB + " MiB of a heap of " + heap / MIB + " MiB";
    }

    /** What the operator has set that the heap may not bear. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (promised > 0 && callers() < limits.get(Limit.CONNECTIONS)) {
            warnings.add("the limit connections is " + limits.get(Limit.CONNECTIONS) + ", but only about " + callers()
                    + " callers fit in memory; leave it unset, or give Java more heap with -Xmx");
        }
        if (budget + limits.get(Limit.PASSWORD_CHECKS) * Footprint.PASSWORD_HASH > heap) {
            warnings.add("the limits memory_mib and password_checks allow more than the heap of " + heap / MIB
                    + " MiB; leave them unset, or give Java more heap with -Xmx");
        }
        return warnings;
    }
}
