package dev.wirecurses.bench.mirror;

import com.google.gson.JsonArray;
import dev.wirecurses.testing.Vterm;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** ncurses' screen, put together from the changes in a trace and from what ncurses sent to its terminal. */
final class NcursesScreen {
    private static final Pattern MODE =
            Pattern.compile("\\e\\[\\?(?:12;)?25([hl])|\\e]4;(\\d+);rgb:(\\w\\w)/(\\w\\w)/(\\w\\w)|\\e]104");

    private final Map<Integer, Integer> redefined = new HashMap<>();
    private Picture.Glyph[] cells = {};
    private boolean cursorHidden;

    /** Follows what curscr does not hold: whether the cursor shows, and the palette. */
    void sent(String output) {
        MODE.matcher(output).results().forEach(mode -> {
            if (mode.group(1) != null) {
                cursorHidden = mode.group(1).equals("l");
            } else if (mode.group(2) != null) {
                int rgb = Integer.parseInt(mode.group(3) + mode.group(4) + mode.group(5), 16);
                redefined.put(Integer.parseInt(mode.group(2)), Vterm.RGB | rgb);
            } else {
                redefined.clear();
            }
        });
    }

    Picture update(JsonArray screen) {
        int rows = screen.get(1).getAsInt();
        int columns = screen.get(2).getAsInt();
        cells = Arrays.copyOf(cells, rows * columns);
        for (int i = 5; i < screen.size(); i++) {
            JsonArray cell = screen.get(i).getAsJsonArray();
            cells[cell.get(0).getAsInt()] = new Picture.Glyph(
                    Trace.codePoints(cell, 5),
                    cell.get(4).getAsInt(),
                    cell.get(1).getAsInt(),
                    cell.get(2).getAsInt(),
                    cell.get(3).getAsInt());
        }
        int y = screen.get(3).getAsInt();
        String cursor = cursorHidden
                ? Picture.HIDDEN
                : y < 0 ? null : y + "," + screen.get(4).getAsInt();
        return new Picture(rows, columns, Stream.of(cells).map(this::recolored).toList(), cursor);
    }

    private Picture.Glyph recolored(Picture.Glyph glyph) {
        return redefined.isEmpty()
                ? glyph
                : new Picture.Glyph(
                        glyph.text(),
                        glyph.half(),
                        glyph.attributes(),
                        redefined.getOrDefault(glyph.foreground(), glyph.foreground()),
                        redefined.getOrDefault(glyph.background(), glyph.background()));
    }
}
