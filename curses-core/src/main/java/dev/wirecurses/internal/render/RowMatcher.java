package dev.wirecurses.internal.render;

import dev.wirecurses.internal.grid.Damage;
import java.util.Arrays;

/**
 * For each changed row, the shown row that it is cheapest to paint over. The candidates are the rows that have one of
 * its {@link RowHashes}, so a row is recognised although a part of it has changed or has stayed behind.
 */
final class RowMatcher {
    private int[] offsets = {};
    private int[] gains = {};
    /** By a hash of a shown piece and its column: one more than a row that has it. Of two in one slot, one is lost. */
    private char[] rows = {};

    private int mask;

    /** Looks at the damaged rows, of which there are so many. Returns whether any has an origin. */
    boolean find(RowHashes prints, Damage damage, int height, int changed) {
        int slots = Integer.highestOneBit(8 * changed * prints.pieces());
        if (rows.length < slots) {
            rows = new char[slots];
        }
        if (offsets.length < height) {
            offsets = new int[height];
            gains = new int[height];
        }
        mask = slots - 1;
        Arrays.fill(rows, 0, slots, (char) 0);
        Arrays.fill(gains, 0, height, 0);
        for (int y = damage.top(); y < damage.bottom(); y++) {
            if (damage.has(y)) {
                enter(prints, y);
            }
        }
        int likely = 0;
        for (int y = damage.top(); y < damage.bottom(); y++) {
            if (damage.has(y)) {
                choose(prints, y, y + likely >= 0 && y + likely < height ? likely : 0);
                likely = gains[y] > 0 ? offsets[y] : likely;
            }
        }
        return likely != 0;
    }

    /** How far below the row its origin is, if it has a {@link #gain}. */
    int offset(int y) {
        return offsets[y];
    }

    /** About the bytes that bringing the row from its origin would save; 0 if it has none. */
    int gain(int y) {
        return gains[y];
    }

    private void enter(RowHashes prints, int y) {
        int row = prints.row(y);
        for (int piece = 0; piece < prints.pieces(); piece++) {
            rows[slot(prints.shown(row + piece), piece)] = (char) (y + 1);
        }
    }

    /** A row has most likely moved as far as the one above it. */
    private void choose(RowHashes prints, int y, int likely) {
        int best = likely;
        int most = likely == 0 ? 0 : prints.gain(y, likely);
        int row = prints.row(y);
        // Once the most of a row is accounted for, there is no better origin to be found.
        for (int piece = 0; piece < prints.pieces() && 2 * most <= prints.price(y); piece++) {
            int hash = prints.wanted(row + piece);
            int origin = rows[slot(hash, piece)] - 1;
            if (origin >= 0
                    && prints.shown(prints.row(origin) + piece) == hash
                    && prints.weight(row + piece) != RowHashes.BLANK_WEIGHT
                    && hash != prints.shown(row + piece)
                    && prints.gain(y, origin - y) > most) {
                best = origin - y;
                most = prints.gain(y, best);
            }
        }
        offsets[y] = best;
        gains[y] = most >= RowHashes.COLUMNS ? most : 0;
    }

    private int slot(int hash, int piece) {
        return (hash + piece * 0x9e3779b9) >>> 8 & mask;
    }
}
