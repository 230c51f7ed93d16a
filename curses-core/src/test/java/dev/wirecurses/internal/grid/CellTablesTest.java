package dev.wirecurses.internal.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;
import org.junit.jupiter.api.Test;

class CellTablesTest {
    private static final int ENOUGH_TO_SWEEP = 2000;

    private int holds;
    private final ReentrantLock lock = new ReentrantLock() {
        @Override
        public void lock() {
            holds++;
            super.lock();
        }
    };
    private final CellTables tables = new CellTables(lock);

    @Test
    void onlyTheSharedGridsAreReadUnderTheLock() {
        List<Boolean> lockedAtEachSweep = new ArrayList<>();
        tables.addHolder(visitor -> lockedAtEachSweep.add(lock.isLocked()));
        addUnusedPaints();
        assertEquals(Set.of(false), Set.copyOf(lockedAtEachSweep));
        assertEquals(lockedAtEachSweep.size(), holds, "adding an entry took the lock");
    }

    @Test
    void aSharedGridKeepsItsEntriesUntilItIsRemoved() {
        Grid grid = new Grid(1, 1, tables.pack(link("kept")));
        tables.addShared(grid);
        addUnusedPaints();
        assertEquals(link("kept"), tables.paint(grid.row(0)[0]));
        tables.removeShared(grid);
        addUnusedPaints();
        assertTrue(isReused(grid.row(0)[0]));
    }

    @Test
    void frozenTablesOutlastTheReuseOfAnId() {
        long cell = tables.pack(link("old"));
        CellTables frozen = tables.frozen();
        addUnusedPaints();
        assertTrue(isReused(cell));
        assertEquals(link("old"), frozen.paint(cell));
    }

    private boolean isReused(long cell) {
        for (int count = 0; count < ENOUGH_TO_SWEEP; count++) {
            if (tables.pack(link("new " + count)) == cell) {
                return true;
            }
        }
        return false;
    }

    private void addUnusedPaints() {
        for (int count = 0; count < ENOUGH_TO_SWEEP; count++) {
            tables.pack(link("unused " + count));
        }
    }

    private static Paint link(String target) {
        return new Paint(0, Colors.DEFAULT, Colors.DEFAULT, Colors.DEFAULT, target);
    }
}
