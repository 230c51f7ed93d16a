package dev.wirecurses.art;

import dev.wirecurses.curses.Cell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Cells of a fixed width, with only the rows that were drawn on. Art repeats few cells many times, so a row holds their
 * numbers; 0 is where nothing was drawn, or the rest of a wide character.
 */
final class ArtGrid {
    private static final int MAX_COLUMNS = 1000;
    private static final int MAX_ROWS = 10_000;
    private static final int MAX_CELLS = 1_000_000;

    /** Unchecked, since it has to pass through the parser. */
    static final class TooTallException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final String reason;

        TooTallException(String reason) {
            super(reason);
            this.reason = reason;
        }
    }

    private final int columns;
    private final NavigableMap<Integer, int[]> rows = new TreeMap<>();
    private final List<Cell> cells = new ArrayList<>(List.of(Cell.BLANK));
    private final Map<Cell, Integer> numbers = new HashMap<>();

    ArtGrid(int columns) throws ArtFormatException {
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
        for (int[] row : rows.values()) {
            for (int x = 0; x < columns; x++) {
                used = row[x] == 0 ? used : Math.max(used, x + cells.get(row[x]).width());
            }
        }
        return used;
    }

    Cell cell(int y, int x) {
        int[] row = rows.get(y);
        if (row == null || x < 0 || x >= columns) {
            return Cell.BLANK;
        }
        return cells.get(row[isRestOfWide(row, x) ? x - 1 : x]);
    }

    void put(int y, int x, Cell cell) {
        int[] row = row(y);
        fill(row, x, x + cell.width(), 0);
        row[x] = number(cell);
    }

    void erase(int y, int from, int to, Cell blank) {
        boolean plain = blank.equals(Cell.BLANK);
        if (from < to && (!plain || rows.containsKey(y))) {
            fill(row(y), from, to, plain ? 0 : number(blank));
        }
    }

    void eraseRows(int from, int to) {
        rows.subMap(from, to).clear();
    }

    private int[] row(int y) {
        int most = Math.min(MAX_ROWS, MAX_CELLS / columns);
        if (y >= most) {
            throw new TooTallException("the art has more than " + most + " rows, the limit at " + columns + " columns");
        }
        return rows.computeIfAbsent(y, key -> new int[columns]);
    }

    private int number(Cell cell) {
        return numbers.computeIfAbsent(cell, added -> {
            cells.add(added);
            return cells.size() - 1;
        });
    }

    private void fill(int[] row, int from, int to, int number) {
        if (isRestOfWide(row, from)) {
            row[from - 1] = 0;
        }
        Arrays.fill(row, from, to, number);
    }

    private boolean isRestOfWide(int[] row, int x) {
        return x > 0 && cells.get(row[x - 1]).width() == 2;
    }
}
