package dev.wirecurses.testing;

import java.util.Arrays;

/**
 * A real terminal's default colours, and how it draws attributes. Those with a version were read from the pixels of
 * that terminal. GNOME's are from GNOME Terminal's source, and the VGA's from Linux's {@code drivers/tty/vt/vt.c}.
 */
public enum TerminalPalette {
    /** xterm 379. */
    XTERM(
            "000000 ffffff",
            "000000 cd0000 00cd00 cdcd00 0000ee cd00cd 00cdcd e5e5e5",
            "7f7f7f ff0000 00ff00 ffff00 5c5cff ff00ff 00ffff ffffff"),
    /** pterm 0.78. */
    PUTTY(
            "bbbbbb 000000",
            "000000 bb0000 00bb00 bbbb00 0000bb bb00bb 00bbbb bbbbbb",
            "555555 ff5555 55ff55 ffff55 5555ff ff55ff 55ffff ffffff"),
    /** VTE 0.70 in sakura 3.8, but with the paler black that Tango has in GNOME Terminal. */
    VTE_TANGO(
            "c0c0c0 000000",
            "2e3436 cc0000 4e9a06 c4a000 3465a4 75507b 06989a d3d7cf",
            "555753 ef2929 8ae234 fce94f 729fcf ad7fa8 34e2e2 eeeeec"),
    VTE_GNOME_LIGHT("171421 ffffff", Gnome.NORMAL, Gnome.BRIGHT),
    VTE_GNOME_DARK("d0cfcc 171421", Gnome.NORMAL, Gnome.BRIGHT),
    /** kitty 0.26. */
    KITTY(
            "dddddd 000000",
            "000000 cc0403 19cb00 cecb00 0d73cc cb1ed1 0dcdcd dddddd",
            "767676 f2201f 23fd00 fffd00 1a8fff fd28ff 14ffff ffffff"),
    /** Alacritty 0.11. */
    ALACRITTY(
            "c5c8c6 1d1f21",
            "1d1f21 cc6666 b5bd68 f0c674 81a2be b294bb 8abeb7 c5c8c6",
            "666666 d54e53 b9ca4a e7c547 7aa6da c397d8 70c0b1 eaeaea"),
    VGA(
            "aaaaaa 000000",
            "000000 aa0000 00aa00 aa5500 0000aa aa00aa 00aaaa aaaaaa",
            "555555 ff5555 55ff55 ffff55 5555ff ff55ff 55ffff ffffff");

    private static final int BRIGHT = 8;
    private static final int DEFAULT_TEXT = -1;
    private static final int DEFAULT_BACKGROUND = -2;

    private static final class Gnome {
        static final String NORMAL = "171421 c01c28 26a269 a2734c 12488b a347ba 2aa1b3 d0cfcc";
        static final String BRIGHT = "5e5c64 f66151 33d17a e9ad0c 2a7bde c061cb 33c7de ffffff";
    }

    /** The two colours that a cell ends up with, as {@code 0xRRGGBB}. */
    public record Shown(int text, int background) {
        /** As WCAG 2 defines it, from 1 to 21. */
        public double contrast() {
            double one = luminance(text) + 0.05;
            double other = luminance(background) + 0.05;
            return Math.max(one, other) / Math.min(one, other);
        }

        private static double luminance(int rgb) {
            return 0.2126 * linear(rgb >> 16) + 0.7152 * linear(rgb >> 8) + 0.0722 * linear(rgb);
        }

        private static double linear(int channel) {
            double level = (channel & 0xff) / 255.0;
            return level <= 0.04045 ? level / 12.92 : Math.pow((level + 0.055) / 1.055, 2.4);
        }
    }

    @SuppressWarnings("ImmutableEnumChecker") // never written
    private final int[] colors;

    TerminalPalette(String textAndBackground, String normal, String bright) {
        colors = Arrays.stream(
                        String.join(" ", textAndBackground, normal, bright).split(" ", -1))
                .mapToInt(hex -> Integer.parseInt(hex, 16))
                .toArray();
    }

    public int background() {
        return colors[1];
    }

    /** How this terminal draws a cell. Dim is apart from the cell, since libvterm does not keep it. */
    public Shown show(Vterm.Cell cell, boolean dim) {
        String attributes = cell.attributes();
        boolean bold = attributes.contains("B");
        boolean reverse = attributes.contains("R");
        boolean pc = this == PUTTY || this == VGA;
        int text = cell.foreground() == Vterm.DEFAULT ? (pc ? 7 : DEFAULT_TEXT) : cell.foreground();
        int background = cell.background() == Vterm.DEFAULT ? (pc ? 0 : DEFAULT_BACKGROUND) : cell.background();
        if (this == VGA && text < 2 * BRIGHT) {
            // A bright colour is bold, and attributes that the hardware lacks are colours.
            bold |= text >= BRIGHT;
            text = attributes.contains("I") ? 2 : attributes.contains("U") ? 6 : dim ? BRIGHT : text % BRIGHT;
        }
        text = bold && this == XTERM ? brightened(text) : text;
        int shownText = reverse ? background : text;
        int shownBackground = reverse ? text : background;
        // These two brighten after reversing, and show blink as a bright background.
        int ink = rgb(pc && bold ? brightened(shownText) : shownText);
        int paper = rgb(pc && attributes.contains("K") ? brightened(shownBackground) : shownBackground);
        if (!dim || this == VGA) {
            return new Shown(ink, paper);
        }
        if (this == KITTY) {
            return new Shown(mix(ink, paper, 0.75), paper);
        }
        // VTE and Alacritty leave some colours undimmed, or dim them less. This takes the worst for all.
        double kept = this == ALACRITTY ? 0.66 : 2 / 3.0;
        return reverse ? new Shown(ink, mix(paper, 0, kept)) : new Shown(mix(ink, 0, kept), paper);
    }

    private static int brightened(int color) {
        return color >= 0 && color < BRIGHT ? color + BRIGHT : color;
    }

    private int rgb(int color) {
        if (color < 0) {
            return colors[-1 - color];
        }
        if (color >= Vterm.RGB) {
            return color - Vterm.RGB;
        }
        if (color < 16) {
            return colors[2 + color];
        }
        if (color >= 232) {
            return 0x010101 * (8 + 10 * (color - 232));
        }
        int cube = color - 16;
        return level(cube / 36) << 16 | level(cube / 6 % 6) << 8 | level(cube % 6);
    }

    private static int level(int step) {
        return step == 0 ? 0 : 55 + 40 * step;
    }

    private static int mix(int one, int other, double share) {
        int mixed = 0;
        for (int shift : new int[] {0, 8, 16}) {
            long channel = Math.round((one >> shift & 0xff) * share + (other >> shift & 0xff) * (1 - share));
            mixed |= (int) channel << shift;
        }
        return mixed;
    }
}
