package dev.wirecurses.internal.render;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Damage;
import dev.wirecurses.internal.grid.Grid;
import java.util.Arrays;

/**
 * For each changed row, the shown row that it is cheapest to paint over. The candidates are the rows that have one of
 * its pieces, so a row is recognised although a part of it has changed or has stayed behind. Most rows have moved as
 * far as the one above, so few pieces are looked up, and a column of pieces is indexed only when one of them is.
 */
final class RowMatcher {
    private static final int COLUMNS = RowPrices.COLUMNS;
    /** How many of a row's pieces are looked up, except in a thorough search. */
    private static final int GLANCE = 2;
    /** Of the rows with no origin, one in so many is searched thoroughly, to find a pane beside other changes. */
    private static final int THOROUGH_EVERY = 4;

    private static final long MIX = 0x9e3779b97f4a7c15L;

    private int[] offsets = {};
    private int[] gains = {};
    /** For each column of pieces, by a hash: one more than a row that shows it. Of two in one slot, one is lost. */
    private char[] rows = {};

    private boolean[] indexed = {};
    private int slots;

    /** Looks at the damaged rows, of which there are so many. Returns whether any has an origin. */
    boolean find(Grid want, Grid shown, Damage damage, RowPrices prices, int changed) {
        int height = want.height();
        prepare(height, want.width() / COLUMNS + 1, changed);
        int likely = 0;
        int misses = 0;
        for (int y = damage.top(); y < damage.bottom(); y++) {
            if (!damage.has(y)) {
                continue;
            }
            if (misses >= THOROUGH_EVERY && misses % 2 == 0) {
                // Where nothing seems to have moved, every other row is enough to find a block.
                offsets[y] = 0;
                misses++;
                continue;
            }
            offsets[y] = y + likely >= 0 && y + likely < height ? likely : 0;
            gains[y] = offsets[y] == 0 ? 0 : Math.max(0, prices.gain(y, likely));
            int tries = misses % THOROUGH_EVERY == THOROUGH_EVERY - 1 ? Integer.MAX_VALUE : GLANCE;
            search(want.row(y), shown, damage, prices, y, tries);
            if (gains[y] >= COLUMNS) {
                likely = offsets[y];
                misses = 0;
            } else {
                gains[y] = 0;
                misses++;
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

    private void prepare(int height, int pieces, int changed) {
        slots = Integer.highestOneBit(8 * changed);
        if (rows.length < slots * pieces) {
            rows = new char[slots * pieces];
        }
        if (indexed.length < pieces) {
            indexed = new boolean[pieces];
        }
        if (offsets.length < height) {
            offsets = new int[height];
            gains = new int[height];
        }
        Arrays.fill(indexed, 0, pieces, false);
        Arrays.fill(gains, 0, height, 0);
    }

    private void search(long[] wanted, Grid shown, Damage damage, RowPrices prices, int y, int tries) {
        long[] here = shown.row(y);
        int left = tries;
        int end = damage.to(y);
        // Once the most of a row is accounted for, there is no better origin to be found.
        for (int x = RowPrices.pieceStart(damage.from(y));
                x < end && left > 0 && (gains[y] == 0 || 2 * gains[y] <= prices.price(y));
                x += COLUMNS) {
            int to = Math.min(x + COLUMNS, wanted.length);
            // Blanks say nothing of where they came from.
            if (RowQueries.isAll(wanted, x, to, Cells.blanked(wanted[x])) || isSamePiece(wanted, here, x)) {
                continue;
            }
            left--;
            if (offsets[y] != 0 && isSamePiece(wanted, shown.row(y + offsets[y]), x)) {
                continue;
            }
            index(shown, damage, x);
            int origin = rows[slot(wanted, x)] - 1;
            if (origin >= 0 && isSamePiece(wanted, shown.row(origin), x) && prices.gain(y, origin - y) > gains[y]) {
                offsets[y] = origin - y;
                gains[y] = prices.gain(y, origin - y);
            }
        }
    }

    private static boolean isSamePiece(long[] one, long[] other, int x) {
        return x + COLUMNS <= one.length
                ? !RowQueries.differsInPiece(one, other, x)
                : Arrays.equals(one, x, one.length, other, x, one.length);
    }

    private void index(Grid shown, Damage damage, int x) {
        int piece = x / COLUMNS;
        if (indexed[piece]) {
            return;
        }
        indexed[piece] = true;
        Arrays.fill(rows, piece * slots, (piece + 1) * slots, (char) 0);
        for (int y = damage.top(); y < damage.bottom(); y++) {
            if (damage.has(y)) {
                rows[slot(shown.row(y), x)] = (char) (y + 1);
            }
        }
    }

    private int slot(long[] row, int x) {
        long hash = 0;
        if (x + COLUMNS <= row.length) {
            // The constant count lets the compiler unroll the common case.
            for (int i = 0; i < COLUMNS; i++) {
                hash += Long.rotateLeft(row[x + i], 7 * i);
            }
        } else {
            for (int at = x; at < row.length; at++) {
                hash = Long.rotateLeft(hash, 7) + row[at];
            }
        }
        return x / COLUMNS * slots + (int) ((hash * MIX) >>> Long.numberOfLeadingZeros(slots - 1));
    }
}
