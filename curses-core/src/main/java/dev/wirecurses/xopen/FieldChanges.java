package dev.wirecurses.xopen;

/** The part of a field's text that has changed: a range of rows, each from a column on. */
final class FieldChanges {
    int first = Integer.MAX_VALUE;
    int last = -1;
    int column = Integer.MAX_VALUE;

    void add(int firstRow, int lastRow, int fromColumn) {
        first = Math.min(first, firstRow);
        last = Math.max(last, lastRow);
        column = Math.min(column, fromColumn);
    }

    void addFrom(int row) {
        add(row, Integer.MAX_VALUE, 0);
    }

    /** Follows the rows that a new one has pushed down. */
    void rowInserted(int row) {
        if (last >= row) {
            last++;
        }
    }

    boolean any() {
        return first <= last;
    }

    boolean has(int row) {
        return row >= first && row <= last;
    }

    void clear() {
        first = Integer.MAX_VALUE;
        last = -1;
        column = Integer.MAX_VALUE;
    }
}
