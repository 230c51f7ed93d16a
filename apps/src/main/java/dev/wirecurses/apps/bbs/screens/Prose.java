package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.look.BoardTheme;
import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.Text;
import dev.wirecurses.widgets.StyledText;
import java.util.ArrayList;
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

    /** The whole line, in which what matches a pattern stands out unless it is part of an address. */
    StyledText highlighted(Pattern pattern, BoardTheme theme) {
        List<Span> between = new ArrayList<>();
        List<String> marked = new ArrayList<>();
        int at = 0;
        int link = 0;
        for (Matcher found = pattern.matcher(text); found.find(); ) {
            link = firstEndingAfter(found.start(), link);
            if (link == links.size() || links.get(link).start() >= found.end()) {
                between.add(new Span(at, found.start()));
                marked.add(found.group());
                at = found.end();
            }
        }
        between.add(new Span(at, text.length()));
        List<StyledText> plain = styled(between, theme);
        StyledText all = plain.get(0);
        for (int index = 0; index < marked.size(); index++) {
            all = all.and(theme.text(marked.get(index), BoardTheme.Part.MENTION))
                    .and(plain.get(index + 1));
        }
        return all;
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
            link = firstEndingAfter(row.start(), link);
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

    private int firstEndingAfter(int offset, int from) {
        int link = from;
        while (link < links.size() && links.get(link).end() <= offset) {
            link++;
        }
        return link;
    }

    private List<StyledText> styled(List<Span> rows, BoardTheme theme) {
        Style style = text.startsWith(">") ? theme.style(BoardTheme.Part.QUOTE) : Style.DEFAULT;
        Style linked = theme.style(BoardTheme.Part.LINK).over(style);
        List<String> addresses = addresses();
        List<StyledText> styled = new ArrayList<>();
        int link = 0;
        for (Span row : rows) {
            StyledText shown = StyledText.of("");
            for (int at = row.start(); at < row.end(); ) {
                link = firstEndingAfter(at, link);
                Span next = link < links.size() ? links.get(link) : new Span(row.end(), row.end());
                boolean inLink = next.start() <= at;
                int end = Math.min(row.end(), inLink ? next.end() : next.start());
                shown = shown.and(StyledText.readable(
                        text.substring(at, end), inLink ? linked.link(addresses.get(link)) : style));
                at = end;
            }
            styled.add(shown);
        }
        return styled;
    }

    private String textOf(Span span) {
        return text.substring(span.start(), span.end());
    }
}
