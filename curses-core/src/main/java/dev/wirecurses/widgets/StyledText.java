package dev.wirecurses.widgets;

import static java.util.Objects.requireNonNull;

import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Text whose parts have their own styles or roles: {@code StyledText.of(name, Role.ACCENT).and(" joined")}. Immutable.
 * There is no markup, so text from a caller can only ever be text.
 */
public final class StyledText {
    private static final int TAB_STOP = 8;
    private static final Pattern LINE_END = Pattern.compile("\r\n|[\r\n]");
    private static final Pattern BLANKS = Pattern.compile("[ \t\r\n]+");

    record Span(String text, Function<Theme, Style> style) {
        Span {
            requireNonNull(text, "the text is null");
        }
    }

    private sealed interface Content {}

    /** Two texts in a row. They are copied only when read, so a chain of joins costs its length once. */
    private record Joined(StyledText first, StyledText second) implements Content {}

    private static final class Flat implements Content {
        final List<Span> spans;
        final String plain;
        /** The offset after each span. None is empty, so these rise. */
        final int[] ends;

        Flat(List<Span> all) {
            // Every drawing makes hundreds of these, most with one span, and a stream would cost more than the rest.
            if (all.size() == 1) {
                plain = all.get(0).text();
                spans = plain.isEmpty() ? List.of() : List.copyOf(all);
            } else {
                List<Span> kept = new ArrayList<>(all.size());
                StringBuilder joined = new StringBuilder();
                for (Span span : all) {
                    if (!span.text().isEmpty()) {
                        kept.add(span);
                        joined.append(span.text());
                    }
                }
                spans = kept;
                plain = joined.toString();
            }
            ends = new int[spans.size()];
            for (int index = 0, end = 0; index < ends.length; index++) {
                end += spans.get(index).text().length();
                ends[index] = end;
            }
        }
    }

    /** Threads that read at once may each flatten it, to the same result. */
    private volatile Content content;

    private StyledText(List<Span> spans) {
        this(new Flat(spans));
    }

    private StyledText(Content content) {
        this.content = content;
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

    /** Returns text in a style whose colours give way as far as it takes to be read; see {@link Theme#readable}. */
    public static StyledText readable(String text, Style style) {
        return new StyledText(List.of(new Span(text, theme -> theme.readable(style))));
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
        return new StyledText(new Joined(this, requireNonNull(more)));
    }

    /** Returns the text without its styles. */
    @Override
    public String toString() {
        return flat().plain;
    }

    private Flat flat() {
        if (content instanceof Flat flat) {
            return flat;
        }
        List<Span> spans = new ArrayList<>();
        Deque<StyledText> rest = new ArrayDeque<>();
        rest.push(this);
        while (!rest.isEmpty()) {
            Content part = rest.pop().content;
            if (part instanceof Joined joined) {
                rest.push(joined.second());
                rest.push(joined.first());
            } else {
                ((Flat) part).spans.forEach(spans::add);
            }
        }
        Flat flat = new Flat(spans);
        content = flat;
        return flat;
    }

    List<Span> spans() {
        return flat().spans;
    }

    int width() {
        return Text.width(toString());
    }

    StyledText slice(int from, int to) {
        Flat flat = flat();
        if (from == 0 && to == flat.plain.length()) {
            return this;
        }
        List<Span> within = new ArrayList<>();
        int index = Math.abs(Arrays.binarySearch(flat.ends, from) + 1);
        for (int at = from; at < to && index < flat.ends.length; at = flat.ends[index++]) {
            String part = flat.plain.substring(at, Math.min(to, flat.ends[index]));
            within.add(new Span(part, flat.spans.get(index).style()));
        }
        return new StyledText(within);
    }

    StyledText truncate(int width, String ellipsis) {
        String plain = toString();
        if (Text.truncate(plain, width).length() == plain.length()) {
            return this;
        }
        // In so few columns, one more letter says more than an ellipsis.
        String mark = width > 3 ? ellipsis : "";
        return slice(0, Text.truncate(plain, width - Text.width(mark)).length()).and(mark, Role.MUTED);
    }

    /** Splits at line ends, and turns tabs into spaces. */
    List<StyledText> lines() {
        String plain = toString();
        if (plain.indexOf('\n') < 0 && plain.indexOf('\r') < 0) {
            return List.of(withoutTabs());
        }
        List<StyledText> lines = new ArrayList<>();
        int at = 0;
        for (String line : LINE_END.split(plain, -1)) {
            lines.add(slice(at, at + line.length()).withoutTabs());
            at += line.length();
            at += plain.startsWith("\r\n", at) ? 2 : 1;
        }
        return lines;
    }

    private StyledText withoutTabs() {
        if (toString().indexOf('\t') < 0) {
            return this;
        }
        List<Span> expanded = new ArrayList<>();
        int column = 0;
        for (Span span : spans()) {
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

    /** Gives the part between two offsets another role. */
    StyledText marked(int from, int to, Role role) {
        String plain = toString();
        return slice(0, from).and(plain.substring(from, to), role).and(slice(to, plain.length()));
    }

    /** For reading out a row, in which a line end must not start what would pass for another row. */
    StyledText onOneLine() {
        return withSpaceFor(BLANKS);
    }

    /** Puts one space for each match of a pattern, and none at the ends. */
    StyledText withSpaceFor(Pattern gaps) {
        List<Span> kept = new ArrayList<>();
        int at = 0;
        for (Matcher matcher = gaps.matcher(toString()); at < toString().length(); ) {
            boolean found = matcher.find();
            int end = found ? matcher.start() : toString().length();
            if (end > at) {
                List<Span> piece = slice(at, end).spans();
                if (!kept.isEmpty()) {
                    kept.add(new Span(" ", piece.get(0).style()));
                }
                kept.addAll(piece);
            }
            at = found ? matcher.end() : end;
        }
        return new StyledText(kept);
    }
}
