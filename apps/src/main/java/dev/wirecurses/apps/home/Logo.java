package dev.wirecurses.apps.home;

import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.Window;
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

    /** Draws it centred, in a style for each column; in plain letters where the blocks lack room or a charset. */
    public static void draw(Window window, int top, IntFunction<Style> shade) {
        boolean blocks = window.columns() >= LINES.get(0).length()
                && window.screen().terminal().charset().newEncoder().canEncode('▀');
        List<String> lines = blocks ? LINES : List.of("", PLAIN);
        for (int y = 0; y < lines.size(); y++) {
            String line = lines.get(y);
            int left = Math.max(0, (window.columns() - line.length()) / 2);
            for (int x = 0; x < line.length(); x++) {
                window.fill(top + y, left + x, 1, 1, Cell.of(line.charAt(x), shade.apply(left + x)));
            }
        }
    }
}
