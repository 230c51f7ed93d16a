package dev.wirecurses.apps.demo;

import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.Window;
import dev.wirecurses.widgets.Theme;
import java.util.List;
import java.util.stream.IntStream;

/** Every cell drawn again thirty times a second. A slow link gets fewer frames, never a backlog. */
final class PlasmaPage implements Page {
    private static final int SHADES = 48;
    private static final String RAMP = " .:-=+*#%#*+=-:.";
    private static final List<Cell> COLORED = IntStream.range(0, SHADES)
            .mapToObj(shade -> Cell.of(' ', Style.DEFAULT.bg(Palette.hue((double) shade / SHADES, 0.9))))
            .toList();
    private static final List<Cell> PLAIN = IntStream.range(0, SHADES)
            .mapToObj(shade -> Cell.of(RAMP.charAt(shade * RAMP.length() / SHADES)))
            .toList();

    private int frame;

    @Override
    public String title() {
        return "Animation";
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
        if (Palette.isLineMode(body)) {
            body.putClipped(0, 0, "On a screen, this page is waves of moving colour.", Style.DEFAULT);
            return;
        }
        List<Cell> shades = body.screen().terminal().colors() > 0 ? COLORED : PLAIN;
        double time = frame / 45.0;
        double centerY = body.rows() * (0.5 + 0.4 * Math.sin(time * 0.7));
        double centerX = body.columns() * (0.5 + 0.4 * Math.cos(time * 0.5));
        Cell[] row = new Cell[body.columns()];
        for (int y = 0; y < body.rows(); y++) {
            for (int x = 0; x < row.length; x++) {
                double across = x - centerX;
                double down = 2 * (y - centerY);
                double value = Math.sin(x / 16.0 + time)
                        + Math.sin(y / 7.0 - time * 0.8)
                        + Math.sin(Math.sqrt(across * across + down * down) / 11);
                row[x] = shades.get(Math.floorMod((int) Math.floor(value * SHADES / 5), SHADES));
            }
            body.putCells(y, 0, row);
        }
        Palette.center(body, body.rows() / 2, "  Only the cells that change are sent  ", Style.DEFAULT.bold());
    }
}
