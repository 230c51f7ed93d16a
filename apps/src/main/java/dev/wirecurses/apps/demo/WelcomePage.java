package dev.wirecurses.apps.demo;

import dev.wirecurses.apps.home.Logo;
import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.Terminal;
import dev.wirecurses.curses.Window;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.Theme;
import java.util.List;
import java.util.Locale;

/** The name, in colours that drift over a wave. */
final class WelcomePage implements Page {
    /** The finest that the charset has is used. */
    private static final List<String> LEVELS = List.of(" ▁▂▃▄▅▆▇█", " ▄█", " .:");

    private static final int WAVE_ROWS = 4;
    /** Colours move in steps of several columns, so that most cells stay the same from frame to frame. */
    private static final int HUES = 24;

    private int frame;

    @Override
    public String title() {
        return "Welcome";
    }

    @Override
    public boolean moves() {
        return true;
    }

    @Override
    public void tick() {
        frame++;
    }

    @Override
    public void draw(Window body, Theme theme) {
        Terminal terminal = body.screen().terminal();
        int top = Math.max(0, (body.rows() - 10 - WAVE_ROWS) / 2);
        Logo.draw(body, top, x -> shade(x, 1));
        Palette.center(body, top + 4, "Curses for the network", Style.DEFAULT.bold());
        Palette.center(body, top + 6, "This screen is yours alone, drawn for your terminal:", theme.style(Role.MUTED));
        Palette.center(
                body,
                top + 7,
                terminal.name() + ", " + body.screen().columns() + "x"
                        + body.screen().rows() + ", " + terminal.charset() + ", "
                        + String.format(Locale.ROOT, "%,d colours", terminal.colors()),
                Style.DEFAULT);
        Palette.center(body, top + 9, "Resize it, or press Space for the tour.", theme.style(Role.MUTED));
        if (body.rows() >= top + 10 + WAVE_ROWS && !terminal.isLineMode()) {
            drawWave(body, theme);
        }
    }

    private void drawWave(Window body, Theme theme) {
        String levels = LEVELS.stream()
                .filter(some -> Palette.canShow(body, some))
                .findFirst()
                .orElseThrow();
        int steps = levels.length() - 1;
        for (int x = 0; x < body.columns(); x++) {
            double swell = Math.sin(x / 7.0 - frame / 14.0) + 0.6 * Math.sin(x / 17.0 + frame / 23.0);
            int height = (int) (WAVE_ROWS * steps * (0.5 + swell / 3.4));
            Style style = theme.visible(shade(x, 0.8));
            for (int row = 0; row < WAVE_ROWS && height > steps * row; row++) {
                body.put(
                        body.rows() - 1 - row, x, Cell.of(levels.charAt(Math.min(steps, height - steps * row)), style));
            }
        }
    }

    private Style shade(int x, double brightness) {
        return Style.DEFAULT.fg(Palette.hue((double) Math.floorMod((x + frame / 2) / 5, HUES) / HUES, brightness));
    }
}
