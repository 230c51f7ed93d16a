package dev.wirecurses.internal.text;

/**
 * What the table says of one code point, in a byte.
 *
 * <pre>
 * 0-4  kind: its part in the rules of UAX #29
 * 5-6  width, plus one
 *   7  whether terminals disagree on the width
 * </pre>
 */
final class Traits {
    static final int CONTROL = 0;
    static final int CR = 1;
    static final int LF = 2;
    static final int OTHER = 3;
    /** A digit, # or *, which U+FE0F turns into an emoji. */
    static final int KEYCAP = 4;

    static final int PICTOGRAPH = 5;
    static final int CONSONANT = 6;
    static final int EXTEND = 7;
    /** Extends a cluster, but ends a conjunct. */
    static final int NON_JOINER = 8;

    static final int LINKER = 9;
    /** Links to the next consonant, but does not join what is before it. */
    static final int LINKING_LETTER = 10;

    static final int ZWJ = 11;
    static final int SPACING_MARK = 12;
    static final int PREPEND = 13;
    static final int REGIONAL = 14;
    static final int L = 15;
    static final int V = 16;
    static final int T = 17;
    static final int LV = 18;
    static final int LVT = 19;

    static final int KIND = 0x1f;
    static final int WIDTH_SHIFT = 5;
    static final int WIDTH = 3 << WIDTH_SHIFT;
    static final int DISPUTED = 0x80;

    private Traits() {}

    static int width(int traits) {
        return ((traits & WIDTH) >> WIDTH_SHIFT) - 1;
    }
}
