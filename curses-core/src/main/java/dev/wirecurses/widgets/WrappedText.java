package dev.wirecurses.widgets;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A text as lines, and as rows at a width, each worked out once. A text that is made anew for every drawing keeps its
 * breaks for as long as its characters are the same. What is kept is immutable, so threads may share it.
 */
final class WrappedText {
    static final WrappedText EMPTY = new WrappedText(StyledText.of(""));

    private record Row(int line, int start, int end) {}

    private record Breaks(int columns, List<Row> rows) {}

    private final StyledText text;
    private final List<StyledText> lines;
    private final int width;
    /** A container may measure at one width and draw at another, so two are kept. */
    private @Nullable Breaks latest;

    private @Nullable Breaks earlier;

    private WrappedText(StyledText text) {
        this.text = text;
        lines = List.copyOf(text.lines());
        int widest = 0;
        for (StyledText line : lines) {
            widest = Math.max(widest, line.width());
        }
        width = widest;
    }

    private WrappedText(StyledText text, WrappedText alike) {
        this.text = text;
        lines = List.copyOf(text.lines());
        width = alike.width;
        latest = alike.latest;
        earlier = alike.earlier;
    }

    /** This for another text, with all that still holds. */
    WrappedText with(StyledText next) {
        if (next.equals(text)) {
            return this;
        }
        return next.toString().equals(text.toString()) ? new WrappedText(next, this) : new WrappedText(next);
    }

    List<StyledText> lines() {
        return lines;
    }

    /** The columns of the widest line. */
    int width() {
        return width;
    }

    int rowCount(int columns) {
        return width <= columns ? lines.size() : rows(columns).size();
    }

    StyledText row(int index, int columns) {
        if (width <= columns) {
            return lines.get(index);
        }
        Row row = rows(columns).get(index);
        return lines.get(row.line()).slice(row.start(), row.end());
    }

    private List<Row> rows(int columns) {
        Breaks first = latest;
        if (first != null && first.columns() == columns) {
            return first.rows();
        }
        Breaks second = earlier;
        Breaks wanted = second != null && second.columns() == columns ? second : wrap(columns);
        earlier = first;
        latest = wanted;
        return wanted.rows();
    }

    private Breaks wrap(int columns) {
        List<Row> rows = new ArrayList<>();
        for (int line = 0; line < lines.size(); line++) {
            for (WrappedRow row : WrappedRow.of(lines.get(line).toString(), columns)) {
                rows.add(new Row(line, row.start(), row.end()));
            }
        }
        return new Breaks(columns, List.copyOf(rows));
    }
}
