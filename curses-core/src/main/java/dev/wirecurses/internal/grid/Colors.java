package dev.wirecurses.internal.grid;

/** A colour in an {@code int}: 0 for the default, 1 to 256 for the palette, or a flag over 24 bits of RGB. */
public final class Colors {
    public static final int DEFAULT = 0;

    private static final int RGB = 1 << 24;
    private static final int[] XTERM_16 = {
        0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5,
        0x7f7f7f, 0xff0000, 0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff
    };

    private Colors() {}

    public static int indexed(int index) {
        return index + 1;
    }

    public static int rgb(int rgb) {
        return RGB | (rgb & 0xffffff);
    }

    public static boolean isRgb(int color) {
        return color >= RGB;
    }

    /** The palette index of a colour that is not RGB; -1 for the default. */
    public static int index(int color) {
        return color - 1;
    }

    /** 0xRRGGBB for any colour but the default, with xterm's palette. */
    public static int toRgb(int color) {
        if (isRgb(color)) {
            return color & 0xffffff;
        }
        int index = index(color);
        if (index < 16) {
            return XTERM_16[index];
        }
        if (index >= 232) {
            return (8 + 10 * (index - 232)) * 0x010101;
        }
        int cube = index - 16;
        return level(cube / 36) << 16 | level(cube / 6 % 6) << 8 | level(cube % 6);
    }

    private static int level(int step) {
        return step == 0 ? 0 : 55 + 40 * step;
    }

    /** The nearest of the palette's cube and greys, which unlike the first 16 are the same in every theme. */
    public static int toPalette(int color) {
        if (!isRgb(color)) {
            return color;
        }
        int red = color >> 16 & 0xff;
        int green = color >> 8 & 0xff;
        int blue = color & 0xff;
        int cube = indexed(16 + 36 * step(red) + 6 * step(green) + step(blue));
        int grey = indexed(232 + Math.min(23, Math.max(0, ((red + green + blue) / 3 - 3) / 10)));
        return distance(color, toRgb(grey)) < distance(color, toRgb(cube)) ? grey : cube;
    }

    private static int step(int level) {
        return level < 48 ? 0 : Math.max(1, (level - 35) / 40);
    }

    private static int distance(int one, int other) {
        int red = (one >> 16 & 0xff) - (other >> 16 & 0xff);
        int green = (one >> 8 & 0xff) - (other >> 8 & 0xff);
        int blue = (one & 0xff) - (other & 0xff);
        return red * red + green * green + blue * blue;
    }
}
