package dev.wirecurses.apps.demo;

import dev.wirecurses.curses.Attribute;
import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.Underline;
import dev.wirecurses.curses.Window;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.Theme;
import java.util.Locale;
import java.util.function.IntFunction;

/** Colours and attributes, each as well as the terminal can show it. */
final class ColorsPage implements Page {
    private static final int LEFT = 14;
    private static final Color LINK = Color.indexed(38);

    @Override
    public String title() {
        return "Colours";
    }

    @Override
    public void draw(Window body, Theme theme) {
        int width = body.columns() - LEFT - 2;
        label(body, theme, 1, "16 colours");
        strip(body, 1, width, x -> Color.indexed(16 * x / width));
        label(body, theme, 3, "256 colours");
        for (int row = 0; row < 6; row++) {
            int first = 16 + 36 * row;
            strip(body, 3 + row, width, x -> Color.indexed(first + 36 * x / width));
        }
        strip(body, 9, width, x -> Color.indexed(232 + 24 * x / width));
        label(body, theme, 11, "True colour");
        for (int row = 0; row < 4; row++) {
            double brightness = 1 - 0.2 * row;
            strip(body, 11 + row, width, x -> Palette.hue((double) x / width, brightness));
        }
        label(body, theme, 16, "Attributes");
        int x = LEFT;
        for (Attribute attribute : Attribute.values()) {
            if (attribute == Attribute.DIM || attribute == Attribute.BLINK) {
                // Some terminals make these too faint to read, so a swatch has them and the word does not.
                x = sample(body, 16, x, attribute.name(), Style.DEFAULT) - 1;
                x = sample(body, 16, x, Palette.isLineMode(body) ? "" : "▒▒", Style.DEFAULT.with(attribute));
            } else if (attribute != Attribute.INVISIBLE) {
                x = sample(body, 16, x, attribute.name(), Style.DEFAULT.with(attribute));
            }
        }
        label(body, theme, 17, "Underlines");
        x = LEFT;
        for (Underline shape : Underline.values()) {
            x = sample(body, 17, x, shape.name(), Style.DEFAULT.underline(shape).underlineColor(LINK));
        }
        label(body, theme, 18, "Hyperlinks");
        body.putClipped(
                18,
                LEFT,
                "RFC 854, the telnet protocol",
                theme.readable(Style.DEFAULT.fg(LINK)).underline().link("https://www.rfc-editor.org/rfc/rfc854"));
        body.putClipped(
                20,
                2,
                "The app asks for the same on every terminal; each shows the nearest it has.",
                theme.style(Role.MUTED));
    }

    private static void label(Window body, Theme theme, int y, String text) {
        body.putClipped(y, 2, text, theme.style(Role.ACCENT));
    }

    private static void strip(Window body, int y, int width, IntFunction<Color> color) {
        for (int x = 0; x < width; x++) {
            body.put(y, LEFT + x, Cell.of(' ', Style.DEFAULT.bg(color.apply(x))));
        }
    }

    private static int sample(Window body, int y, int x, String name, Style style) {
        return body.putClipped(y, x, name.toLowerCase(Locale.ROOT), style) + 1;
    }
}
