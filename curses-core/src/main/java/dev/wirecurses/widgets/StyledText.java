package dev.wirecurses.widgets;

import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Text whose parts have their own styles or roles: {@code StyledText.of(name, Role.ACCENT).and(" joined")}. Immutable.
 * There is no markup, so text from a caller can only ever be text.
 */
public final class StyledText {
    private static final int TAB_STOP = 8;

    record Span(String text, Function<Theme, Style> style) {}

    private final List<Span> spans;
    private final String plain;

    private StyledText(List<Span> spans) {
        this.spans = List.copyOf(spans);
        plain = spans.size() == 1
                ? spans.get(0).text()
                : String.join("", spans.stream().map(Span::text).toList());
    }

    /** Returns ordinary text. */
    public static StyledText of(String text) {
        return of(text, Role.TEXT);
    }

    /** Returns text in the style that the theme has for a role. */
    public static StyledText of(String text, Role role) {
        return new StyledText(List.of(new Span(text, theme -> theme.style(role))));
    }

    /** Returns text in a style of its own. */
    public static StyledText of(String text, Style style) {
        return new StyledText(List.of(new Span(text, theme -> style)));
    }

    /** Returns this followed by ordinary text. */
    public StyledText and(String text) {
        return and(of(text));
    }

    /** Returns this followed by text in a role. */
    public StyledText and(String text, Role role) {
        return and(of(text, role));
    }

    /** Returns this followed by text in a style. */
    public StyledText and(String text, Style style) {
        return and(of(text, style));
    }

    /** Returns this followed by more. */
    public StyledText and(StyledText more) {
        List<Span> both = new ArrayList<>(spans);
        both.addAll(more.spans);
        return new StyledText(both);
    }

    /** Returns the text without its styles. */
    @Override
    public String toString() {
        return plain;
    }

    List<Span> spans() {
        return spans;
    }

    int width() {
        return Text.width(plain);
    }

    StyledText slice(int from, int to) {
        if (from == 0 && to == plain.length()) {
            return this;
        }
        List<Span> within = new ArrayList<>();
        int start = 0;
        for (Span span : spans) {
            int end = start + span.text().length();
            if (start < to && end > from) {
                String part = span.text().substring(Math.max(from, start) - start, Math.min(to, end) - start);
                within.add(new Span(part, span.style()));
            }
            start = end;
        }
        return new StyledText(within);
    }

    StyledText truncate(int width, String ellipsis) {
        if (Text.truncate(plain, width).length() == plain.length()) {
            return this;
        }
        // In so few columns, one more letter says more than an ellipsis.
        String mark = width > 3 ? ellipsis : "";
        return slice(0, Text.truncate(plain, width - Text.width(mark)).length()).and(mark, Role.MUTED);
    }

    /** Splits at line ends, and turns tabs into spaces. */
    List<StyledText> lines() {
        List<StyledText> lines = new ArrayList<>();
        int at = 0;
        for (String line : plain.split("\r\n|[\r\n]", -1)) {
            lines.add(slice(at, at + line.length()).withoutTabs());
            at += line.length();
            at += plain.startsWith("\r\n", at) ? 2 : 1;
        }
        return lines;
    }

    private StyledText withoutTabs() {
        if (plain.indexOf('\t') < 0) {
            return this;
        }
        List<Span> expanded = new ArrayList<>();
        int column = 0;
        for (Span span : spans) {
            StringBuilder text = new StringBuilder();
            for (String piece : span.text().split("(?<=\t)|(?=\t)", -1)) {
                String shown = piece.equals("\t") ? " ".repeat(TAB_STOP - column % TAB_STOP) : piece;
                text.append(shown);
                column += Text.width(shown);
            }
            expanded.add(new Span(text.toString(), span.style()));
        }
        return new StyledText(expanded);
    }

    /** Wraps one of {@link #lines}. */
    List<StyledText> wrap(int width) {
        return WrappedRow.of(plain, width).stream()
                .map(row -> slice(row.start(), row.end()))
                .toList();
    }

    /** Gives the part between two offsets another role. */
    StyledText marked(int from, int to, Role role) {
        return slice(0, from).and(plain.substring(from, to), role).and(slice(to, plain.length()));
    }
}
