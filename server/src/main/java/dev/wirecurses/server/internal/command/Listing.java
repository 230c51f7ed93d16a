package dev.wirecurses.server.internal.command;

import dev.wirecurses.curses.Text;
import dev.wirecurses.server.internal.text.Wording;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Prints rows as a table or as JSON. A value is null, a number, a boolean, a collection or text, and whatever it holds,
 * it stays in its cell and puts no control in the output.
 */
public final class Listing<T> {
    private record Field<T>(String name, Function<T, ? extends @Nullable Object> value, boolean inTable) {}

    private final List<Field<T>> fields = new ArrayList<>();

    public Listing<T> column(String name, Function<T, ? extends @Nullable Object> value) {
        fields.add(new Field<>(name, value, true));
        return this;
    }

    /** Adds a field that only the JSON has. */
    public Listing<T> detail(String name, Function<T, ? extends @Nullable Object> value) {
        fields.add(new Field<>(name, value, false));
        return this;
    }

    public void print(List<T> rows, boolean json, PrintStream out) {
        if (json) {
            printJson(rows, out);
        } else {
            printTable(rows, out);
        }
    }

    private void printJson(List<T> rows, PrintStream out) {
        String before = "[\n";
        for (T row : rows) {
            out.print(fields.stream()
                    .map(field -> json(field.name()) + ":" + json(field.value().apply(row)))
                    .collect(Collectors.joining(",", before + "{", "}")));
            before = ",\n";
        }
        out.print(rows.isEmpty() ? "[]\n" : "\n]\n");
    }

    /** All in ASCII. Strict parsers refuse a lone surrogate even as an escape, so it is replaced. */
    private static String json(@Nullable Object value) {
        if (value == null || value instanceof Number || value instanceof Boolean) {
            return String.valueOf(value);
        }
        if (value instanceof Collection<?> items) {
            return items.stream().map(Listing::json).collect(Collectors.joining(",", "[", "]"));
        }
        StringBuilder whole = new StringBuilder();
        value.toString()
                .codePoints()
                .forEach(c -> whole.appendCodePoint(Character.getType(c) == Character.SURROGATE ? 0xFFFD : c));
        return '"' + Wording.escaped(whole.toString().replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
    }

    private void printTable(List<T> rows, PrintStream out) {
        List<Field<T>> columns = fields.stream().filter(Field::inTable).toList();
        List<List<String>> lines = new ArrayList<>();
        lines.add(columns.stream()
                .map(column -> column.name().toUpperCase(Locale.ROOT))
                .toList());
        rows.forEach(row -> lines.add(
                columns.stream().map(column -> cell(column.value().apply(row))).toList()));
        int[] widths = new int[columns.size()];
        for (List<String> line : lines) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], Text.width(line.get(i)));
            }
        }
        for (List<String> line : lines) {
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < widths.length - 1; i++) {
                text.append(Text.padEnd(line.get(i), widths[i] + 2));
            }
            out.print(text.append(line.get(widths.length - 1)).append('\n'));
        }
    }

    private static String cell(@Nullable Object value) {
        String text = value instanceof Collection<?> items
                ? items.stream().map(String::valueOf).collect(Collectors.joining(","))
                : value == null ? "" : value.toString();
        return text.isEmpty() ? "-" : text(text);
    }

    /** Anyone's text, made safe to print on one line. */
    public static String text(String untrusted) {
        return untrusted.codePoints().mapToObj(TerminalOutput::visible).collect(Collectors.joining());
    }
}
