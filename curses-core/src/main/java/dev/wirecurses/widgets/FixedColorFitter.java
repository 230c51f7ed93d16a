package dev.wirecurses.widgets;

import dev.wirecurses.curses.Attribute;
import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.Style;

/** For 256 colours or more. Those past the first sixteen are the same everywhere, so contrast can be worked out. */
record FixedColorFitter(Color background, boolean trueColor) implements ColorFitter {
    /** For a theme that has met no terminal yet. */
    static final ColorFitter UNKNOWN = new FixedColorFitter(Color.DEFAULT, false);

    /** Above the 4.5 that is promised, since thin strokes come out paler than their colour. */
    private static final double TEXT_CONTRAST = 5;

    private static final double DECORATION_CONTRAST = 3;
    /** The palest that a common palette has for black: Tango's. */
    private static final int PALEST_BLACK = 0x2e3436;

    private static final Color BLACK = Color.indexed(16);
    private static final Color WHITE = Color.indexed(231);

    @Override
    public ColorFitter over(Color color) {
        return color.equals(Color.DEFAULT) ? this : new FixedColorFitter(color, trueColor);
    }

    @Override
    public Style text(Style wanted) {
        Color own = wanted.bg();
        if (!own.equals(Color.DEFAULT)) {
            // ANSI art has the palette's black in it, and must not show as a patch on another.
            Color shown = own.equals(Color.BLACK) ? own : Contrast.fixed(own, trueColor);
            return wanted.bg(shown).fg(raise(wanted.fg(), shown, TEXT_CONTRAST));
        }
        if (!background.equals(Color.DEFAULT)) {
            return wanted.fg(raise(wanted.fg(), background, TEXT_CONTRAST));
        }
        // No colour can be read both on white and on a dark grey, so a colour has to bring its own background.
        return wanted.has(Attribute.REVERSE) ? text(wanted.bg(BLACK)) : ColorFitter.withoutColors(wanted);
    }

    @Override
    public Style alarm(Style wanted) {
        if (!background.equals(Color.DEFAULT) || !wanted.bg().equals(Color.DEFAULT)) {
            return text(wanted);
        }
        return text(wanted.bg(wanted.fg()).fg(Contrast.isDark(wanted.fg().toRgb()) ? WHITE : BLACK));
    }

    @Override
    public Style decoration(Style wanted) {
        if (!background.equals(Color.DEFAULT)) {
            return wanted.fg(raise(wanted.fg(), background, DECORATION_CONTRAST));
        }
        return wanted.fg(raise(raise(wanted.fg(), BLACK, DECORATION_CONTRAST), WHITE, DECORATION_CONTRAST));
    }

    private Color raise(Color color, Color under, double least) {
        return Contrast.raise(color, under.equals(Color.BLACK) ? PALEST_BLACK : under.toRgb(), least, trueColor);
    }
}
