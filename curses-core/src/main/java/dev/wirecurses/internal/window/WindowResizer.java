package dev.wirecurses.internal.window;

import dev.wirecurses.internal.grid.Grid;

/**
 * The two ways in which a window changes size. When the app resizes it, what is cut off is gone. When it follows the
 * screen, nothing is: its grid keeps the cells beyond its edge, and its subwindows may reach over that edge.
 */
public final class WindowResizer {
    private WindowResizer() {}

    /** Settles, for a window that the app has just made, whether it follows the screen's height and width. */
    public static void settle(WindowState window) {
        window.fit.followsRows = spansRows(window);
        window.fit.followsColumns = spansColumns(window);
    }

    /** A single row is a bar, even on a screen that has no more. */
    private static boolean spansRows(WindowState window) {
        WindowState parent = window.parent();
        return window.height > 1
                && (parent == null
                        ? window.kind() == WindowState.Kind.WINDOW
                                && window.top() == 0
                                && window.height == window.host.rows()
                        : parent.fit.followsRows && window.height == parent.height);
    }

    private static boolean spansColumns(WindowState window) {
        WindowState parent = window.parent();
        return window.width > 1
                && (parent == null
                        ? window.kind() == WindowState.Kind.WINDOW
                                && window.left() == 0
                                && window.width == window.host.columns()
                        : parent.fit.followsColumns && window.width == parent.width);
    }

    /** Makes a window with no parent follow the screen, whatever its size. */
    public static void follow(WindowState window, boolean rows, boolean columns) {
        window.fit.followsRows |= rows;
        window.fit.followsColumns |= columns;
    }

    /** Makes a window keep its size, even if it spanned the screen when it was made. */
    public static void stopFollowing(WindowState window) {
        window.fit.followsRows = false;
        window.fit.followsColumns = false;
    }

    /** Gives a window with no parent, and its subwindows, whichever of the screen's sides they follow. */
    public static void fit(WindowState window, int screenRows, int screenColumns) {
        int rows = window.fit.followsRows ? screenRows : window.height;
        int columns = window.fit.followsColumns ? screenColumns : window.width;
        if ((rows == window.height && columns == window.width) || !WindowState.isPossibleSize(rows, columns)) {
            return;
        }
        if (window.parent() == null) {
            keepCells(window.grid, rows, columns, window.background());
        }
        window.damage(window.damage().resized(rows, columns));
        window.height = rows;
        window.width = columns;
        window.fit.apply(window);
        window.children().forEach(child -> fit(child, rows, columns));
    }

    /** Only what has been drawn is kept, so that a screen that was once large does not hold its memory for nothing. */
    private static void keepCells(Grid grid, int rows, int columns, long background) {
        int height = grid.usedHeight(rows, background);
        int width = grid.usedWidth(columns, background);
        boolean possible = WindowState.isPossibleSize(height, width);
        grid.resize(possible ? height : rows, possible ? width : columns, background);
    }

    /** {@code wresize}. A side that changes follows the screen as it would in a new window of that size. */
    static boolean resize(WindowState window, int rows, int columns) {
        WindowState parent = window.parent();
        if (!WindowState.isPossibleSize(rows, columns)
                || (parent != null && rows > window.height && window.parentY() + rows > parent.height)
                || (parent != null && columns > window.width && window.parentX() + columns > parent.width)) {
            return false;
        }
        boolean newRows = rows != window.height;
        boolean newColumns = columns != window.width;
        if (!newRows && !newColumns) {
            return true;
        }
        if (parent == null) {
            Grid grid = window.grid;
            grid.resize(
                    newRows ? Math.min(rows, window.height) : grid.height(),
                    newColumns ? Math.min(columns, window.width) : grid.width(),
                    window.background());
            window.growGrid(rows, columns);
        }
        reshape(window, rows, columns, newRows, newColumns);
        follow(window, newRows && spansRows(window), newColumns && spansColumns(window));
        return true;
    }

    private static void reshape(WindowState window, int rows, int columns, boolean newRows, boolean newColumns) {
        window.fit.followsRows &= !newRows;
        window.fit.followsColumns &= !newColumns;
        window.height = rows;
        window.width = columns;
        window.damage(window.damage().resized(rows, columns));
        window.damage().addRows(0, rows);
        window.fit.holdsCursor = false;
        window.fit.apply(window);
        window.fit.holdsCursor = false;
        if (newRows) {
            window.fit.rememberRegion(window);
        }
        for (WindowState child : window.children()) {
            child.shift(
                    newRows ? Math.min(0, rows - 1 - child.parentY()) : 0,
                    newColumns ? Math.min(0, columns - 1 - child.parentX()) : 0);
            reshape(
                    child,
                    newRows ? Math.min(child.height, rows - child.parentY()) : child.height,
                    newColumns ? Math.min(child.width, columns - child.parentX()) : child.width,
                    newRows,
                    newColumns);
        }
    }

    /** A subwindow at the top left of a window, of a size that no resize changes. It may reach over the edge. */
    public static WindowState fixedPart(WindowState window, int rows, int columns) {
        WindowState part = window.derive(0, 0, rows, columns);
        part.fit.followsRows = false;
        part.fit.followsColumns = false;
        part.fit.regionTop = window.fit.regionTop;
        part.fit.regionBottom = window.fit.regionBottom;
        part.fit.apply(part);
        part.options.scrolls = window.options.scrolls;
        part.options.syncsUp = true;
        return part;
    }

    /** Moves the cursor to a place, or as near as it can go until the screen is large enough. */
    public static void placeCursor(WindowState window, int y, int x) {
        window.move(0, 0);
        window.fit.placeCursor(window, y, x);
    }
}
