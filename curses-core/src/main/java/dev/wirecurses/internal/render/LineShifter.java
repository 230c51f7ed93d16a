package dev.wirecurses.internal.render;

import dev.wirecurses.internal.grid.Cells;
import java.util.Arrays;

/** Finds text that has moved along its row, as it does after typing or deleting, and has the terminal move it. */
final class LineShifter {
    private static final int FARTHEST = 24;
    private static final int SHORTEST = 5;
    /** About the bytes for going to the other end of the text and back. */
    private static final int DETOUR = 10;

    private final FrameWriter writer;
    private final DrawingCapabilities can;
    private final StyleResolver resolver;
    private final RenditionState rendition;
    private final CursorMover cursor;
    private final boolean able;
    private ControlSequence deleteCells;

    LineShifter(
            FrameWriter writer,
            DrawingCapabilities can,
            StyleResolver resolver,
            RenditionState rendition,
            CursorMover cursor) {
        this.writer = writer;
        this.can = can;
        this.resolver = resolver;
        this.rendition = rendition;
        this.cursor = cursor;
        deleteCells = can.deleteCells;
        able = can.insertCells.exists() && can.deleteCells.exists();
    }

    /** SyncTERM also clears the last cell of the row when it deletes. Returns whether this is news. */
    boolean avoidDeleting(boolean broken) {
        ControlSequence before = deleteCells;
        deleteCells = broken ? ControlSequence.NONE : can.deleteCells;
        return deleteCells != before;
    }

    /** The rows differ just from column {@code from} up to {@code to}, and afterwards they still differ only there. */
    void shift(int y, long[] want, long[] have, int from, int to) {
        int farthest = able ? Math.min(FARTHEST, to - from - SHORTEST) : 0;
        if (farthest < 1) {
            return;
        }
        // Whatever was edited, the end of the text that moved is where the difference ends.
        long wantedEnd = tail(want, to);
        long shownEnd = tail(have, to);
        for (int by = 1; by <= farthest; by++) {
            if (tail(have, to - by) == wantedEnd
                    && shiftRight(y, want, have, matchStart(have, want, by, from, to), to, by)) {
                return;
            }
            if (tail(want, to - by) == shownEnd
                    && shiftLeft(y, want, have, matchStart(want, have, by, from, to), to, by)) {
                return;
            }
        }
    }

    /** A hash of the cells just before a column. Fewer would often match by chance, and are not worth moving. */
    private static long tail(long[] row, int x) {
        return row[x - 1] + Long.rotateLeft(row[x - 2], 9) + Long.rotateLeft(row[x - 4], 18);
    }

    /** The first column from which {@code left} has what {@code right} has {@code by} columns on, up to its end. */
    private static int matchStart(long[] left, long[] right, int by, int from, int to) {
        int x = to - by;
        while (x > from && left[x - 1] == right[x - 1 + by]) {
            x--;
        }
        return x;
    }

    private boolean shiftRight(int y, long[] want, long[] have, int start, int to, int by) {
        int saved = saved(want, have, start + by, to) - price(can.insertCells, y, by);
        if (saved <= 0
                || RowQueries.maySplit(have, start)
                || RowQueries.maySplit(have, to - by)
                || RowQueries.maySplit(have, to)) {
            return false;
        }
        if (!RowQueries.isAll(have, to - by, have.length, resolver.erased())) {
            if (saved <= DETOUR + deleteCells.cost(by)) {
                return false;
            }
            edit(deleteCells, y, to - by, by);
        }
        edit(can.insertCells, y, start, by);
        System.arraycopy(have, start, have, start + by, to - by - start);
        // tmux does not always blank the cells that it opens.
        Arrays.fill(have, start, start + by, Cells.UNKNOWN);
        return true;
    }

    private boolean shiftLeft(int y, long[] want, long[] have, int start, int to, int by) {
        int saved = saved(want, have, start, to - by) - price(deleteCells, y, by);
        if (saved <= 0
                || RowQueries.maySplit(have, start)
                || RowQueries.maySplit(have, start + by)
                || RowQueries.maySplit(have, to)) {
            return false;
        }
        boolean open = RowQueries.isAll(have, to, have.length, resolver.erased());
        if (open) {
            rendition.setForErasing();
        } else if (saved <= DETOUR + can.insertCells.cost(by)) {
            return false;
        }
        edit(deleteCells, y, start, by);
        if (!open) {
            edit(can.insertCells, y, to - by, by);
        }
        System.arraycopy(have, start + by, have, start, to - by - start);
        Arrays.fill(have, to - by, to, open ? resolver.erased() : Cells.UNKNOWN);
        return true;
    }

    private int price(ControlSequence control, int y, int count) {
        return control.cost(count) + (cursor.isWithinRegion(y, y + 1) ? 0 : 2 * DETOUR);
    }

    private void edit(ControlSequence control, int y, int x, int count) {
        if (!cursor.isWithinRegion(y, y + 1)) {
            // libvterm and SyncTERM ignore these outside the scrolling region.
            cursor.releaseRegion();
        }
        cursor.moveTo(y, x);
        control.write(writer, count);
    }

    private static int saved(long[] want, long[] have, int from, int to) {
        int count = 0;
        for (int x = from; x < to; x++) {
            count += want[x] != have[x] ? 1 : 0;
        }
        return count;
    }
}
