package dev.wirecurses.widgets;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Remembers where a widget was scrolled to before a series of resizes. Each size is then fitted from that position and
 * not from the last size's, so that coming back to the first size shows what it showed.
 */
final class ScrollMemory<T> {
    private @Nullable T beforeResizes;
    private @Nullable T shown;
    private int rows;
    private int columns;

    /**
     * Returns the position to draw at.
     *
     * @param current the widget's position, which the caller may have moved since the last drawing
     * @param fit brings a position within what this size allows
     */
    T settle(int newRows, int newColumns, T current, UnaryOperator<T> fit) {
        boolean resized = shown != null && (newRows != rows || newColumns != columns);
        T start = resized && current.equals(shown) && beforeResizes != null ? beforeResizes : current;
        T fitted = fit.apply(start);
        if (resized) {
            beforeResizes = start;
        } else if (!fitted.equals(shown)) {
            beforeResizes = null;
        }
        rows = newRows;
        columns = newColumns;
        shown = fitted;
        return fitted;
    }
}
