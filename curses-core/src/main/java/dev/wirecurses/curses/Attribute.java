package dev.wirecurses.curses;

import dev.wirecurses.internal.grid.Cells;

/** A way of showing text, other than its colours. A terminal that lacks one leaves it out. */
public enum Attribute {
    BOLD(Cells.BOLD),
    DIM(Cells.DIM),
    ITALIC(Cells.ITALIC),
    UNDERLINE(Cells.UNDERLINE),
    BLINK(Cells.BLINK),
    REVERSE(Cells.REVERSE),
    /** The terminal's best highlight; on most, reverse video. */
    STANDOUT(Cells.STANDOUT),
    INVISIBLE(Cells.INVISIBLE),
    STRIKE(Cells.STRIKE);

    final long bit;

    Attribute(long bit) {
        this.bit = bit;
    }
}
