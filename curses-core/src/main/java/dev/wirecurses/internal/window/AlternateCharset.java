package dev.wirecurses.internal.window;

import dev.wirecurses.internal.grid.Cells;

/**
 * The VT100's alternate character set, and the capitals that ncurses adds for double and thick lines. Windows store the
 * Unicode character that a letter stands for.
 */
public final class AlternateCharset {
    private static final String LETTERS = "+,-.0`afghijklmnopqrstuvwxyz{|}~ABCDEFGHIJKLMNQRTUVWXY";
    private static final String SYMBOLS = "→←↑↓▮◆▒°±░☃┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·╝╗╔╚╬╠╣╩╦┛┓┏┗╋━═┣┫┻┳┃║";

    private AlternateCharset() {}

    /** A cell with {@link Cells#ALTERNATE} turned into the symbol that it stands for. */
    public static long resolve(long cell) {
        int index = Cells.glyph(cell) < 128 ? LETTERS.indexOf(Cells.glyph(cell)) : -1;
        long plain = cell & ~Cells.ALTERNATE;
        return index < 0 ? plain : (plain & ~Cells.GLYPH) | SYMBOLS.charAt(index);
    }

    /** The letter that stands for a symbol, or -1. */
    public static int letter(int symbol) {
        int index = SYMBOLS.indexOf(symbol);
        return index < 0 ? -1 : LETTERS.charAt(index);
    }
}
