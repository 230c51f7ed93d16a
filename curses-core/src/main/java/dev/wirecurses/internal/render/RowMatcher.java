package dev.wirecurses.internal.render;

import dev.wirecurses.internal.grid.Damage;
import dev.wirecurses.internal.grid.Grid;
import java.util.Arrays;

/**
 * For each changed row, the shown row that it is cheapest to paint over. The candidates are the rows that have one of
 * its pieces, so a row is recognised although a part of it has changed or has stayed behind. Most rows have moved as
 * far as the one above, so few pieces are looked up, and a column of pieces is indexed only when one of them is.
 */
final class RowMatcher {
    private static final int COLUMNS = RowSignatures.COLUMNS;
    private static final int HASHES = 1 << Byte.SIZE;

    /** How many of a row's pieces are looked up, except in a thorough search. */
    private static final int GLANCE = 2;

    /** Of the rows with no origin, one in so many is searched thoroughly, to find a pane beside other changes. */
    private static final int THOROUGH_EVERY = 4;

    /** After so many rows in turn that have moved only in part, the rest of their block is taken to be a pane too. */
    private static final int PANE_ROWS = 3;

    private final RowPrices prices;
    private int[] offsets = {};
    private int[] gains = {};
    private boolean[] whole = {};

    /**
     * For each column of pieces, by its hash: a row that shows it. Of two with one hash, one is lost. An entry that is left
     * from another frame fails the checks on it: a row that would pass them has just overwritten it.
     */
    private char[] rows = {};

    private boolean[] indexed = {};

    RowMatcher(RowPrices prices) {
        this.prices = prices;
    }

    /**
     * Looks at the damaged rows, and returns whether any has an origin. It brings their signatures up to date as it
     * goes, because a row that has moved whole can take its origin's without being read.
     */
    boolean find(Grid want, Grid shown, Damage damage, RowSignatures signatures) {
        int height = want.height();
        prepare(height, want.width() / COLUMNS + 1);
        int likely = 0;
        int misses = 0;
        int partial = 0;
        for (int y = damage.top(); y < damage.bottom(); y++) {
            if (!damage.has(y)) {
                continue;
            }
            long[] wanted = want.row(y);
            int offset = y + likely >= 0 && y + likely < height ? likely : 0;
            offsets[y] = offset;
            if (offset != 0 && partial++ < PANE_ROWS && Arrays.equals(wanted, shown.row(y + offset))) {
                int gain = prices.takeSignature(y, offset);
                gains[y] = gain >= COLUMNS ? gain : 0;
                whole[y] = true;
                partial = 0;
                misses = 0;
                continue;
            }
            signatures.read(y, wanted, damage.from(y), damage.to(y));
            // Where nothing seems to have moved, every other row is enough to find a block.
            if (misses < THOROUGH_EVERY || misses % 2 != 0) {
                gains[y] = offset == 0 ? 0 : Math.max(0, prices.gain(y, offset));
                search(
                        wanted,
                        shown,
                        damage,
                        y,
                        misses % THOROUGH_EVERY == THOROUGH_EVERY - 1 ? wanted.length : GLANCE);
            } else {
                offsets[y] = 0;
            }
            if (gains[y] >= COLUMNS) {
                partial = likely == offsets[y] ? partial : 0;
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

    /** Whether the row is known to be the same, cell for cell, as the one that was shown so far below it. */
    boolean movedWhole(int y, int offset) {
        return whole[y] && offsets[y] == offset;
    }

    private void prepare(int height, int pieces) {
        if (indexed.length < pieces) {
            indexed = new boolean[pieces];
            rows = new char[HASHES * pieces];
        }
        if (offsets.length < height) {
            offsets = new int[height];
            gains = new int[height];
            whole = new boolean[height];
        }
        Arrays.fill(indexed, 0, pieces, false);
        Arrays.fill(gains, 0, height, 0);
        Arrays.fill(whole, 0, height, false);
    }

    private void search(long[] wanted, Grid shown, Damage damage, int y, int tries) {
        int piece = -1;
        // Once the most of a row is accounted for, there is no better origin to be found.
        for (int left = tries; left > 0 && (gains[y] == 0 || 2 * gains[y] <= prices.price(y)); left--) {
            // Blanks say nothing of where they came from.
            piece = prices.nextChangedInk(y, piece + 1);
            if (piece < 0) {
                return;
            }
            int hash = prices.wantedHash(y, piece);
            if (offsets[y] != 0 && hash == prices.shownHash(y + offsets[y], piece)) {
                continue;
            }
            index(damage, piece);
            int origin = rows[HASHES * piece + hash];
            if (origin >= damage.top()
                    && origin < damage.bottom()
                    && damage.has(origin)
                    && hash == prices.shownHash(origin, piece)
                    && isSamePiece(wanted, shown.row(origin), piece * COLUMNS)
                    && prices.gain(y, origin - y) > gains[y]) {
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

    private void index(Damage damage, int piece) {
        if (indexed[piece]) {
            return;
        }
        indexed[piece] = true;
        for (int y = damage.top(); y < damage.bottom(); y++) {
            if (damage.has(y)) {
                rows[HASHES * piece + prices.shownHash(y, piece)] = (char) y;
            }
        }
    }
}
