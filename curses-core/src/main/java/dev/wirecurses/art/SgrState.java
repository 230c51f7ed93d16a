package dev.wirecurses.art;

import dev.wirecurses.curses.Attribute;
import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.Style;

/** The rendition that SGR sequences have set, read as a PC's screen showed it: bold is a brighter colour. */
final class SgrState {
    private static final int BRIGHT = 8;

    private boolean iceColors;
    private Style set = Style.DEFAULT;

    SgrState(boolean iceColors) {
        this.iceColors = iceColors;
    }

    void iceColors(boolean on) {
        iceColors = on;
    }

    Style style() {
        Style style = set;
        if (style.has(Attribute.BOLD)) {
            style = style.without(Attribute.BOLD).fg(bright(style.fg(), Color.BRIGHT_WHITE));
        }
        if (iceColors && style.has(Attribute.BLINK)) {
            style = style.without(Attribute.BLINK).bg(bright(style.bg(), Color.BRIGHT_BLACK));
        }
        return style;
    }

    private static Color bright(Color color, Color forDefault) {
        if (color.equals(Color.DEFAULT)) {
            return forDefault;
        }
        return color.index() >= 0 && color.index() < BRIGHT ? Color.indexed(color.index() + BRIGHT) : color;
    }

    void select(int[] codes) {
        for (int at = 0; at < codes.length; at++) {
            if (codes[at] != 38 && codes[at] != 48) {
                set = selected(codes[at]);
            } else if (at + 2 < codes.length && codes[at + 1] == 5) {
                color(codes[at] == 38, Color.indexed(Math.min(255, codes[at + 2])));
                at += 2;
            } else if (at + 4 < codes.length && codes[at + 1] == 2) {
                color(codes[at] == 38, rgb(codes, at + 2));
                at += 4;
            } else {
                return;
            }
        }
    }

    /** PabloDraw's true colour: {@code CSI 0;r;g;b t} for the background, and 1 for the foreground. */
    void selectRgb(int[] codes) {
        if (codes.length == 4 && codes[0] <= 1) {
            color(codes[0] == 1, rgb(codes, 1));
        }
    }

    private static Color rgb(int[] codes, int at) {
        return Color.rgb(Math.min(255, codes[at]), Math.min(255, codes[at + 1]), Math.min(255, codes[at + 2]));
    }

    private void color(boolean foreground, Color color) {
        set = foreground ? set.fg(color) : set.bg(color);
    }

    private Style selected(int code) {
        return switch (code) {
            case 0 -> Style.DEFAULT;
            case 1 -> set.bold();
            case 2, 22 -> set.without(Attribute.BOLD);
            case 3 -> set.italic();
            case 23 -> set.without(Attribute.ITALIC);
            case 4 -> set.underline();
            case 24 -> set.without(Attribute.UNDERLINE);
            case 5, 6 -> set.blink();
            case 25 -> set.without(Attribute.BLINK);
            case 7 -> set.reverse();
            case 27 -> set.without(Attribute.REVERSE);
            case 8 -> set.with(Attribute.INVISIBLE);
            case 28 -> set.without(Attribute.INVISIBLE);
            case 39 -> set.fg(Color.DEFAULT);
            case 49 -> set.bg(Color.DEFAULT);
            default -> code % 10 < BRIGHT ? colored(code / 10, code % 10) : set;
        };
    }

    private Style colored(int tens, int index) {
        return switch (tens) {
            case 3 -> set.fg(Color.indexed(index));
            case 4 -> set.bg(Color.indexed(index));
            case 9 -> set.fg(Color.indexed(index + BRIGHT));
            case 10 -> set.bg(Color.indexed(index + BRIGHT));
            default -> set;
        };
    }
}
