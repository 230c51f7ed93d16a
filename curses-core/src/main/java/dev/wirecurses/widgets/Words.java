package dev.wirecurses.widgets;

import java.util.Locale;
import java.util.function.IntPredicate;

/** Words as readline has them: runs of letters and digits. Offsets are in chars, and never part a code point. */
final class Words {
    private Words() {}

    static int startBefore(CharSequence text, int offset) {
        return back(text, back(text, offset, c -> !isInWord(c)), Words::isInWord);
    }

    static int endAfter(CharSequence text, int offset) {
        return forward(text, forward(text, offset, c -> !isInWord(c)), Words::isInWord);
    }

    /** The start of the word before, where only blanks part words. */
    static int afterBlankBefore(CharSequence text, int offset) {
        return back(text, back(text, offset, Character::isWhitespace), c -> !Character.isWhitespace(c));
    }

    /** Gives the first word of a text a capital, and makes the rest small. */
    static String capitalized(String text) {
        int start = forward(text, 0, c -> !isInWord(c));
        if (start == text.length()) {
            return text;
        }
        return text.substring(0, start)
                + Character.toString(Character.toTitleCase(text.codePointAt(start)))
                + text.substring(text.offsetByCodePoints(start, 1)).toLowerCase(Locale.ROOT);
    }

    /** Marks, joiners and symbols such as emoji count as letters, so that a word never ends inside a cluster. */
    private static boolean isInWord(int c) {
        return switch (Character.getType(c)) {
            case Character.NON_SPACING_MARK,
                    Character.COMBINING_SPACING_MARK,
                    Character.ENCLOSING_MARK,
                    Character.FORMAT,
                    Character.OTHER_SYMBOL -> true;
            default -> Character.isLetterOrDigit(c) || Character.isSupplementaryCodePoint(c);
        };
    }

    private static int back(CharSequence text, int from, IntPredicate passes) {
        int at = from;
        while (at > 0 && passes.test(Character.codePointBefore(text, at))) {
            at -= Character.charCount(Character.codePointBefore(text, at));
        }
        return at;
    }

    private static int forward(CharSequence text, int from, IntPredicate passes) {
        int at = from;
        while (at < text.length() && passes.test(Character.codePointAt(text, at))) {
            at += Character.charCount(Character.codePointAt(text, at));
        }
        return at;
    }
}
