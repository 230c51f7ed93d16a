package dev.wirecurses.internal.render;

import dev.wirecurses.internal.grid.TextLine;

/** The text of one row of one pane, which lies in the columns from {@code from} up to {@code to}. */
record Passage(int y, int from, int to, TextLine line) {
    String text() {
        return line.text();
    }

    boolean contains(int row, int column) {
        return row == y && column >= from && column < to;
    }
}
