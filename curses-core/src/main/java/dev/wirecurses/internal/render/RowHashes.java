package dev.wirecurses.internal.render;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Grid;
import java.util.Arrays;

/**
 * The wanted and the shown rows in brief: a hash for every few columns, and a guess at the bytes it takes to draw
 * them. With these, the price of painting any row over any other is a short sum. Rows are read when first needed.
 */
final class RowHashes {
    static final int COLUMNS = 8;
    /** The weight of a piece that is all blank, and so says nothing of where it came from. */
    static final int BLANK_WEIGHT = 2;

    private static final Grid NO_GRID = new Grid(0, 0, 0);
    private static final long NOT_ASCII = Cells.GLYPH & ~0x7f;
    private static final long MIX = 0x9e3779b97f4a7c15L;

    private Grid want = NO_GRID;
    private Grid have = NO_GRID;
    private int pieces;
    private boolean[] read = {};
    private int[] wanted = {};
    private int[] shown = {};
    private int[] weights = {};
    /** For each row that has been read, its price where it is, and the last of its gains that was asked for. */
    private int[] prices = {};

    private int[] gainOffsets = {};
    private int[] gains = {};
    private int firstPiece;
    private int endPiece;

    void open(Grid wantedGrid, Grid shownGrid) {
        want = wantedGrid;
        have = shownGrid;
        int rows = want.height();
        pieces = (want.width() + COLUMNS - 1) / COLUMNS;
        if (read.length < rows) {
            read = new boolean[rows];
            prices = new int[rows];
            gainOffsets = new int[rows];
            gains = new int[rows];
        }
        if (wanted.length < rows * pieces) {
            wanted = new int[rows * pieces];
            shown = new int[rows * pieces];
            weights = new int[rows * pieces];
        }
        Arrays.fill(read, 0, rows, false);
        priceColumns(0, want.width());
    }

    /** Lets go of the session's grids. */
    void close() {
        want = NO_GRID;
        have = NO_GRID;
    }

    int pieces() {
        return pieces;
    }

    /** From now on, prices count only these columns. */
    void priceColumns(int left, int right) {
        firstPiece = left / COLUMNS;
        endPiece = (right + COLUMNS - 1) / COLUMNS;
        for (int y = 0; y < want.height(); y++) {
            if (read[y]) {
                startPricing(y);
            }
        }
    }

    /** Reads a row if need be, and returns the index of its first piece. */
    int row(int y) {
        if (!read[y]) {
            read(y);
        }
        return y * pieces;
    }

    int wanted(int index) {
        return wanted[index];
    }

    int shown(int index) {
        return shown[index];
    }

    int weight(int index) {
        return weights[index];
    }

    /** The price of painting a wanted row over what is shown there. */
    int price(int y) {
        row(y);
        return prices[y];
    }

    /** How much less it costs to paint a wanted row over the shown one so far below it. */
    int gain(int y, int offset) {
        int row = row(y);
        if (gainOffsets[y] != offset) {
            gainOffsets[y] = offset;
            gains[y] = prices[y] - priceOver(row, row(y + offset));
        }
        return gains[y];
    }

    private int priceOver(int row, int under) {
        int price = 0;
        for (int piece = firstPiece; piece < endPiece; piece++) {
            price += weights[row + piece] & maskIfNotZero(wanted[row + piece] ^ shown[under + piece]);
        }
        return price;
    }

    int priceOverBlank(int y) {
        int row = row(y);
        int price = 0;
        for (int piece = firstPiece; piece < endPiece; piece++) {
            price += weights[row + piece] & maskIfNotZero(wanted[row + piece]);
        }
        return price;
    }

    private void startPricing(int y) {
        prices[y] = priceOver(y * pieces, y * pieces);
        gainOffsets[y] = 0;
        gains[y] = 0;
    }

    private void read(int y) {
        long[] wantedRow = want.row(y);
        long[] shownRow = have.row(y);
        int index = y * pieces;
        int x = 0;
        // The constant count lets the compiler unroll the common case.
        for (; x + COLUMNS <= wantedRow.length; x += COLUMNS) {
            read(wantedRow, shownRow, x, COLUMNS, index++);
        }
        if (x < wantedRow.length) {
            read(wantedRow, shownRow, x, wantedRow.length - x, index);
        }
        read[y] = true;
        startPricing(y);
    }

    private void read(long[] wantedRow, long[] shownRow, int x, int count, int index) {
        long first = wantedRow[x];
        long variety = 0;
        long wantedHash = 0;
        long shownHash = 0;
        for (int i = 0; i < count; i++) {
            long cell = wantedRow[x + i];
            variety |= cell ^ first;
            wantedHash = Long.rotateLeft(wantedHash, 7) + (cell - Cells.BLANK);
            shownHash = Long.rotateLeft(shownHash, 7) + (shownRow[x + i] - Cells.BLANK);
        }
        wanted[index] = fold(wantedHash);
        shown[index] = fold(shownHash);
        int styles = (variety & Cells.STYLE) != 0 ? 6 : 0;
        int encoding = ((variety | first) & NOT_ASCII) != 0 ? 6 : 0;
        weights[index] = variety == 0 && Cells.glyph(first) == ' ' ? BLANK_WEIGHT : COLUMNS + styles + encoding;
    }

    /** With no branch, which could not be predicted. */
    private static int maskIfNotZero(int value) {
        return (value | -value) >> 31;
    }

    /** Zero, for plain blanks, stays zero. */
    private static int fold(long hash) {
        return (int) ((hash * MIX) >>> 32);
    }
}
