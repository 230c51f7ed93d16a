package dev.wirecurses.art;

import dev.wirecurses.curses.Cell;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Cells of a fixed width, with only the rows that were drawn on. Null is a blank, or the rest of a wide character. */
final class Sheet {
    private static final int MAX_COLUMNS = 1000;
    private static final int MAX_ROWS = 10_000;
    private static final int MAX_CELLS = 1_000_000;

    private final int columns;
    private final NavigableMap<Integer, @Nullable Cell[]> rows = new TreeMap<>();
    /** Art repeats few cells many times, so equal ones are one object. */
    private final Map<Cell, Cell> distinct = new HashMap<>();

    Sheet(int columns) throws ArtFormatException {
        if (columns > MAX_COLUMNS) {
            throw new ArtFormatException("the art is " + columns + " columns wide; the limit is " + MAX_COLUMNS);
        }
        this.columns = columns;
    }

    int usedRows() {
        return rows.isEmpty() ? 0 : rows.lastKey() + 1;
    }

    int usedColumns() {
        int used = 0;
        for (@Nullable Cell[] row : rows.values()) {
            for (int x = 0; x < columns; x++) {
                Cell cell = row[x];
                used = cell == null ? used : Math.max(used, x + cell.width());
            }
        }
        return used;
    }

    Cell cell(int y, int x) {
        @Nullable Cell[] row = rows.get(y);
        if (row == null || x < 0 || x >= columns) {
            return Cell.BLANK;
        }
        Cell cell = row[isRestOfWide(row, x) ? x - 1 : x];
        return cell == null ? Cell.BLANK : cell;
    }

    void put(int y, int x, Cell cell) throws ArtFormatException {
        @Nullable Cell[] row = row(y);
        clear(row, x, x + cell.width());
        row[x] = distinct.computeIfAbsent(cell, same -> same);
    }

    void erase(int y, int from, int to, Cell blank) throws ArtFormatException {
        if (!blank.equals(Cell.BLANK)) {
            clear(row(y), from, to);
            Arrays.fill(row(y), from, to, blank);
        } else if (rows.containsKey(y)) {
            clear(row(y), from, to);
        }
    }

    void eraseRows(int from, int to) {
        rows.subMap(from, to).clear();
    }

    private @Nullable Cell[] row(int y) throws ArtFormatException {
        int most = Math.min(MAX_ROWS, MAX_CELLS / columns);
        if (y >= most) {
            throw new ArtFormatException(
                    "the art has more than " + most + " rows, the limit at " + columns + " columns");
        }
        return rows.computeIfAbsent(y, key -> new Cell[columns]);
    }

    private static void clear(@Nullable Cell[] row, int from, int to) {
        Arrays.fill(row, isRestOfWide(row, from) ? from - 1 : from, to, null);
    }

    private static boolean isRestOfWide(@Nullable Cell[] row, int x) {
        Cell before = x > 0 ? row[x - 1] : null;
        return before != null && before.width() == 2;
    }
}
