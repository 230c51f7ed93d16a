package dev.wirecurses.widgets;

import dev.wirecurses.curses.Attribute;
import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.Style;
import java.util.Map;
import java.util.Set;

/**
 * For up to sixteen colours in a palette that is not known. Text gets only the few that can be read in all the common
 * palettes, whether or not bold makes them bright.
 */
record BasicColorFitter(Color background, int colors) implements ColorFitter {
    private static final Map<Color, Color> ON_LIGHT =
            Map.of(Color.RED, Color.RED, Color.BLUE, Color.BLUE, Color.CYAN, Color.BLUE, Color.MAGENTA, Color.MAGENTA);
    private static final Set<Color> ON_DARK = Set.of(Color.GREEN, Color.CYAN);
    private static final Set<Color> BRIGHT_ON_BLACK = Set.of(Color.GREEN, Color.YELLOW, Color.CYAN);

    /** The greatest contrast that a background may have with black, and with white, for those colours to hold. */
    private static final double NEAR_BLACK = 1.3;

    private static final double NEAR_WHITE = 1.03;

    @Override
    public ColorFitter over(Color color) {
        if (color.equals(Color.DEFAULT)) {
            return this;
        }
        return new BasicColorFitter(color.equals(Color.BLACK) ? color : Color.DEFAULT, colors);
    }

    /** White on blue cannot be read where blue is pale, so a page is either dark or light. */
    @Override
    public Style page(Style wanted) {
        if (wanted.bg().equals(Color.DEFAULT)) {
            return text(wanted);
        }
        boolean dark = Contrast.isDark(wanted.bg().toRgb());
        if (isNear(dark ? 0 : 0xffffff)) {
            return wanted.fg(Color.DEFAULT).bg(Color.DEFAULT);
        }
        return wanted.fg(dark ? Color.WHITE : Color.BLACK).bg(dark ? Color.BLACK : Color.WHITE);
    }

    @Override
    public Style text(Style wanted) {
        Color hue = ColorFitter.hue(wanted.fg());
        if (!wanted.bg().equals(Color.DEFAULT)) {
            return ColorFitter.withoutColors(wanted);
        }
        if (isNear(0xffffff) && ON_LIGHT.containsKey(hue)) {
            Color shown = ON_LIGHT.getOrDefault(hue, hue);
            // Bright red and magenta are too pale.
            return (shown.equals(Color.BLUE) ? wanted : wanted.without(Attribute.BOLD)).fg(shown);
        }
        if (isNear(0) && ON_DARK.contains(hue)) {
            return wanted.fg(hue);
        }
        // Only text can be bright on a VGA.
        boolean mayBeBright = colors >= 16 && !wanted.has(Attribute.REVERSE);
        if (mayBeBright && (isNear(0) || background.equals(Color.BLACK)) && BRIGHT_ON_BLACK.contains(hue)) {
            return wanted.fg(Color.indexed(hue.index() + 8));
        }
        return ColorFitter.withoutColors(wanted);
    }

    @Override
    public Style decoration(Style wanted) {
        Color hue = ColorFitter.hue(wanted.fg());
        if (hue.equals(Color.WHITE) || hue.equals(Color.BLACK)) {
            return wanted.fg(colors >= 16 ? Color.BRIGHT_BLACK : Color.DEFAULT);
        }
        if (isNear(0xffffff)) {
            return wanted.fg(ON_LIGHT.getOrDefault(hue, hue));
        }
        // In most palettes, blue on black can hardly be seen.
        return wanted.fg(hue.equals(Color.BLUE) ? Color.CYAN : hue);
    }

    /** Whether the text lies on the terminal's own background, and that is much like this colour. */
    private boolean isNear(int rgb) {
        return !background.equals(Color.DEFAULT)
                && background.index() < 0
                && Contrast.between(background.toRgb(), rgb) < (rgb == 0 ? NEAR_BLACK : NEAR_WHITE);
    }
}
