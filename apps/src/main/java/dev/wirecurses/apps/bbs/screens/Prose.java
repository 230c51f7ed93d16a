package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.look.BoardTheme;
import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.Text;
import dev.wirecurses.widgets.StyledText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One line of what somebody wrote. A web address in it is a link, which stays whole however the line is wrapped. */
final class Prose {
    private static final Pattern ADDRESS = Pattern.compile("(?i)\\bhttps?://[^\\p{Z}\\p{C}<>\"、。，）」]+");
    private static final String ENDS_A_SENTENCE = ".,;:!?'*";
    private static final String QUOTED = "> ";
    private static final int TAB_STOP = 8;

    private record Span(int start, int end) {}

    private final String text;
    private final List<Span> links = new ArrayList<>();
    private final List<Span> mentions = new ArrayList<>();

    Prose(String line) {
        text = line;
        for (Matcher found = ADDRESS.matcher(text); found.find(); ) {
            links.add(new Span(found.start(), found.start() + lengthOfAddress(found.group())));
        }
    }

    /** The same, with spaces in place of tabs. */
    static Prose forScreen(String line) {
        StringBuilder expanded = new StringBuilder();
        int gap = 0;
        for (String piece : line.split("\t", -1)) {
            expanded.append(" ".repeat(gap)).append(piece);
            gap = TAB_STOP - Text.width(piece) % TAB_STOP;
        }
        return new Prose(expanded.toString());
    }

    /** Punctuation after an address is the sentence's, and so is a bracket that the address did not open. */
    private static int lengthOfAddress(String address) {
        long unopened = address.chars()
                        .filter(code -> code == ')' || code == ']')
                        .count()
                - address.chars().filter(code -> code == '(' || code == '[').count();
        int end = address.length();
        while (true) {
            char last = address.charAt(end - 1);
            if ((last == ')' || last == ']') && unopened > 0) {
                unopened--;
            } else if (ENDS_A_SENTENCE.indexOf(last) < 0) {
                return end;
            }
            end--;
        }
    }

    List<String> addresses() {
        return links.stream().map(this::textOf).toList();
    }

    StyledText styled(BoardTheme theme) {
        return styled(List.of(new Span(0, text.length())), theme).get(0);
    }

    /** Makes what matches a pattern stand out, unless it is part of an address. */
    Prose highlighting(Pattern pattern) {
        pattern.matcher(text).results().forEach(found -> mentions.add(new Span(found.start(), found.end())));
        return this;
    }

    /** The line after a heading. Its later rows are indented, so that none can pass for a line of someone else's. */
    StyledText after(StyledText heading, int indent, int columns, BoardTheme theme) {
        if (text.isEmpty()) {
            return heading;
        }
        int width = Math.max(2, columns - indent);
        int taken = Math.max(1, Math.min(width - 1, Text.width(heading.toString()) - indent));
        List<Span> rows = new Prose("x".repeat(taken - 1) + " " + text)
                .rows(0, width).stream()
                        .map(row -> new Span(Math.max(0, row.start() - taken), Math.max(0, row.end() - taken)))
                        .toList();
        String gap = "\n" + " ".repeat(indent);
        return heading.and(styled(rows, theme).stream()
                .reduce((some, next) -> some.and(gap).and(next))
                .orElseThrow());
    }

    /** Each row of a quote has its mark, so that none can be taken for the writer's own words. */
    List<StyledText> wrapped(int columns, BoardTheme theme) {
        if (!text.startsWith(QUOTED) || columns <= QUOTED.length()) {
            return styled(rows(0, columns), theme);
        }
        StyledText mark = theme.text(QUOTED, BoardTheme.Part.QUOTE);
        return styled(rows(QUOTED.length(), columns - QUOTED.length()), theme).stream()
                .map(mark::and)
                .toList();
    }

    /** Breaks the line for good, as a quote does. A row is too long sooner than cut an address. */
    List<String> brokenOutsideAddresses(int columns) {
        List<Span> joined = new ArrayList<>();
        int link = 0;
        for (Span row : rows(0, columns)) {
            while (link < links.size() && links.get(link).end() <= row.start()) {
                link++;
            }
            boolean cuts = link < links.size() && links.get(link).start() < row.start();
            joined.add(cuts ? new Span(joined.remove(joined.size() - 1).start(), row.end()) : row);
        }
        return joined.stream().map(this::textOf).toList();
    }

    private List<Span> rows(int from, int columns) {
        List<Span> rows = new ArrayList<>();
        int at = from;
        for (String row : Text.wrap(text.substring(from), columns)) {
            int start = text.indexOf(row, at);
            at = start + row.length();
            rows.add(new Span(start, at));
        }
        return rows;
    }

    private List<StyledText> styled(List<Span> rows, BoardTheme theme) {
        Style plain = text.startsWith(">") ? theme.style(BoardTheme.Part.QUOTE) : Style.DEFAULT;
        Style[] styles = new Style[text.length()];
        Arrays.fill(styles, plain);
        mentions.forEach(span -> Arrays.fill(styles, span.start(), span.end(), theme.style(BoardTheme.Part.MENTION)));
        Style linked = theme.style(BoardTheme.Part.LINK).over(plain);
        links.forEach(span -> Arrays.fill(styles, span.start(), span.end(), linked.link(textOf(span))));
        return rows.stream().map(row -> styled(row, styles)).toList();
    }

    private StyledText styled(Span row, Style[] styles) {
        StyledText shown = StyledText.of("");
        int start = row.start();
        for (int end = start + 1; end <= row.end(); end++) {
            if (end == row.end() || !styles[end].equals(styles[start])) {
                shown = shown.and(StyledText.readable(text.substring(start, end), styles[start]));
                start = end;
            }
        }
        return shown;
    }

    private String textOf(Span span) {
        return text.substring(span.start(), span.end());
    }
}
