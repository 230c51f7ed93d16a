package dev.wirecurses.internal.render;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Damage;
import dev.wirecurses.internal.grid.Grid;
import java.util.Arrays;

/**
 * Guesses the bytes that it takes to paint a wanted row over a shown one. Rows are compared in pieces of a few columns,
 * and a piece that differs anywhere counts whole.
 */
final class RowPrices {
    static final int COLUMNS = RowQueries.PIECE;

    private static final int BLANK_PRICE = 2;
    private static final int UNPRICED = -1;
    private static final Grid NO_GRID = new Grid(0, 0, 0);
    private static final Damage NO_DAMAGE = new Damage(0, 0);
    private static final long NOT_ASCII = Cells.GLYPH & ~0x7f;

    private Grid want = NO_GRID;
    private Grid have = NO_GRID;
    private Damage damage = NO_DAMAGE;
    private long[] blanks = {};
    /** For each row, its price where it is, and the last of its gains that was asked for. */
    private int[] prices = {};

    private int[] gainOffsets = {};
    private int[] gains = {};
    private int left;
    private int right;

    /** Outside the damage, the grids must be equal. */
    void open(Grid wantedGrid, Grid shownGrid, Damage differences) {
        want = wantedGrid;
        have = shownGrid;
        damage = differences;
        if (prices.length < want.height()) {
            prices = new int[want.height()];
            gainOffsets = new int[want.height()];
            gains = new int[want.height()];
        }
        if (blanks.length < want.width()) {
            blanks = new long[want.width()];
            Arrays.fill(blanks, Cells.BLANK);
        }
        priceColumns(0, want.width());
    }

    /** Lets go of the session's grids. */
    void close() {
        want = NO_GRID;
        have = NO_GRID;
        damage = NO_DAMAGE;
    }

    /** From now on, prices count only the pieces that these columns lie in. */
    void priceColumns(int from, int to) {
        left = pieceStart(from);
        right = Math.min(want.width(), pieceStart(to + COLUMNS - 1));
        Arrays.fill(prices, 0, want.height(), UNPRICED);
        Arrays.fill(gainOffsets, 0, want.height(), 0);
    }

    static int pieceStart(int x) {
        return x & -COLUMNS;
    }

    /** The price of painting a wanted row over what is shown there. */
    int price(int y) {
        if (prices[y] == UNPRICED) {
            int from = Math.max(left, pieceStart(damage.from(y)));
            int to = Math.min(right, pieceStart(damage.to(y) + COLUMNS - 1));
            prices[y] = damage.has(y) ? priceOver(want.row(y), have.row(y), from, to) : 0;
        }
        return prices[y];
    }

    /** How much less it costs to paint a wanted row over the shown one so far below it, which is not 0. */
    int gain(int y, int offset) {
        if (gainOffsets[y] != offset) {
            long[] wanted = want.row(y);
            long[] under = have.row(y + offset);
            int same = Arrays.mismatch(wanted, left, right, under, left, right);
            gainOffsets[y] = offset;
            if (same < 0 && prices[y] == UNPRICED && damage.has(y)) {
                prices[y] = roughPrice(y);
            }
            gains[y] = price(y) - (same < 0 ? 0 : priceOver(wanted, under, pieceStart(left + same), right));
        }
        return gains[y];
    }

    /** A row that has moved whole is the commonest, and any fair price makes its case. This reads two cells a piece. */
    private int roughPrice(int y) {
        long[] wanted = want.row(y);
        long[] here = have.row(y);
        int from = Math.max(left, damage.from(y));
        int to = Math.min(right, damage.to(y));
        int price = 0;
        for (int x = from; x < to; x += COLUMNS) {
            int other = Math.min(x + COLUMNS / 2, to - 1);
            long differences = (wanted[x] ^ here[x]) | (wanted[other] ^ here[other]);
            price += differences == 0 ? 0 : piecePrice(wanted[x], wanted[x], wanted[other], wanted[other]);
        }
        // However little of it differs, the cursor must go there.
        return from < to ? Math.max(price, COLUMNS) : 0;
    }

    int priceOverBlank(int y) {
        return priceOver(want.row(y), blanks, left, right);
    }

    private static int priceOver(long[] wanted, long[] under, int from, int to) {
        int price = 0;
        int x = from;
        for (; x < to - (COLUMNS - 1); x += COLUMNS) {
            // The first cell settles it for most pieces that differ.
            if (wanted[x] != under[x] || RowQueries.differsInPiece(wanted, under, x)) {
                price += piecePrice(wanted[x], wanted[x + 2], wanted[x + 5], wanted[x + 7]);
            }
        }
        if (x < to && !Arrays.equals(wanted, x, to, under, x, to)) {
            price += piecePrice(wanted[x], wanted[x], wanted[(x + to) / 2], wanted[to - 1]);
        }
        return price;
    }

    /** Four of its cells are enough for a guess. */
    private static int piecePrice(long a, long b, long c, long d) {
        long any = a | b | c | d;
        long variety = any ^ (a & b & c & d);
        int styles = (variety & Cells.STYLE) != 0 ? 6 : 0;
        int encoding = (any & NOT_ASCII) != 0 ? 6 : 0;
        return variety == 0 && Cells.glyph(a) == ' ' ? BLANK_PRICE : COLUMNS + styles + encoding;
    }
}
