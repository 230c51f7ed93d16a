package dev.wirecurses.widgets;

import java.util.Arrays;
import java.util.List;

/** The rows of an editor's text. They are worked out only as far as they are asked for, and kept up to the last edit. */
final class WrapIndex {
    /** Where a row ends depends on the next row's first word, and an edit can change the cluster before it. */
    static final int UNSETTLED_ROWS = 2;

    private static final int ROWS_AT_ONCE = 4;

    private final EditBuffer text;
    /** The start and the end of each known row. */
    private int[] bounds = new int[2];

    private int known;
    /** Where the first row that is not known starts; past the text's end if all are. */
    private int next;

    private int width = 1;

    WrapIndex(EditBuffer text) {
        this.text = text;
    }

    void width(int columns) {
        if (columns != width) {
            width = columns;
            known = 0;
            next = 0;
        }
    }

    /** The index of the row that holds an offset. */
    int indexOf(int offset) {
        forgetEdited();
        while (next <= Math.min(offset, text.length())) {
            wrapMore();
        }
        return lastStartingBy(offset);
    }

    /** The index of a row, or of the first or the last if there is no such row. */
    int nearest(long index) {
        forgetEdited();
        while (known <= Math.max(0, index) && next <= text.length()) {
            wrapMore();
        }
        return Ranges.clamp(index, 0, known - 1);
    }

    /** The row {@link #nearest} to an index. */
    WrappedRow row(long index) {
        int at = nearest(index);
        return new WrappedRow(bounds[2 * at], bounds[2 * at + 1]);
    }

    /** Whether finding an offset's row would take no more than a few rows' work. */
    boolean isNear(int offset) {
        forgetEdited();
        return offset - next < 4 * ROWS_AT_ONCE * (width + 16);
    }

    private void forgetEdited() {
        int edited = text.takeFirstEdited();
        if (edited != Integer.MAX_VALUE && known > 0) {
            known = Math.max(0, lastStartingBy(edited) - UNSETTLED_ROWS);
            next = bounds[2 * known];
        }
    }

    private int lastStartingBy(int offset) {
        int low = 0;
        for (int high = known - 1; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (bounds[2 * middle] <= offset) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** Wraps a piece of one line, which must be long enough for some of its rows not to depend on what follows. */
    private void wrapMore() {
        for (long reach = (long) ROWS_AT_ONCE * (width + 1); ; reach *= 2) {
            int limit = (int) Math.min(text.length(), next + reach);
            int end = text.lineEnd(next, limit);
            boolean whole = end < limit || end == text.length();
            List<WrappedRow> rows = EditorRows.wrap(text.text(next, end), width);
            int settled = whole ? rows.size() : rows.size() - UNSETTLED_ROWS;
            if (settled > 0) {
                rows.subList(0, settled).forEach(row -> add(next + row.start(), next + row.end()));
                next = whole ? end + 1 : next + rows.get(settled).start();
                return;
            }
        }
    }

    private void add(int start, int end) {
        if (2 * known == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * bounds.length);
        }
        bounds[2 * known] = start;
        bounds[2 * known++ + 1] = end;
    }
}
