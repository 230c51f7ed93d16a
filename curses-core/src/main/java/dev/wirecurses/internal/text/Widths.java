package dev.wirecurses.internal.text;

/** How many columns a code point takes, and how far a terminal can be trusted to agree. */
public final class Widths {
    private static final int PLAIN_KINDS = 1 << Traits.OTHER
            | 1 << Traits.KEYCAP
            | 1 << Traits.PICTOGRAPH
            | 1 << Traits.CONSONANT
            | 1 << Traits.LV
            | 1 << Traits.LVT;

    private Widths() {}

    /**
     * Returns 0, 1 or 2; or -1 for what must never reach a terminal as it is: controls, surrogates, line and paragraph
     * separators, noncharacters, and the bidirectional embeddings, overrides and isolates.
     */
    public static int of(int codePoint) {
        return isPrintableAscii(codePoint) ? 1 : Traits.width(TraitTable.of(codePoint));
    }

    /** Returns whether the code point has a width of 1 or 2 and never joins another plain one. */
    public static boolean isPlain(int codePoint) {
        return isPrintableAscii(codePoint) || ofPlain(codePoint) > 0;
    }

    /** Returns whether a UTF-16 unit is a whole character of one column that never joins another plain one. */
    public static boolean isNarrowAndPlain(char unit) {
        return isPrintableAscii(unit) || (unit >= '─' && unit <= '▟') || ofPlain(unit) == 1;
    }

    /** Returns the width of a {@linkplain #isPlain plain} code point; or else 0 or less, as for a surrogate. */
    public static int ofPlain(int codePoint) {
        int traits = TraitTable.of(codePoint);
        return (PLAIN_KINDS >> (traits & Traits.KIND) & 1) != 0 ? Traits.width(traits) : 0;
    }

    /** Returns {@link #of}, or -1 if the code point {@linkplain #isDisputed(int) is disputed}. */
    public static int ofUndisputed(int codePoint) {
        int traits = TraitTable.of(codePoint);
        return (traits & Traits.DISPUTED) == 0 ? Traits.width(traits) : -1;
    }

    /** Returns whether some terminals advance by another width than ours. */
    public static boolean isDisputed(int codePoint) {
        return (TraitTable.of(codePoint) & Traits.DISPUTED) != 0;
    }

    /** Returns whether some terminals advance by another width than ours for a whole cluster. */
    public static boolean isDisputed(String cluster) {
        for (int at = 0; at < cluster.length(); ) {
            int codePoint = cluster.codePointAt(at);
            // Some terminals add up the widths of the parts, and some take the first.
            if (isDisputed(codePoint) || (at > 0 && of(codePoint) != 0)) {
                return true;
            }
            at += Character.charCount(codePoint);
        }
        return false;
    }

    private static boolean isPrintableAscii(int codePoint) {
        return codePoint >= ' ' && codePoint <= '~';
    }
}
