package dev.wirecurses.widgets;

import dev.wirecurses.curses.Text;
import java.util.ArrayList;
import java.util.List;

/** Where a row of a wrapped line lies in that line. */
record WrappedRow(int start, int end) {
    /** Wraps text that is only read. The spaces at a break lie between two rows. */
    static List<WrappedRow> of(String line, int width) {
        List<WrappedRow> rows = new ArrayList<>();
        int end = 0;
        for (String row : Text.wrap(line, width)) {
            int start = line.indexOf(row, end);
            end = start + row.length();
            rows.add(new WrappedRow(start, end));
        }
        return rows;
    }
}
