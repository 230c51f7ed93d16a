package dev.wirecurses.widgets;

import dev.wirecurses.curses.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * How an editor lays out a line. Unlike text that is only read, every space has a cell for the cursor to move through:
 * one may hang in the column after the width, and the rest start the next row. Tab stops count from a row's start.
 */
final class EditorRows {
    private static final int TAB_STOP = 8;
    /** Columns past the width that decide a break: the cluster that overflows, and one that may have been cut. */
    private static final int LOOK_AHEAD = 4;

    private EditorRows() {}

    /** Each row starts where the one before ends. The last has room for the cursor, and so may be empty. */
    static List<WrappedRow> wrap(String line, int width) {
        List<WrappedRow> rows = new ArrayList<>();
        for (int start = 0; ; ) {
            String piece = enoughForOneRow(line, start, width);
            String shown = shown(piece);
            if (Text.width(shown) <= width) {
                rows.add(new WrappedRow(start, line.length()));
                return rows;
            }
            int end = start + firstRow(piece, shown, width);
            rows.add(new WrappedRow(start, end));
            start = end;
        }
    }

    private static String enoughForOneRow(String line, int start, int width) {
        for (long length = width + LOOK_AHEAD + 1L; ; length *= 2) {
            String piece = line.substring(start, (int) Math.min(line.length(), start + length));
            if (start + piece.length() == line.length() || Text.width(shown(piece)) > width + LOOK_AHEAD) {
                return piece;
            }
        }
    }

    private static int firstRow(String piece, String shown, int width) {
        int end = fitting(piece, Text.width(Text.wrap(shown, width).get(0)));
        for (String cluster : Text.clusters(piece.substring(end, Math.max(end, fitting(piece, width + 1))))) {
            if (!cluster.equals(" ") && !cluster.equals("\t")) {
                break;
            }
            end++;
        }
        return end > 0 ? end : Text.clusters(piece).get(0).length();
    }

    /** A row with spaces for its tabs. */
    static String shown(String row) {
        if (row.indexOf('\t') < 0) {
            return row;
        }
        StringBuilder shown = new StringBuilder();
        String[] parts = row.split("\t", -1);
        for (int index = 0; index < parts.length - 1; index++) {
            shown.append(parts[index]).append(" ".repeat(TAB_STOP - Text.width(parts[index]) % TAB_STOP));
        }
        return shown.append(parts[parts.length - 1]).toString();
    }

    /** The length of as much of a row as fits in so many columns. */
    static int fitting(String row, int columns) {
        int at = 0;
        int left = columns;
        for (String part : row.split("\t", -1)) {
            int toNextStop = (Text.width(part) / TAB_STOP + 1) * TAB_STOP;
            if (toNextStop > left || at + part.length() == row.length()) {
                return at + Text.truncate(part, left).length();
            }
            at += part.length() + 1;
            left -= toNextStop;
        }
        return row.length();
    }
}
