package dev.wirecurses.internal.render;

import dev.wirecurses.internal.text.AmbiguousWidths;
import dev.wirecurses.internal.text.Widths;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/**
 * What to draw in a cell of one column on a terminal that gives two to the characters of ambiguous width. The alternate
 * character set is no way out: xterm and GNU screen draw its lines wide as well.
 */
final class NarrowForms {
    /** Pairs: a character, and a narrow one that is nearer to it than any single-byte charset has. */
    private static final String NEAREST = "▀▘▔▘▄▖▃▖▅▖▆▙▇▙▌▐▁_▂_▒░▓░■▪□▫●⦁○◦·∙•∙◆⬩▲▴▼▾▶▸◀◂★✶☆✶…⋯°ᵒ≤⩽≥⩾∈∊";

    private static final int FIRST_LINE = 0x2500;
    private static final int LAST_LINE = 0x257f;

    /** By code point; null where the character is drawn as it is. */
    private static final @Nullable String[] FORMS = new String[StandIns.SIZE];

    static {
        char[] table = new char[StandIns.SIZE];
        for (char letter = ' '; letter < table.length; letter++) {
            table[letter] = isKept(letter) ? letter : 0;
        }
        StandIns.fill(table);
        for (int i = 0; i < NEAREST.length(); i += 2) {
            table[NEAREST.charAt(i)] = NEAREST.charAt(i + 1);
        }
        for (char letter = ' '; letter < table.length; letter++) {
            if (!isKept(letter)) {
                FORMS[letter] = spell(letter, table);
            }
        }
    }

    private NarrowForms() {}

    /** One narrow character, perhaps with combining marks; or null if the code point can be sent as it is. */
    static @Nullable String of(int codePoint) {
        return codePoint < FORMS.length ? FORMS[codePoint] : AmbiguousWidths.contains(codePoint) ? "?" : null;
    }

    /** A few lines and the accented Greek vowels are narrow, but would look odd among the stand-ins for the rest. */
    private static boolean isKept(char letter) {
        char base = decomposed(letter).charAt(0);
        return !AmbiguousWidths.contains(letter)
                && !(Character.isLetter(base) && base > 0x370 && AmbiguousWidths.contains(base))
                && (letter < FIRST_LINE || letter > LAST_LINE);
    }

    /** An accent has no width when it is sent apart from its letter. */
    private static String spell(char letter, char[] table) {
        String parts = decomposed(letter);
        boolean accented = Character.UnicodeScript.of(letter) != Character.UnicodeScript.CYRILLIC
                && parts.chars().skip(1).allMatch(mark -> Widths.of(mark) == 0);
        char first = table[accented && parts.length() > 1 ? parts.charAt(0) : letter];
        return first == 0 ? "?" : first + (accented ? parts.substring(1) : "");
    }

    private static String decomposed(char letter) {
        return Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFD);
    }
}
