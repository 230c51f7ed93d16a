package dev.wirecurses.curses;

import dev.wirecurses.internal.grid.Colors;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A colour: the terminal's default, an index into the 256-colour palette, or 24-bit RGB. A terminal that lacks it
 * shows the nearest one it has.
 */
public final class Color {
    private static final Color[] PALETTE = new Color[256];

    static {
        for (int index = 0; index < PALETTE.length; index++) {
            PALETTE[index] = new Color(Colors.indexed(index));
        }
    }

    /** The colour of whatever lies beneath: the window's style, then its background, then the terminal's own. */
    public static final Color DEFAULT = new Color(Colors.DEFAULT);

    public static final Color BLACK = PALETTE[0];
    public static final Color RED = PALETTE[1];
    public static final Color GREEN = PALETTE[2];
    public static final Color YELLOW = PALETTE[3];
    public static final Color BLUE = PALETTE[4];
    public static final Color MAGENTA = PALETTE[5];
    public static final Color CYAN = PALETTE[6];
    public static final Color WHITE = PALETTE[7];
    public static final Color BRIGHT_BLACK = PALETTE[8];
    public static final Color BRIGHT_RED = PALETTE[9];
    public static final Color BRIGHT_GREEN = PALETTE[10];
    public static final Color BRIGHT_YELLOW = PALETTE[11];
    public static final Color BRIGHT_BLUE = PALETTE[12];
    public static final Color BRIGHT_MAGENTA = PALETTE[13];
    public static final Color BRIGHT_CYAN = PALETTE[14];
    public static final Color BRIGHT_WHITE = PALETTE[15];

    final int packed;

    private Color(int packed) {
        this.packed = packed;
    }

    /** Returns an entry of the palette, from 0 to 255. */
    public static Color indexed(int index) {
        return PALETTE[checked("a palette index", index)];
    }

    /** Returns a true colour from components of 0 to 255. */
    public static Color rgb(int red, int green, int blue) {
        return rgb(checked("red", red) << 16 | checked("green", green) << 8 | checked("blue", blue));
    }

    /** Returns a true colour written as {@code 0xRRGGBB}. Higher bits are ignored. */
    public static Color rgb(int rgb) {
        return new Color(Colors.rgb(rgb));
    }

    static Color unpack(int packed) {
        if (Colors.isRgb(packed)) {
            return new Color(packed);
        }
        return packed == Colors.DEFAULT ? DEFAULT : PALETTE[Colors.index(packed)];
    }

    private static int checked(String what, int value) {
        if (value < 0 || value > 255) {
            throw new IllegalArgumentException(what + " must be from 0 to 255, not " + value);
        }
        return value;
    }

    /** Returns the index in the palette, or -1 for the default and for true colours. */
    public int index() {
        return packed == Colors.DEFAULT || Colors.isRgb(packed) ? -1 : Colors.index(packed);
    }

    /** Returns this colour as {@code 0xRRGGBB}, taking xterm's values for the palette, or -1 for the default. */
    public int toRgb() {
        return packed == Colors.DEFAULT ? -1 : Colors.toRgb(packed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Color color && color.packed == packed;
    }

    @Override
    public int hashCode() {
        return packed;
    }

    @Override
    public String toString() {
        if (Colors.isRgb(packed)) {
            return String.format(Locale.ROOT, "#%06x", toRgb());
        }
        return packed == Colors.DEFAULT ? "default" : Integer.toString(index());
    }
}
