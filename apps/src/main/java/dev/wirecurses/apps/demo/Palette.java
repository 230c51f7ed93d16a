package dev.wirecurses.apps.demo;

import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.Text;
import dev.wirecurses.curses.Window;

/** The tour's rainbow, and the ways of drawing that its pages share. */
final class Palette {
    private Palette() {}

    /** A colour of the rainbow, which repeats at each whole number; brightness is from 0 to 1. */
    static Color hue(double turn, double brightness) {
        return Color.rgb(
                channel(turn, brightness), channel(turn - 1.0 / 3, brightness), channel(turn + 1.0 / 3, brightness));
    }

    private static int channel(double turn, double brightness) {
        return (int) Math.round(255 * brightness * (0.55 + 0.45 * Math.cos(2 * Math.PI * turn)));
    }

    static boolean canShow(Window window, String text) {
        return window.screen().terminal().charset().newEncoder().canEncode(text);
    }

    static boolean isLineMode(Window window) {
        return window.screen().terminal().isLineMode();
    }

    static void center(Window window, int y, String text, Style style) {
        window.putClipped(y, Math.max(0, (window.columns() - Text.width(text)) / 2), text, style);
    }
}
