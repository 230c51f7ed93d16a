package dev.wirecurses.widgets;

import dev.wirecurses.curses.Attribute;
import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.Terminal;

/**
 * Turns the colours that a theme asks for into ones that can be read on one kind of terminal. In each of the three,
 * {@code background} is what the text lies on, and is {@link Color#DEFAULT} when that is not known.
 */
sealed interface ColorFitter permits FixedColorFitter, VgaColorFitter, BasicColorFitter {
    static ColorFitter of(Terminal terminal) {
        Color background = terminal.background().orElse(Color.DEFAULT);
        // A PC's console cannot be asked for its colours, and has no others.
        boolean vga = background.toRgb() <= 0
                && (terminal.name().startsWith("linux")
                        || terminal.charset().name().equals("IBM437"));
        if (terminal.colors() >= 256) {
            return new FixedColorFitter(vga ? Color.rgb(0) : background, terminal.colors() > 256);
        }
        return vga && terminal.colors() > 0
                ? new VgaColorFitter(Color.BLACK)
                : new BasicColorFitter(background, terminal.colors());
    }

    /** The fitter for what is drawn over a background colour. */
    ColorFitter over(Color background);

    /** Fits text that has a foreground colour, and perhaps a background of its own. */
    Style text(Style wanted);

    /** Fits the foreground of lines and bars, which only have to be seen. */
    Style decoration(Style wanted);

    /** Fits the style that lies beneath a whole page. */
    default Style page(Style wanted) {
        return text(wanted);
    }

    /** Fits text that must stand out even where other text has to go without colour. */
    default Style alarm(Style wanted) {
        return text(wanted);
    }

    /** What is left of a style whose colours cannot be trusted: one with a background must still be told apart. */
    static Style withoutColors(Style wanted) {
        Style plain = wanted.fg(Color.DEFAULT).bg(Color.DEFAULT);
        return wanted.bg().equals(Color.DEFAULT) || wanted.has(Attribute.UNDERLINE)
                ? plain
                : plain.without(Attribute.BOLD).reverse();
    }

    /** The one of the first eight colours that has the same hue: white for a grey, and black for a dark one. */
    static Color hue(Color color) {
        int rgb = color.toRgb();
        int[] levels = {rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff};
        int most = Math.max(levels[0], Math.max(levels[1], levels[2]));
        int least = Math.min(levels[0], Math.min(levels[1], levels[2]));
        if (most - least < 40) {
            return most < 64 ? Color.BLACK : Color.WHITE;
        }
        int index = 0;
        for (int bit = 0; bit < levels.length; bit++) {
            index |= 2 * levels[bit] > most + least ? 1 << bit : 0;
        }
        return Color.indexed(index);
    }
}
