package dev.wirecurses.xopen;

import dev.wirecurses.curses.Cell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One row of a field's text, by column. A column that was never written, or has been cleared, holds null, and so does
 * the second column of a wide character. A blank that was written differs from null only in how it is drawn.
 */
final class FieldLine {
    private static final Cell[] ASCII =
            IntStream.range(0, 128).mapToObj(Cell::of).toArray(Cell[]::new);

    private @Nullable Cell[] cells = new Cell[0];
    /** Every column from here on is null. */
    private int length;

    static Cell cell(int codePoint) {
        return codePoint < ASCII.length ? ASCII[codePoint] : Cell.of(codePoint);
    }

    static int width(List<Cell> text) {
        return text.stream().mapToInt(Cell::width).sum();
    }

    @Nullable
    Cell get(int x) {
        return x >= 0 && x < length ? cells[x] : null;
    }

    /** The columns of the character that starts here; 1 if none does. */
    int widthAt(int x) {
        Cell cell = get(x);
        return cell == null ? 1 : cell.width();
    }

    /** The column at which the character that covers this one starts. */
    int startOf(int x) {
        return widthAt(x - 1) == 2 ? x - 1 : x;
    }

    /** Whether a column shows nothing but a blank or the pad character. */
    boolean isBlank(int x, int pad) {
        Cell cell = get(startOf(x));
        return cell == null || is(cell, ' ') || is(cell, pad);
    }

    boolean isBlank(int x) {
        return isBlank(x, ' ');
    }

    private static boolean is(Cell cell, int character) {
        return cell.text().length() == 1 && cell.text().charAt(0) == character;
    }

    /** The column after the last that is not blank. */
    int end(int pad) {
        int end = length;
        while (end > 0 && isBlank(end - 1, pad)) {
            end--;
        }
        return end;
    }

    int end() {
        return end(' ');
    }

    /** Whether a column from this one on is not blank. */
    boolean hasTextFrom(int x, int pad) {
        for (int at = x; at < length; at++) {
            if (!isBlank(at, pad)) {
                return true;
            }
        }
        return false;
    }

    /** The characters that start in a range of columns, with blanks for the gaps. */
    List<Cell> slice(int from, int to) {
        List<Cell> text = new ArrayList<>();
        for (int x = startOf(from) == from ? from : from + 1; x < to; x += widthAt(x)) {
            text.add(Objects.requireNonNullElse(get(x), Cell.BLANK));
        }
        return text;
    }

    void put(int x, Cell cell) {
        int end = x + cell.width();
        split(x);
        split(end);
        extend(end);
        cells[end - 1] = null;
        cells[x] = cell;
    }

    void put(int x, List<Cell> text) {
        int at = x;
        for (Cell cell : text) {
            put(at, cell);
            at += cell.width();
        }
    }

    /** Moves the rest of the row right to make room. What passes the last of so many columns is dropped. */
    void insert(int x, List<Cell> text, int columns) {
        int width = width(text);
        if (x < length) {
            int moved = length - x;
            extend(length + width);
            System.arraycopy(cells, x, cells, x + width, moved);
            Arrays.fill(cells, x, x + width, null);
        }
        put(x, text);
        truncate(columns);
    }

    void delete(int x) {
        if (x < length) {
            int next = x + widthAt(x);
            System.arraycopy(cells, next, cells, x, length - next);
            Arrays.fill(cells, length - (next - x), length, null);
            length -= next - x;
        }
    }

    void truncate(int x) {
        if (x < length) {
            split(x);
            Arrays.fill(cells, x, length, null);
            length = x;
        }
    }

    /** Takes another row's columns from one on, with blanks in place of a pad character. */
    void copy(FieldLine source, int from, int pad) {
        int start = source.startOf(Math.max(0, from - 1));
        truncate(start);
        for (int x = start; x < source.length; x++) {
            Cell cell = source.cells[x];
            if (cell != null && !source.isBlank(x, pad)) {
                put(x, cell);
            }
        }
    }

    /** Makes the blanks before the row's end written ones, and clears the rest. Left of a column, that is so already. */
    void settleBlanks(int from, int pad) {
        truncate(end(pad));
        int x = Math.min(from, length);
        while (x > 0 && get(startOf(x - 1)) == null) {
            x--;
        }
        for (; x < length; x++) {
            if (get(startOf(x)) == null) {
                cells[x] = Cell.BLANK;
            }
        }
    }

    /** Turns a wide character that lies across the left edge of a column into two blanks. */
    private void split(int x) {
        if (startOf(x) != x) {
            cells[x - 1] = Cell.BLANK;
            cells[x] = Cell.BLANK;
        }
    }

    private void extend(int columns) {
        if (columns > cells.length) {
            cells = Arrays.copyOf(cells, Math.max(columns, 2 * cells.length));
        }
        length = Math.max(length, columns);
    }
}
