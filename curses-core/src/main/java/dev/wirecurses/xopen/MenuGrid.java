package dev.wirecurses.xopen;

/**
 * Where a menu's items lie among its rows and columns. The items fill one line after another, and a line is a row or a
 * column according to {@code O_ROWMAJOR}; only the last line can be short.
 *
 * @param pageRows how many rows are shown at a time
 */
record MenuGrid(int count, int rows, int columns, int pageRows, boolean rowMajor) {
    static final int NONE = -1;

    static MenuGrid of(int count, int formatRows, int formatColumns, boolean rowMajor) {
        int rows = (count - 1) / formatColumns + 1;
        int columns = rowMajor ? Math.min(count, formatColumns) : (count + rows - 1) / Math.max(1, rows);
        return new MenuGrid(count, rows, columns, Math.min(rows, formatRows), rowMajor);
    }

    /** The same rows and columns, filled in the other order. */
    MenuGrid transposed() {
        return new MenuGrid(count, rows, columns, pageRows, !rowMajor);
    }

    int lastTopRow() {
        return rows - pageRows;
    }

    int row(int index) {
        return rowMajor ? index / columns : index % rows;
    }

    int column(int index) {
        return rowMajor ? index % columns : index / rows;
    }

    /** The item at a place, or {@link #NONE}. */
    int at(int row, int column) {
        int index = rowMajor ? row * columns + column : column * rows + row;
        return row >= 0 && row < rows && column >= 0 && column < columns && index < count ? index : NONE;
    }

    /** The item to the right, or for -1 to the left, or {@link #NONE}. A cyclic menu goes round within the row. */
    int beside(int index, int step, boolean cyclic) {
        int row = row(index);
        int length = rowMajor ? Math.min(columns, count - row * columns) : (count - row - 1) / rows + 1;
        int column = column(index) + step;
        return at(row, cyclic ? Math.floorMod(column, length) : column);
    }

    /** The item below, or for -1 above, or {@link #NONE}. A cyclic menu goes round the top and bottom. */
    int below(int index, int step, boolean cyclic) {
        int row = cyclic ? Math.floorMod(row(index) + step, rows) : row(index) + step;
        int straight = at(row, column(index));
        if (straight != NONE || row < 0 || row >= rows) {
            return straight;
        }
        // The step ends in the gap after the last item.
        if (!rowMajor && step > 0) {
            return at(row, column(index) - 1);
        }
        return cyclic ? count - 1 : NONE;
    }
}
