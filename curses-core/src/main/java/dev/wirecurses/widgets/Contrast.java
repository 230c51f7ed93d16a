package dev.wirecurses.widgets;

import dev.wirecurses.curses.Color;
import java.util.stream.IntStream;

/** Contrast as WCAG 2 defines it, from 1 to 21, between colours written as {@code 0xRRGGBB}. */
final class Contrast {
    private static final int STEPS = 32;
    private static final int FIRST_GREY = 232;
    private static final double[] LINEAR = IntStream.range(0, 256)
            .mapToDouble(level -> level <= 10 ? level / 255.0 / 12.92 : Math.pow((level / 255.0 + 0.055) / 1.055, 2.4))
            .toArray();

    private Contrast() {}

    static double between(int one, int other) {
        double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
        return Math.max(ratio, 1 / ratio);
    }

    /** Whether white stands out on it better than black does. */
    static boolean isDark(int rgb) {
        return between(rgb, 0xffffff) > between(rgb, 0);
    }

    /**
     * Lightens or darkens a colour until it has a contrast with a background, or else as far as it goes. The result is
     * never one of the first sixteen, which differ from terminal to terminal.
     */
    static Color raise(Color color, int background, double least, boolean trueColor) {
        int limit = isDark(background) ? 0xffffff : 0;
        Color raised = fixed(color, trueColor);
        for (int step = 1; step <= STEPS && between(raised.toRgb(), background) < least; step++) {
            raised = fixed(Color.rgb(mix(color.toRgb(), limit, step)), trueColor);
        }
        return raised;
    }

    /** A colour near this one that is the same on all terminals with 256 colours, or with true colour. */
    static Color fixed(Color color, boolean trueColor) {
        if (color.index() >= 16 || (color.index() < 0 && trueColor)) {
            return color;
        }
        int rgb = color.toRgb();
        int blue = rgb & 0xff;
        if (rgb == 0x010101 * blue && blue > 0 && blue < 0xff) {
            return Color.indexed(FIRST_GREY + Ranges.clamp(Math.round((blue - 8) / 10.0), 0, 23));
        }
        int cube = 0;
        for (int shift = 16; shift >= 0; shift -= 8) {
            // The cube's levels are 0, and 95 to 255 in steps of 40.
            int level = rgb >> shift & 0xff;
            cube = 6 * cube + (2 * level < 95 ? 0 : Ranges.clamp(Math.round((level - 55) / 40.0), 1, 5));
        }
        return Color.indexed(16 + cube);
    }

    private static int mix(int from, int to, int step) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= (((from >> shift & 0xff) * (STEPS - step) + (to >> shift & 0xff) * step) / STEPS) << shift;
        }
        return mixed;
    }

    private static double luminance(int rgb) {
        return 0.2126 * LINEAR[rgb >> 16 & 0xff] + 0.7152 * LINEAR[rgb >> 8 & 0xff] + 0.0722 * LINEAR[rgb & 0xff];
    }
}
