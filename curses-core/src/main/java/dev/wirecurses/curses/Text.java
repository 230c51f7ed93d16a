package dev.wirecurses.curses;

import dev.wirecurses.internal.text.Clusters;
import dev.wirecurses.internal.text.Widths;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Measures and cuts text in columns, exactly as a window draws it with {@code putClipped}. Nothing here splits a
 * grapheme cluster, and everything takes time in proportion to the text.
 *
 * <p>A control character counts one column, for the placeholder that stands for it. A combining mark with nothing to
 * join counts none. A width below zero is taken as zero.
 */
public final class Text {
    private static final Pattern LINE_END = Pattern.compile("\r\n|[\r\n]");
    private static final String NEVER_FIRST = "、。，．：；！？）」』】〉》ー";
    private static final String NEVER_LAST = "（「『【〈《";

    private Text() {}

    /** Returns the columns that the text takes on one line. */
    public static int width(CharSequence text) {
        int width = narrowStart(text, text.length());
        for (Clusters clusters = new Clusters(text, width); clusters.nextCell(); ) {
            width += clusters.width();
        }
        return width;
    }

    /** How many of the first {@code most} units are sure to be a cell of one column each, as those of most text are. */
    private static int narrowStart(CharSequence text, int most) {
        int count = 0;
        while (count < most && Widths.isNarrowAndPlain(text.charAt(count))) {
            count++;
        }
        // What follows may join the last.
        return count == text.length() ? count : Math.max(0, count - 1);
    }

    /** Returns the text's grapheme clusters: what a reader takes for its characters. */
    public static List<String> clusters(String text) {
        List<String> all = new ArrayList<>();
        for (Clusters clusters = new Clusters(text, 0); clusters.next(); ) {
            all.add(text.substring(clusters.start(), clusters.end()));
        }
        return all;
    }

    /** Returns as much of the start of the text as fits the width. */
    public static String truncate(String text, int width) {
        int left = Math.max(0, width);
        int narrow = narrowStart(text, Math.min(left, text.length()));
        left -= narrow;
        for (Clusters clusters = new Clusters(text, narrow); clusters.nextCell(); ) {
            left -= clusters.width();
            if (left < 0) {
                return text.substring(0, clusters.start());
            }
        }
        return text;
    }

    /**
     * Returns the text if it fits the width, else its start followed by the ellipsis, such as {@code "…"}. An ellipsis
     * that is itself too wide is left out.
     */
    public static String truncate(String text, int width, String ellipsis) {
        String start = truncate(text, width);
        if (start.length() == text.length() || width < width(ellipsis)) {
            return start;
        }
        return truncate(start, width - width(ellipsis)) + ellipsis;
    }

    /** Returns the text with spaces after it, up to the width. Wider text is returned whole. */
    public static String padEnd(String text, int width) {
        return text + " ".repeat(spare(text, width));
    }

    /** Returns the text with spaces before it, up to the width. Wider text is returned whole. */
    public static String padStart(String text, int width) {
        return " ".repeat(spare(text, width)) + text;
    }

    /** Returns the text with spaces on both sides, up to the width. Wider text is returned whole. */
    public static String center(String text, int width) {
        int spare = spare(text, width);
        return " ".repeat(spare / 2) + text + " ".repeat(spare - spare / 2);
    }

    private static int spare(String text, int width) {
        return Math.max(0, Math.max(0, width) - width(text));
    }

    /**
     * Breaks the text into lines that fit the width. A line ends at LF, CR LF or CR; failing that at spaces, which are
     * dropped, or beside a wide character; and inside a word only when the word is wider than a line. Indentation is
     * kept. A cluster wider than the width gets a line to itself.
     *
     * @return at least one line, and an empty last one if the text ends with a line end
     */
    public static List<String> wrap(String text, int width) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : LINE_END.split(text, -1)) {
            int from = 0;
            do {
                from = takeLine(paragraph, from, Math.max(1, width), lines);
            } while (from < paragraph.length());
        }
        return lines;
    }

    /** Adds the line that starts at an offset, and returns where the next one starts. */
    private static int takeLine(String text, int from, int width, List<String> lines) {
        int used = 0;
        int wordEnd = from;
        int breakEnd = from;
        int breakNext = from;
        boolean afterWide = false;
        Clusters clusters = new Clusters(text, from);
        while (clusters.nextCell()) {
            int at = clusters.start();
            used += clusters.width();
            if (text.charAt(at) == ' ' && clusters.end() == at + 1) {
                continue;
            }
            boolean wide = clusters.width() == 2 && !isAlphabetic(text.codePointAt(at));
            if (wordEnd > from && (at > wordEnd || ((wide || afterWide) && mayBreakAt(text, at)))) {
                breakEnd = wordEnd;
                breakNext = at;
            }
            if (used > width && at > from) {
                // With no place to break, the word is cut here; indentation that fills the line is dropped.
                lines.add(text.substring(from, breakEnd > from ? breakEnd : wordEnd));
                return breakEnd > from ? breakNext : at;
            }
            wordEnd = clusters.end();
            afterWide = wide;
        }
        lines.add(text.substring(from, used > width ? wordEnd : text.length()));
        return text.length();
    }

    /** Indic and South-East Asian clusters can be two columns wide too, but in the middle of a word. */
    private static boolean isAlphabetic(int codePoint) {
        return codePoint < 0x2e80 && Character.isLetter(codePoint);
    }

    private static boolean mayBreakAt(String text, int at) {
        return NEVER_FIRST.indexOf(text.charAt(at)) < 0 && NEVER_LAST.indexOf(text.charAt(at - 1)) < 0;
    }
}
