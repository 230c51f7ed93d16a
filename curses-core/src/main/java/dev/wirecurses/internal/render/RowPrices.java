package dev.wirecurses.internal.render;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Guesses the bytes that it takes to paint a wanted row over a shown one, from their {@link RowSignatures}. A piece that
 * differs anywhere counts whole, and eight pieces are compared at once.
 */
final class RowPrices {
    private static final int COLUMNS = RowSignatures.COLUMNS;
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101010101010101L;
    private static final long LOW_BITS = 0x7f * ONES;
    private static final byte[] NONE = {};

    private byte[] wanted = NONE;
    private byte[] prices = NONE;
    private byte[] shown = NONE;
    private byte[] shownPrices = NONE;
    private int stride;

    /** For each row, the last of its gains that was asked for. */
    private int[] gainOffsets = {};

    private int[] gains = {};
    private int height;

    /** For each piece of a row, all ones if it counts. */
    private byte[] counted = NONE;

    private boolean sparesUnchanged;

    /** Keeps the hashes as they are now for those of the shown rows. What they become are the wanted rows'. */
    void open(RowSignatures signatures) {
        wanted = signatures.hashes;
        prices = signatures.prices;
        stride = signatures.stride;
        if (shown.length < wanted.length) {
            shown = new byte[wanted.length];
            shownPrices = new byte[wanted.length];
        }
        height = wanted.length / stride;
        if (gains.length < height) {
            gainOffsets = new int[height];
            gains = new int[height];
        }
        if (counted.length < stride) {
            counted = new byte[stride];
        }
        System.arraycopy(wanted, 0, shown, 0, wanted.length);
        System.arraycopy(prices, 0, shownPrices, 0, wanted.length);
        priceColumns(0, stride * COLUMNS);
    }

    /** Lets go of the session's signatures. */
    void close() {
        wanted = NONE;
        prices = NONE;
    }

    /** From now on, prices count only the pieces that these columns lie in. */
    void priceColumns(int from, int to) {
        for (int piece = 0; piece < stride; piece++) {
            counted[piece] = (byte) (piece >= from / COLUMNS && piece * COLUMNS < to ? -1 : 0);
        }
        Arrays.fill(gainOffsets, 0, height, 0);
        sparesUnchanged = false;
    }

    /**
     * Until {@link #priceColumns}, a gain loses nothing for the pieces that have not changed, since margins may keep
     * them out of a scroll. Otherwise a pane would go unseen beside text that is as wide.
     */
    void spareUnchanged() {
        sparesUnchanged = true;
    }

    /** The price of painting a wanted row over what is shown there. */
    int price(int y) {
        int price = 0;
        for (int piece = 0; piece < stride; piece += Long.BYTES) {
            int at = y * stride + piece;
            price += sum(eight(prices, at) & eight(counted, piece), eight(wanted, at) ^ eight(shown, at));
        }
        return price;
    }

    /** How much less it costs to paint a wanted row over the shown one so far below it, which is not 0. */
    int gain(int y, int offset) {
        if (gainOffsets[y] != offset) {
            gainOffsets[y] = offset;
            gains[y] = workOutGain(y, offset);
        }
        return gains[y];
    }

    /** Gives a wanted row the signature of the shown row that it equals. Returns its {@link #gain} from there. */
    int takeSignature(int y, int offset) {
        int gain = 0;
        for (int at = y * stride, end = at + stride; at < end; at += Long.BYTES) {
            long hashes = eight(shown, at + offset * stride);
            long each = eight(shownPrices, at + offset * stride);
            LONGS.set(wanted, at, hashes);
            LONGS.set(prices, at, each);
            gain += sum(each, hashes ^ eight(shown, at));
        }
        gainOffsets[y] = offset;
        gains[y] = gain;
        return gain;
    }

    private int workOutGain(int y, int offset) {
        int gain = 0;
        for (int piece = 0; piece < stride; piece += Long.BYTES) {
            int at = y * stride + piece;
            long each = eight(prices, at) & eight(counted, piece);
            long hashes = eight(wanted, at);
            long here = hashes ^ eight(shown, at);
            long there = hashes ^ eight(shown, at + offset * stride);
            gain += sum(each, here) - sum(each, sparesUnchanged ? nonzero(here) & nonzero(there) : there);
        }
        return gain;
    }

    /** The price of painting a wanted row on an empty one. Blanks in a colour are taken to be free. */
    int priceOverBlank(int y) {
        int price = 0;
        for (int piece = 0; piece < stride; piece += Long.BYTES) {
            long each = eight(prices, y * stride + piece) & eight(counted, piece);
            price += sum(each, each ^ (RowSignatures.BLANK_PRICE * ONES));
        }
        return price;
    }

    /** The first piece of a wanted row, from this one on, that has changed and is not blank; or -1. */
    int nextChangedInk(int y, int from) {
        for (int piece = from & -Long.BYTES; piece < stride; piece += Long.BYTES) {
            int at = y * stride + piece;
            long found = nonzero(eight(wanted, at) ^ eight(shown, at))
                    & nonzero(eight(prices, at) ^ (RowSignatures.BLANK_PRICE * ONES))
                    & (-1L << (Byte.SIZE * Math.max(0, from - piece)));
            if (found != 0) {
                return piece + Long.numberOfTrailingZeros(found) / Byte.SIZE;
            }
        }
        return -1;
    }

    /** The column after the last piece of a row that has changed, or 0. It may lie beyond the row's end. */
    int changeEnd(int y) {
        for (int piece = stride - Long.BYTES; piece >= 0; piece -= Long.BYTES) {
            long changes = eight(wanted, y * stride + piece) ^ eight(shown, y * stride + piece);
            if (changes != 0) {
                return COLUMNS * (piece + FrameWriter.length(changes));
            }
        }
        return 0;
    }

    int wantedHash(int y, int piece) {
        return wanted[y * stride + piece] & 0xff;
    }

    int shownHash(int y, int piece) {
        return shown[y * stride + piece] & 0xff;
    }

    private static long eight(byte[] bytes, int at) {
        return (long) LONGS.get(bytes, at);
    }

    /** Adds up those of eight prices whose byte of {@code differences} is not zero. All eight come to under 256. */
    private static int sum(long each, long differences) {
        long marks = nonzero(differences);
        return (int) (((each & (marks - (marks >>> 7))) * ONES) >>> (Long.SIZE - Byte.SIZE));
    }

    /** The top bit of each byte that is not zero. */
    private static long nonzero(long bytes) {
        return (((bytes & LOW_BITS) + LOW_BITS) | bytes) & ~LOW_BITS;
    }
}
