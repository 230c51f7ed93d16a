package dev.wirecurses.widgets;

import dev.wirecurses.curses.Attribute;
import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.Style;
import java.util.List;

/** For a PC's console or a BBS client: eight known colours, and eight bright ones that only bold text can have. */
record VgaColorFitter(Color background) implements ColorFitter {
    private static final int[] PALETTE = {
        0x000000, 0xaa0000, 0x00aa00, 0xaa5500, 0x0000aa, 0xaa00aa, 0x00aaaa, 0xaaaaaa,
        0x555555, 0xff5555, 0x55ff55, 0xffff55, 0x5555ff, 0xff55ff, 0x55ffff, 0xffffff
    };
    private static final int BRIGHT = 8;

    @Override
    public ColorFitter over(Color color) {
        return color.equals(Color.DEFAULT) ? this : new VgaColorFitter(ColorFitter.hue(color));
    }

    @Override
    public Style text(Style wanted) {
        return fit(wanted, 4.5);
    }

    @Override
    public Style decoration(Style wanted) {
        // Yellow that is not bright is brown.
        return fit(ColorFitter.hue(wanted.fg()).equals(Color.YELLOW) ? wanted.bold() : wanted, 2.5);
    }

    private Style fit(Style wanted, double least) {
        Style style = wanted.bg().equals(Color.DEFAULT) ? wanted : wanted.bg(ColorFitter.hue(wanted.bg()));
        int under = PALETTE[(style.bg().equals(Color.DEFAULT) ? background : style.bg()).index()];
        int hue = ColorFitter.hue(wanted.fg()).index();
        boolean bright = wanted.has(Attribute.BOLD) || wanted.fg().index() / BRIGHT == 1;
        for (int index : List.of(bright ? hue + BRIGHT : hue, hue + BRIGHT, 7, 15)) {
            boolean possible = index < BRIGHT || !wanted.has(Attribute.REVERSE);
            if (possible && Contrast.between(PALETTE[index], under) >= least) {
                return (index < BRIGHT ? style : style.bold()).fg(Color.indexed(index));
            }
        }
        return style.without(Attribute.BOLD).fg(Color.BLACK);
    }
}
