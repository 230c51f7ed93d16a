package dev.wirecurses.xopen;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What linked fields share: the buffers and their size. A position counts columns from the start, row after row. */
final class FieldBuffers {
    /** The fields that show buffer 0. */
    final List<FormField> fields = new ArrayList<>(1);

    private final Map<Integer, FieldText> texts = new HashMap<>();
    int rows;
    int columns;

    FieldBuffers(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
    }

    FieldText text(int number) {
        return texts.computeIfAbsent(number, unused -> new FieldText());
    }

    void replace(int number, FieldText text) {
        texts.put(number, text);
    }

    /** A row of buffer 0. */
    FieldLine line(int y) {
        return text(0).line(y);
    }

    int size() {
        return rows * columns;
    }

    FieldBuffers copy() {
        FieldBuffers copy = new FieldBuffers(rows, columns);
        texts.forEach((number, text) -> copy.replace(number, text.copy()));
        return copy;
    }

    /** Drops what lies outside a smaller size. */
    void shrink(int newRows, int newColumns) {
        rows = newRows;
        columns = newColumns;
        for (FieldText text : texts.values()) {
            text.truncate(rows);
            for (int y = text.end(' ') - 1; y >= 0; y--) {
                text.edit(y, columns).truncate(columns);
            }
        }
    }

    /** A buffer's rows end to end, each padded with blanks. */
    String string(int number) {
        StringBuilder all = new StringBuilder(size());
        for (int y = 0; y < rows; y++) {
            FieldLine line = text(number).line(y);
            int end = line.end();
            line.slice(0, end).forEach(cell -> all.append(cell.text()));
            all.append(" ".repeat(columns - end));
        }
        return all.toString();
    }

    /** The first position in a range that is blank, or is not; the range's start if there is none. */
    int first(boolean blank, int from, int to) {
        FieldText text = text(0);
        for (int at = from; at < to; at++) {
            if (text.line(at / columns).isBlank(at % columns) == blank) {
                return at;
            }
        }
        return from;
    }

    /** The position after the last in a range that is blank, or is not; the range's start if there is none. */
    int afterLast(boolean blank, int from, int to) {
        FieldText text = text(0);
        int at = to;
        while (at > from && text.line((at - 1) / columns).isBlank((at - 1) % columns) != blank) {
            at--;
        }
        return at;
    }
}
