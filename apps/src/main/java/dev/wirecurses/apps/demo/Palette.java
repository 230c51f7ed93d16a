package dev.wirecurses.apps.demo;

import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.Text;
import dev.wirecurses.curses.Window;

/** The tour's colours. */
final class Palette {
    static final Color ACCENT = Color.indexed(45);
    static final Style HEADING = Style.DEFAULT.fg(ACCENT).bold();
    static final Style MUTED = Style.DEFAULT.fg(Color.indexed(245));

    private Palette() {}

    /** A colour of the rainbow, which repeats at each whole number; brightness is from 0 to 1. */
    static Color hue(double turn, double brightness) {
        return Color.rgb(
                channel(turn, brightness), channel(turn - 1.0 / 3, brightness), channel(turn + 1.0 / 3, brightness));
    }

    private static int channel(double turn, double brightness) {
        return (int) Math.round(255 * brightness * (0.55 + 0.45 * Math.cos(2 * Math.PI * turn)));
    }

    static void center(Window window, int y, String text, Style style) {
        window.putClipped(y, Math.max(0, (window.columns() - Text.width(text)) / 2), text, style);
    }
}
