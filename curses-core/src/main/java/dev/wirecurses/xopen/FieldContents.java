package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Eti.E_BAD_ARGUMENT;
import static dev.wirecurses.xopen.Eti.E_OK;
import static dev.wirecurses.xopen.Eti.E_SYSTEM_ERROR;
import static dev.wirecurses.xopen.Forms.O_INPUT_LIMIT;
import static dev.wirecurses.xopen.Forms.O_STATIC;

import dev.wirecurses.curses.Cell;
import dev.wirecurses.internal.text.Clusters;
import dev.wirecurses.internal.text.Widths;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** Setting a field's buffers from a string, and changing how large they are. */
final class FieldContents {
    private FieldContents() {}

    static int set(FormField field, int number, String value) {
        FieldBuffers buffers = field.buffers;
        FieldLine line = parse(value, Math.max(buffers.size(), field.has(O_STATIC) ? 0 : field.largestSize()));
        if (!field.has(O_STATIC)) {
            int needed = field.isOneLine()
                    ? line.end()
                    : fold(line, Integer.MAX_VALUE, buffers.columns).end(' ');
            if (field.maximum == 0 && needed > Math.max(field.limit(), field.length())) {
                return E_SYSTEM_ERROR;
            }
            // ncurses makes room for a column to each byte, and a program can see the size that it chose.
            int wanted = Math.max(
                    value.getBytes(StandardCharsets.UTF_8).length,
                    field.isOneLine() ? needed : Math.max(line.end(), (needed - 1) * buffers.columns + 1));
            if (wanted > buffers.size() && field.canGrow()) {
                grow(field, 1 + (wanted - buffers.size()) / (field.columns * (field.rows + field.offscreen)));
            }
        }
        buffers.replace(number, fold(line, buffers.rows, buffers.columns));
        if (number == 0) {
            List.copyOf(buffers.fields).forEach(FieldContents::show);
        }
        return E_OK;
    }

    /** Reads a string as addstr would write it on one long row, stopping a little past so many columns. */
    private static FieldLine parse(String value, int columns) {
        FieldLine line = new FieldLine();
        Clusters clusters = new Clusters(value, 0);
        int x = 0;
        while (x <= columns && clusters.nextCell()) {
            int first = value.codePointAt(clusters.start());
            if (first == 0) {
                break;
            } else if (first == '\n') {
                line.truncate(x);
                break;
            } else if (first == '\r' || first == '\b') {
                x = first == '\r' ? 0 : line.startOf(Math.max(0, x - 1));
            } else {
                List<Cell> cells = cells(value.substring(clusters.start(), clusters.end()), x);
                line.put(x, cells);
                x += FieldLine.width(cells);
            }
        }
        return line;
    }

    private static List<Cell> cells(String cluster, int x) {
        int first = cluster.codePointAt(0);
        if (first == '\t') {
            int stop = Math.max(1, Curses.TABSIZE());
            return Collections.nCopies(stop - x % stop, Cell.BLANK);
        }
        if (Character.isISOControl(first)) {
            return Objects.requireNonNull(Curses.unctrl(first))
                    .chars()
                    .mapToObj(FieldLine::cell)
                    .toList();
        }
        return switch (Widths.of(first)) {
            case -1 -> List.of(Cell.of(0xfffd));
            case 0 -> List.of();
            default -> List.of(cluster.length() == 1 ? FieldLine.cell(first) : Cell.of(cluster));
        };
    }

    /** Cuts one long row into rows. A wide character that does not fit at the end of one starts the next. */
    private static FieldText fold(FieldLine line, int rows, int columns) {
        FieldText text = new FieldText();
        int y = 0;
        int x = 0;
        for (Cell cell : line.slice(0, line.end())) {
            if (cell.width() > columns) {
                continue;
            }
            if (x + cell.width() > columns) {
                y++;
                x = 0;
            }
            if (y == rows) {
                break;
            }
            text.edit(y, x).put(x, cell);
            x += cell.width();
        }
        return text;
    }

    /** Shows a field's buffer 0, which has changed other than by typing in this field. */
    static void show(FormField field) {
        FieldEditor editor = field.editor();
        if (editor != null) {
            editor.restart();
        } else {
            FieldPainter.display(field);
        }
        field.changed = true;
    }

    /** Grows a field that can grow by its original size, so many times over or as far as its limit. */
    static void grow(FormField field, int times) {
        FieldEditor editor = field.editor();
        if (editor != null) {
            editor.beforeGrowing();
        }
        long step = field.isOneLine() ? field.columns : field.rows + field.offscreen;
        int length = (int) Math.min(field.limit(), field.length() + step * times);
        if (field.isOneLine()) {
            field.buffers.columns = length;
        } else {
            field.buffers.rows = length;
        }
    }

    static int setMaximum(FormField field, int maximum) {
        boolean shrinks = maximum > 0 && maximum < field.length();
        if (maximum < 0 || (shrinks && !field.has(O_INPUT_LIMIT))) {
            return E_BAD_ARGUMENT;
        }
        field.maximum = maximum;
        if (shrinks) {
            FieldEditor editor = field.editor();
            if (editor != null) {
                editor.saveIfModified();
            }
            FieldBuffers buffers = field.buffers;
            String before = buffers.string(0).stripTrailing();
            buffers.shrink(field.isOneLine() ? 1 : maximum, field.isOneLine() ? maximum : buffers.columns);
            boolean cut = !buffers.string(0).stripTrailing().equals(before);
            for (FormField linked : buffers.fields) {
                boolean changed = linked.changed;
                show(linked);
                linked.changed = changed || cut;
            }
        }
        return E_OK;
    }
}
