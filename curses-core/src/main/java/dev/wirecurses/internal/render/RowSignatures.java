package dev.wirecurses.internal.render;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Damage;
import dev.wirecurses.internal.grid.Grid;
import java.util.Arrays;

/**
 * A summary of a grid in two bytes for each piece of a row: a hash of its cells, and a guess at the bytes that it takes
 * to paint them. One {@code long} so stands for 64 columns. It only guides the search for scrolls, so a hash that
 * matches by chance can cost bytes but never spoil the screen.
 */
final class RowSignatures {
    static final int COLUMNS = RowQueries.PIECE;

    /** The price of a piece whose sampled cells are equal blanks, and of no other. */
    static final int BLANK_PRICE = 2;

    private static final long NOT_ASCII = Cells.GLYPH & ~0x7f;
    private static final long MIX = 0x9e3779b97f4a7c15L;

    /** Row after row, each padded with zeros to a whole number of {@code long}s. */
    byte[] hashes = {};

    byte[] prices = {};
    int stride;

    /** Summarises a whole grid, of any size. */
    void read(Grid grid) {
        stride = Long.BYTES * ((grid.width() - 1) / (COLUMNS * Long.BYTES) + 1);
        if (hashes.length != stride * grid.height()) {
            hashes = new byte[stride * grid.height()];
            prices = new byte[hashes.length];
        }
        Arrays.fill(hashes, (byte) 0);
        Arrays.fill(prices, (byte) 0);
        for (int y = 0; y < grid.height(); y++) {
            read(y, grid.row(y), 0, grid.width());
        }
    }

    /** Summarises again the pieces that are damaged. */
    void read(Grid grid, Damage damage) {
        for (int y = damage.top(); y < damage.bottom(); y++) {
            if (damage.has(y)) {
                read(y, grid.row(y), damage.from(y), damage.to(y));
            }
        }
    }

    /** Summarises again the pieces of a row that some columns lie in. */
    void read(int y, long[] row, int from, int to) {
        byte[] itsHashes = hashes;
        byte[] itsPrices = prices;
        int at = y * stride + from / COLUMNS;
        int x = from & -COLUMNS;
        for (int end = Math.min(to, row.length - (COLUMNS - 1)); x < end; x += COLUMNS, at++) {
            long a = row[x];
            long h = row[x + 7];
            long c = row[x + 2];
            long f = row[x + 5];
            // Neighbours that trade places go unnoticed, which saves half of the rotations.
            itsHashes[at] = fold(a
                    + row[x + 1]
                    + Long.rotateLeft(c + row[x + 3], 8)
                    + Long.rotateLeft(row[x + 4] + f, 16)
                    + Long.rotateLeft(row[x + 6] + h, 24));
            itsPrices[at] = price(a, c, f, h);
        }
        if (x < to) {
            long sum = 0;
            for (int column = x; column < row.length; column++) {
                sum = Long.rotateLeft(sum, 7) + row[column];
            }
            itsHashes[at] = fold(sum);
            int price = price(row[x], row[x], row[(x + row.length) / 2], row[row.length - 1]);
            // A cell or two often match by chance, and at the price of a whole piece would pass for a scroll.
            itsPrices[at] = (byte)
                    (price == BLANK_PRICE ? price : Math.max(BLANK_PRICE + 1, price * (row.length - x) / COLUMNS));
        }
    }

    private static byte fold(long sum) {
        return (byte) ((sum * MIX) >>> (Long.SIZE - Byte.SIZE));
    }

    /** Four of its cells are enough for a guess. */
    private static byte price(long a, long b, long c, long d) {
        long any = a | b | c | d;
        long variety = any ^ (a & b & c & d);
        int styles = (variety & Cells.STYLE) != 0 ? 6 : 0;
        int encoding = (any & NOT_ASCII) != 0 ? 6 : 0;
        return (byte) (variety == 0 && Cells.glyph(a) == ' ' ? BLANK_PRICE : COLUMNS + styles + encoding);
    }
}
