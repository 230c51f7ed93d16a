package dev.wirecurses.internal.render;

import dev.wirecurses.internal.grid.Colors;

/** Brings {@link Colors} down to those that a terminal has. */
final class ColorReducer {
    private static final int BLACK = 0;
    private static final int BLUE = 4;
    private static final int WHITE = 7;
    private static final int BRIGHT = 8;
    /** Green, yellow, cyan and white, and their bright forms: what black is easier to read on than white. */
    private static final int LIGHT = 0b1100_1100_1100_1100;

    private ColorReducer() {}

    /** The look that is nearest on a terminal with 8 or 16 colours. */
    static long reduce(int attributes, int foreground, int background, int colors, boolean boldIsBright) {
        int ink = toSixteen(foreground);
        int paper = toSixteen(background);
        boolean bold = false;
        if (colors == 8) {
            paper = paper < 0 ? paper : paper % BRIGHT;
            if (ink >= BRIGHT) {
                bold = boldIsBright;
                // Grey text is meant to be faint, not gone.
                ink = ink == BRIGHT && !bold ? WHITE : ink - BRIGHT;
            }
        }
        if (ink == paper && ink >= 0 && !bold && foreground != background) {
            ink = (LIGHT >> paper & 1) != 0 ? BLACK : WHITE;
        }
        return TerminalStyle.of(
                bold ? attributes | TerminalStyle.BOLD : attributes, Colors.indexed(ink), Colors.indexed(paper));
    }

    /** By hue first: by distance alone, every dark or pale colour would turn grey. -1 for the default. */
    private static int toSixteen(int color) {
        if (Colors.index(color) < 16) {
            return Colors.index(color);
        }
        int rgb = Colors.toRgb(color);
        int red = rgb >> 16;
        int green = rgb >> 8 & 0xff;
        int blue = rgb & 0xff;
        int most = Math.max(red, Math.max(green, blue));
        int least = Math.min(red, Math.min(green, blue));
        int middle = (most + least) / 2;
        if (most - least < Math.max(40, most / 4)) {
            return middle < 64 ? BLACK : middle < 178 ? BRIGHT + BLACK : middle < 242 ? WHITE : BRIGHT + WHITE;
        }
        if (most < 64) {
            return BLACK;
        }
        int hue = (red > middle ? 1 : 0) | (green > middle ? 2 : 0) | (blue > middle ? BLUE : 0);
        // The bright blue is a pale one.
        return most > 230 && (hue != BLUE || least > 46) ? BRIGHT + hue : hue;
    }
}
