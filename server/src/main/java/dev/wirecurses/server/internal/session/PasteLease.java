package dev.wirecurses.server.internal.session;

import dev.wirecurses.internal.host.PasteAllowance;
import dev.wirecurses.server.internal.memory.Footprint;
import dev.wirecurses.server.internal.memory.MemoryBudget;
import dev.wirecurses.server.internal.memory.MemoryClaim;

/** Counts a session's pastes from their first byte until the app has read them. It belongs to the loop. */
final class PasteLease implements PasteAllowance {
    private final MemoryBudget.Lease lease;
    private final Runnable onCut;
    private long arriving;
    private long queued;

    PasteLease(MemoryBudget budget, Runnable onCut) {
        this.lease = budget.lease();
        this.onCut = onCut;
    }

    @Override
    public boolean mayGrowTo(int bytes) {
        long asText = (long) Character.BYTES * bytes;
        if (!lease.resize(
                queued + asText, asText <= Footprint.ORDINARY_PASTE ? MemoryClaim.ORDINARY : MemoryClaim.SURPLUS)) {
            onCut.run();
            return false;
        }
        arriving = asText;
        return true;
    }

    @Override
    public void pasteEnded() {
        queued += arriving;
        arriving = 0;
    }

    /** The queue of events has room, so no long paste is in it. */
    void queueHasRoom() {
        if (queued > 0) {
            queued = 0;
            lease.count(arriving);
        }
    }

    void close() {
        lease.close();
    }
}
