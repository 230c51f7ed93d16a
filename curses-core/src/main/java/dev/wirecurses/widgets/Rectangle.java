package dev.wirecurses.widgets;

/** A rectangle of a window. Its size is never below zero. */
record Rectangle(int top, int left, int rows, int columns) {
    Rectangle {
        rows = Math.max(0, rows);
        columns = Math.max(0, columns);
    }

    int bottom() {
        return top + rows;
    }

    int right() {
        return left + columns;
    }

    boolean contains(int y, int x) {
        return y >= top && y < bottom() && x >= left && x < right();
    }

    boolean overlaps(Rectangle other) {
        Rectangle shared = within(other);
        return shared.rows > 0 && shared.columns > 0;
    }

    Rectangle within(Rectangle other) {
        int y = Math.max(top, other.top);
        int x = Math.max(left, other.left);
        return new Rectangle(y, x, Math.min(bottom(), other.bottom()) - y, Math.min(right(), other.right()) - x);
    }
}
