package dev.wirecurses.internal.emulator;

import dev.wirecurses.internal.grid.Cells;

/** The rows that have left the top of the screen. They are never changed, and are bounded in number and in memory. */
final class Scrollback {
    /** The memory that a row may take on average, in cells of 8 bytes. */
    private static final int WEIGHT_PER_ROW = 256;
    /** About what an entry of the cell tables takes, in cells. */
    private static final int ENTRY_WEIGHT = 24;

    private static final long[] GONE = {};

    private final long[][] rows;
    private final int[] weights;
    private int oldest;
    private int size;
    private long weight;
    private long cells;
    private long total;

    Scrollback(int capacity) {
        rows = new long[capacity][];
        weights = new int[capacity];
    }

    int size() {
        return size;
    }

    /** How many cells the rows hold. */
    long cells() {
        return cells;
    }

    /** How many rows have left the screen, kept or not. */
    long total() {
        return total;
    }

    /** A row, counting back from 1 for the newest. */
    long[] row(int back) {
        return rows[slot(size - back)];
    }

    void add(BufferRow row) {
        total++;
        if (rows.length == 0) {
            return;
        }
        long[] kept = row.trimmed();
        int added = weigh(kept);
        while (size == rows.length || (size > 0 && weight + added > (long) rows.length * WEIGHT_PER_ROW)) {
            removeOldest();
        }
        int slot = slot(size++);
        rows[slot] = kept;
        cells += kept.length;
        weights[slot] = added;
        weight += added;
    }

    long[] removeNewest() {
        total--;
        return release(slot(--size));
    }

    void clear() {
        while (size > 0) {
            removeOldest();
        }
    }

    private void removeOldest() {
        release(oldest);
        oldest = slot(1);
        size--;
    }

    private long[] release(int slot) {
        long[] row = rows[slot];
        rows[slot] = GONE;
        weight -= weights[slot];
        cells -= row.length;
        return row;
    }

    private int slot(int index) {
        int slot = oldest + index;
        return slot < rows.length ? slot : slot - rows.length;
    }

    private static int weigh(long[] cells) {
        int entries = 0;
        long paint = 0;
        for (long cell : cells) {
            if (Cells.hasTablePaint(cell) && (cell & Cells.PAINT) != paint) {
                paint = cell & Cells.PAINT;
                entries++;
            }
            if (Cells.isCluster(Cells.glyph(cell))) {
                entries++;
            }
        }
        return cells.length + entries * ENTRY_WEIGHT;
    }
}
