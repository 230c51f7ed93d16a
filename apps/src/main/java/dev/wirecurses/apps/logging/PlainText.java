package dev.wirecurses.apps.logging;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes any text safe to show as part of one line. */
public final class PlainText {
    /** Controls, line breaks, lone surrogates, and the invisible characters that reorder text. */
    private static final Pattern UNSAFE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]");

    private PlainText() {}

    /** The text with every unsafe character spelt as an escape, in the form that Java and JSON share. */
    public static String of(String text) {
        return UNSAFE.matcher(text).replaceAll(PlainText::escape);
    }

    private static String escape(MatchResult unsafe) {
        return Matcher.quoteReplacement(unsafe.group()
                .chars()
                .mapToObj(unit -> String.format("\\u%04x", unit))
                .collect(Collectors.joining()));
    }
}
