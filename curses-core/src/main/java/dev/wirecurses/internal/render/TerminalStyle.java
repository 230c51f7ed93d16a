package dev.wirecurses.internal.render;

import dev.wirecurses.internal.grid.Colors;

/**
 * A style as one terminal shows it, in a {@code long}: two {@link Colors} that it has and the attributes that it has.
 * Zero is the terminal's default.
 */
final class TerminalStyle {
    static final int BOLD = 1;
    static final int DIM = 1 << 1;
    static final int ITALIC = 1 << 2;
    static final int UNDERLINE = 1 << 3;
    static final int BLINK = 1 << 4;
    static final int REVERSE = 1 << 5;
    static final int INVISIBLE = 1 << 6;
    static final int STRIKE = 1 << 7;
    static final int SIMPLE_ATTRIBUTES = 8;
    /** With UNDERLINE, as in a cell: 0 is straight. */
    static final int SHAPE = 7 << SIMPLE_ATTRIBUTES;
    /** The cell's paint has a link or an underline colour, which do not fit here. */
    static final int EXTRAS = 1 << 11;

    /** The {@link #backdrop} of a look that shows more than its background on a blank. */
    static final int DECORATED = -1;

    private static final int COLOR_BITS = 25;
    private static final int COLOR = (1 << COLOR_BITS) - 1;
    private static final int ATTRIBUTE_SHIFT = 2 * COLOR_BITS;

    private TerminalStyle() {}

    static long of(int attributes, int foreground, int background) {
        return (long) attributes << ATTRIBUTE_SHIFT | (long) background << COLOR_BITS | foreground;
    }

    static int foreground(long look) {
        return (int) look & COLOR;
    }

    static int background(long look) {
        return (int) (look >> COLOR_BITS) & COLOR;
    }

    static int attributes(long look) {
        return (int) (look >> ATTRIBUTE_SHIFT);
    }

    /** The colour that is all there is to see of a blank in this look, or {@link #DECORATED}. */
    static int backdrop(long look) {
        return (attributes(look) & ~BOLD) == 0 ? background(look) : DECORATED;
    }
}
