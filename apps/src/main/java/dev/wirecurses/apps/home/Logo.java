package dev.wirecurses.apps.home;

import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.Terminal;
import dev.wirecurses.curses.Window;
import dev.wirecurses.widgets.Theme;
import java.util.List;
import java.util.function.IntFunction;

/** The project's name in block letters. */
public final class Logo {
    public static final int ROWS = 3;

    private static final List<String> LINES = List.of(
            "█   █ ▀█▀ █▀▀▄ █▀▀▀ ▄▀▀▀ █  █ █▀▀▄ ▄▀▀▀ █▀▀▀ ▄▀▀▀",
            "█ █ █  █  █▄▄▀ █▀▀  █    █  █ █▄▄▀  ▀▀▄ █▀▀   ▀▀▄",
            "▀▄▀▄▀ ▄█▄ █  █ █▄▄▄ ▀▄▄▄ ▀▄▄▀ █  █ ▄▄▄▀ █▄▄▄ ▄▄▄▀");
    private static final String PLAIN = "W I R E C U R S E S";

    private Logo() {}

    /**
     * Draws it centred, in a style for each column, fitted to the terminal. It is in plain letters where the blocks
     * lack room or a charset, and one word in line mode.
     */
    public static void draw(Window window, int top, IntFunction<Style> shade) {
        Terminal terminal = window.screen().terminal();
        if (terminal.isLineMode()) {
            window.putClipped(top, 0, "wirecurses", Style.DEFAULT);
            return;
        }
        Theme theme = Theme.DEFAULT.on(terminal);
        boolean blocks = window.columns() >= LINES.get(0).length()
                && terminal.charset().newEncoder().canEncode('▀');
        List<String> lines = blocks ? LINES : List.of("", PLAIN);
        for (int y = 0; y < lines.size(); y++) {
            String line = lines.get(y);
            int left = Math.max(0, (window.columns() - line.length()) / 2);
            for (int x = 0; x < Math.min(line.length(), window.columns() - left); x++) {
                Style wanted = shade.apply(left + x);
                Style style = blocks ? theme.visible(wanted) : theme.readable(wanted);
                window.fill(top + y, left + x, 1, 1, Cell.of(line.charAt(x), style));
            }
        }
    }
}
