package dev.wirecurses.internal.grid;

import java.util.Arrays;
import java.util.function.Consumer;

/** A rectangle of packed {@link Cells}, an array to a row. It never holds half a wide character. */
public final class Grid {
    private long[][] rows;
    private int width;

    public Grid(int height, int width, long fill) {
        this.rows = new long[0][];
        resize(height, width, fill);
    }

    public int height() {
        return rows.length;
    }

    public int width() {
        return width;
    }

    /** The row itself, valid until the next resize or scroll. */
    public long[] row(int y) {
        return rows[y];
    }

    public void visitCells(Consumer<long[]> visitor) {
        for (long[] row : rows) {
            visitor.accept(row);
        }
    }

    /** The least height, from {@code atLeast} up, that leaves out nothing but {@code fill}. */
    public int usedHeight(int atLeast, long fill) {
        int used = rows.length;
        while (used > atLeast && usedWidth(rows[used - 1], 0, fill) == 0) {
            used--;
        }
        return Math.max(used, atLeast);
    }

    /** The least width, from {@code atLeast} up, that leaves out nothing but {@code fill}. */
    public int usedWidth(int atLeast, long fill) {
        int used = atLeast;
        for (long[] row : rows) {
            used = usedWidth(row, used, fill);
        }
        return used;
    }

    private static int usedWidth(long[] row, int atLeast, long fill) {
        int used = row.length;
        while (used > atLeast && row[used - 1] == fill) {
            used--;
        }
        return Math.max(used, atLeast);
    }

    /** Keeps the top left corner, and fills what is new. */
    public void resize(int newHeight, int newWidth, long fill) {
        if (newHeight == rows.length && newWidth == width) {
            return;
        }
        long[][] resized = new long[newHeight][];
        for (int y = 0; y < newHeight; y++) {
            int kept = y < rows.length ? Math.min(width, newWidth) : 0;
            long[] row = y < rows.length ? Arrays.copyOf(rows[y], newWidth) : new long[newWidth];
            Arrays.fill(row, kept, newWidth, fill);
            mendEdge(row, kept);
            resized[y] = row;
        }
        rows = resized;
        width = newWidth;
    }

    /**
     * Moves the whole rows from {@code top} up to but not including {@code bottom} by {@code count}: up when it is
     * positive, down when negative. The rows that enter are filled.
     */
    public void scroll(int top, int bottom, int count, long fill) {
        int entering = (int) Math.min(Math.abs((long) count), bottom - top);
        int pivot = count > 0 ? top + entering : bottom - entering;
        for (int y = count > 0 ? top : pivot, end = y + entering; y < end; y++) {
            Arrays.fill(rows[y], fill);
        }
        reverse(top, pivot);
        reverse(pivot, bottom);
        reverse(top, bottom);
    }

    private void reverse(int from, int to) {
        for (int low = from, high = to - 1; low < high; low++, high--) {
            long[] row = rows[low];
            rows[low] = rows[high];
            rows[high] = row;
        }
    }

    /** Whether {@link #mendEdge} could have anything to do. */
    public static boolean isBesideHalf(long[] row, int x) {
        return (x > 0 && Cells.isLeftHalf(row[x - 1])) || (x < row.length && Cells.isRightHalf(row[x]));
    }

    /**
     * Blanks a half that has lost its partner across the edge just left of column {@code x}, which may be 0 or the
     * row's length. Returns whether it changed a cell.
     */
    public static boolean mendEdge(long[] row, int x) {
        long left = x > 0 ? row[x - 1] : 0;
        long right = x < row.length ? row[x] : 0;
        if (!isBesideHalf(row, x) || Cells.otherHalf(left) == right) {
            return false;
        }
        if (Cells.isLeftHalf(left)) {
            row[x - 1] = Cells.blanked(left);
        }
        if (Cells.isRightHalf(right)) {
            row[x] = Cells.blanked(right);
        }
        return true;
    }
}
