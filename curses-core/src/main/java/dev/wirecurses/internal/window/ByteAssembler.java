package dev.wirecurses.internal.window;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.text.Utf8;
import dev.wirecurses.internal.text.Widths;
import java.util.Arrays;

/**
 * Takes text a byte at a time, as C's narrow functions do. A byte is either a Latin-1 character or a part of UTF-8, and
 * only the bytes after it can tell which. So it is shown as Latin-1 at once, and taken back if a sequence is completed.
 */
public final class ByteAssembler {
    private static final int MAX_BYTES = 4;
    private static final int FIRST_PRINTABLE = 0xa0;

    private final WindowState window;
    private final boolean inserts;
    private final int[] bytes = new int[MAX_BYTES];
    private final long[] styles = new long[MAX_BYTES];
    private int count;
    /** How many of the bytes are in the window as Latin-1. */
    private int shown;

    // The window as it was before the first byte.
    private final int startY;
    private final int startX;
    private final boolean wrapped;
    private final LastWritten last = new LastWritten();
    private final int coveredFrom;
    final long[] covered;

    // The window as the latest byte left it.
    /** Where the first byte is. It is above {@link #startY} if its wrap scrolled, and -1 if that took it away. */
    private int leadY;

    private long leadCell;
    private int endY;
    private int endX;

    private ByteAssembler(WindowState window, boolean inserts) {
        this.window = window;
        this.inserts = inserts;
        startY = window.y;
        startX = window.x;
        leadY = startY;
        wrapped = window.wrapped;
        last.copyFrom(window.last);
        // One more cell on each side, for the halves of wide characters that the bytes may orphan.
        long[] row = window.row(startY);
        int end = inserts ? window.width : Math.min(window.width, startX + MAX_BYTES);
        coveredFrom = Math.max(0, window.gridX + startX - 1);
        covered = Arrays.copyOfRange(row, coveredFrom, Math.min(row.length, window.gridX + end + 1));
    }

    /**
     * Adds or inserts one byte. Returns false when the cursor could go no further.
     *
     * @param restFollows whether the byte is known to be a part of UTF-8, and so need not be shown meanwhile
     */
    public static boolean put(WindowState window, int value, long style, boolean inserts, boolean restFollows) {
        boolean text = (style & Cells.ALTERNATE) == 0;
        ByteAssembler open = window.unfinished;
        if (open != null) {
            window.unfinished = null;
            if (open.inserts == inserts && open.isUndisturbed()) {
                if (text && Utf8.continues(open.bytes[0], open.count, value)) {
                    return open.take(value, style, restFollows);
                }
                open.showTheRest();
            }
        }
        return (text && Utf8.length(value) > 1)
                ? new ByteAssembler(window, inserts).take(value, style, restFollows)
                : write(window, value, style, inserts);
    }

    private static boolean write(WindowState window, int codePoint, long style, boolean inserts) {
        if (!inserts) {
            return CursorWriter.add(window, codePoint, style);
        }
        String text = Character.toString(codePoint);
        WindowEditor.insert(window, text, text.length(), style);
        return true;
    }

    long[] otherCells() {
        return new long[] {last.cell, leadCell};
    }

    /** In ncurses the cursor waits for the last byte, so a program may move it back to the start for each. */
    private boolean isUndisturbed() {
        boolean inPlace = (window.y == endY && window.x == endX) || (window.y == startY && window.x == startX);
        return inPlace && (shown == 0 || leadY < 0 || (window.contains(leadY, startX) && cellAtStart() == leadCell));
    }

    private long cellAtStart() {
        return window.cell(leadY, startX);
    }

    private boolean take(int value, long style, boolean restFollows) {
        bytes[count] = value;
        styles[count++] = style;
        if (count == Utf8.length(bytes[0])) {
            return finish(Utf8.decode(bytes), style);
        }
        if (!restFollows && (count == 1 || canShowToo(value))) {
            show(value, style);
        }
        endY = window.y;
        endX = window.x;
        window.unfinished = this;
        return true;
    }

    /** Only the first byte may wrap, since one wrap is all that can be taken back. */
    private boolean canShowToo(int value) {
        return shown == count - 1
                && value >= FIRST_PRINTABLE
                && (inserts || (window.x == startX + shown && window.x + 1 < window.width));
    }

    private void show(int value, long style) {
        write(window, value, style, inserts);
        if (shown++ == 0 && !inserts) {
            leadY = window.last.y;
        }
        leadCell = leadY < 0 ? 0 : cellAtStart();
    }

    private void showTheRest() {
        for (int index = shown; index < count && window.y == endY && window.x == endX; index++) {
            write(window, bytes[index], styles[index], inserts);
            endY = window.y;
            endX = window.x;
        }
    }

    private boolean finish(int codePoint, long style) {
        if (leadY < 0) {
            // The row has scrolled out of the window, and all that would have fitted on it has gone with it.
            return Widths.of(codePoint) != 2 || write(window, codePoint, style, inserts);
        }
        if (shown > 0) {
            takeBack();
        }
        return write(window, codePoint, style, inserts);
    }

    /** A scroll stays. Going back to the first byte makes the next wrap land on the row that it opened. */
    private void takeBack() {
        long[] row = window.row(leadY);
        int length = Math.min(covered.length, row.length - coveredFrom);
        System.arraycopy(covered, 0, row, coveredFrom, length);
        window.changed(
                leadY,
                Math.max(0, coveredFrom - window.gridX),
                Math.min(window.width, coveredFrom + length - window.gridX));
        window.y = leadY;
        window.x = startX;
        window.wrapped = wrapped;
        window.last.copyFrom(last);
        window.last.scrolled(window.regionTop, window.regionBottom + 1, startY - leadY);
    }
}
