package dev.wirecurses.internal.emulator;

import dev.wirecurses.internal.grid.Colors;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The palette's entries that a program has redefined. They become true colours, so the caller's palette is safe. */
public final class EmulatedPalette {
    static final int SIZE = 256;

    private static final int[] UNCHANGED = {};
    private static final Pattern X11_COLOR =
            Pattern.compile("rgb:(\\p{XDigit}{1,4})/(\\p{XDigit}{1,4})/(\\p{XDigit}{1,4})|#(\\p{XDigit}{6})");

    /** What the default background looks like, as 0xRRGGBB, for a program that asks. */
    public volatile int background;

    /** By {@link Colors} number, the colour to show, or 0 for the usual one. It is replaced, never changed. */
    private int[] colors = UNCHANGED;

    int[] colors() {
        return colors;
    }

    static int resolve(int[] colors, int color) {
        return color < colors.length && colors[color] != Colors.DEFAULT ? colors[color] : color;
    }

    int rgb(int index) {
        return Colors.toRgb(resolve(colors, Colors.indexed(index)));
    }

    /** Black or white, whichever can be read on the background. */
    int foreground() {
        int color = background;
        int brightness = 3 * (color >> 16) + 6 * (color >> 8 & 0xff) + (color & 0xff);
        return brightness > 5 * 0xff ? 0 : 0xffffff;
    }

    void define(int index, String specification) {
        Matcher color = X11_COLOR.matcher(specification);
        if (!color.matches()) {
            return;
        }
        int rgb = 0;
        if (color.group(4) != null) {
            rgb = Integer.parseInt(color.group(4), 16);
        } else {
            for (int part = 1; part <= 3; part++) {
                String digits = color.group(part);
                rgb = rgb << 8 | Integer.parseInt(digits, 16) * 0xff / ((1 << (4 * digits.length())) - 1);
            }
        }
        set(index, Colors.rgb(rgb));
    }

    void reset(int index) {
        set(index, Colors.DEFAULT);
    }

    void reset() {
        colors = UNCHANGED;
    }

    private void set(int index, int color) {
        colors = Arrays.copyOf(colors, Colors.indexed(SIZE));
        colors[Colors.indexed(index)] = color;
    }
}
