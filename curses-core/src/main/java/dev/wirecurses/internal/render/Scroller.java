package dev.wirecurses.internal.render;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Grid;
import java.util.Arrays;

/** Scrolls a rectangle of the terminal, and the same of the grid that records what it shows. */
final class Scroller {
    private final FrameWriter writer;
    private final DrawingCapabilities can;
    private final StyleResolver resolver;
    private final RenditionState rendition;
    private final CursorMover cursor;
    private final Grid shown;
    private boolean margins;
    private int lastTop;
    private int lastBottom;

    Scroller(
            FrameWriter writer,
            DrawingCapabilities can,
            StyleResolver resolver,
            RenditionState rendition,
            CursorMover cursor,
            Grid shown) {
        this.writer = writer;
        this.can = can;
        this.resolver = resolver;
        this.rendition = rendition;
        this.cursor = cursor;
        this.shown = shown;
    }

    /** The terminal has confirmed left and right margins, and they are switched on. */
    void useMargins(boolean confirmed) {
        margins = confirmed && can.region.exists();
    }

    boolean hasMargins() {
        return margins;
    }

    /** The rows that were scrolled last, which are the cheapest to scroll again. */
    int lastTop() {
        return lastTop;
    }

    int lastBottom() {
        return lastBottom;
    }

    /** Whether these rows can scroll: up if the count is positive, else down. */
    boolean canScroll(int top, int bottom, int count) {
        return editsLines() || (index(count).exists() && (can.region.exists() || bottom - top == shown.height()));
    }

    /** Scrolls whole rows. */
    void scroll(int top, int bottom, int count) {
        rendition.setForErasing();
        // Setting a region costs more than it saves, unless it is used again.
        boolean again = top == lastTop && bottom == lastBottom;
        if (!editsLines() || (again && can.region.exists() && index(count).exists() && !can.wrapsAtOnce)) {
            scrollRegion(top, bottom, count);
        } else {
            deleteAndInsert(top, bottom, count);
        }
        lastTop = top;
        lastBottom = bottom;
        shown.scroll(top, bottom, count, entering());
    }

    /** Scrolls between two columns, which must cut no wide character. */
    void scroll(int top, int bottom, int count, int left, int right) {
        rendition.setForErasing();
        cursor.setRegion(top, bottom);
        writer.csi();
        writer.number(left + 1);
        writer.put(';');
        writer.number(right);
        writer.put('s');
        writer.csi();
        writer.number(Math.abs(count));
        writer.put(count > 0 ? "S\033[s" : "T\033[s");
        cursor.lose();
        releaseIfUnsafe();
        lastTop = top;
        lastBottom = bottom;
        int step = Integer.signum(count);
        for (int y = count > 0 ? top : bottom - 1; y >= top && y < bottom; y += step) {
            if (y + count >= top && y + count < bottom) {
                System.arraycopy(shown.row(y + count), left, shown.row(y), left, right - left);
            } else {
                Arrays.fill(shown.row(y), left, right, entering());
            }
        }
    }

    private long entering() {
        return can.retainsRows ? Cells.UNKNOWN : resolver.erased();
    }

    private boolean editsLines() {
        return can.insertLines.exists() && can.deleteLines.exists();
    }

    private ControlSequence index(int count) {
        return count > 0 ? can.scrollUp : can.scrollDown;
    }

    private void scrollRegion(int top, int bottom, int count) {
        // Even for the whole screen: the terminal may have more rows than it has told us.
        if (can.region.exists()) {
            cursor.setRegion(top, bottom);
        }
        cursor.moveTo(count > 0 ? bottom - 1 : top, 0);
        index(count).write(writer, Math.abs(count));
        releaseIfUnsafe();
    }

    private void releaseIfUnsafe() {
        if (can.wrapsAtOnce) {
            // The region's last cell would scroll it.
            cursor.releaseRegion();
        }
    }

    private void deleteAndInsert(int top, int bottom, int count) {
        if (!cursor.isWithinRegion(top, bottom)) {
            cursor.releaseRegion();
        }
        int rows = Math.abs(count);
        cursor.moveTo(count > 0 ? top : bottom - rows, 0);
        can.deleteLines.write(writer, rows);
        if (count < 0 || bottom < shown.height()) {
            cursor.moveTo(count > 0 ? bottom - rows : top, 0);
            can.insertLines.write(writer, rows);
        }
    }
}
