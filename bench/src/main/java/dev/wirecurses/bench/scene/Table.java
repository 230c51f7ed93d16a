package dev.wirecurses.bench.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A table in Markdown that also lines up on a terminal: a column of names, then columns of figures. */
final class Table {
    private final List<List<String>> rows = new ArrayList<>();

    /** Begins the row of headings. */
    Table(String title) {
        row(title);
    }

    Table row(String name) {
        rows.add(new ArrayList<>(List.of(name)));
        return this;
    }

    Table cell(String text) {
        return cells(List.of(text));
    }

    Table cells(List<String> texts) {
        rows.get(rows.size() - 1).addAll(texts);
        return this;
    }

    Table count(long value) {
        return cell(String.format(Locale.ROOT, "%,d", value));
    }

    Table number(double value, int decimals) {
        return cell(String.format(Locale.ROOT, "%,." + decimals + "f", value));
    }

    @Override
    public String toString() {
        List<StringBuilder> lines =
                rows.stream().map(row -> new StringBuilder("|")).toList();
        StringBuilder rule = new StringBuilder("|");
        for (int i = 0; i < rows.get(0).size(); i++) {
            int column = i;
            int width = rows.stream()
                    .mapToInt(row -> row.get(column).length())
                    .max()
                    .orElseThrow();
            for (int y = 0; y < rows.size(); y++) {
                String text = rows.get(y).get(column);
                String gap = " ".repeat(width - text.length());
                lines.get(y)
                        .append(' ')
                        .append(column == 0 ? text + gap : gap + text)
                        .append(" |");
            }
            rule.append("-".repeat(width + 1)).append(column == 0 ? "-|" : ":|");
        }
        lines.get(0).append('\n').append(rule);
        return String.join("\n", lines) + "\n";
    }
}
