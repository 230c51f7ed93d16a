package dev.wirecurses.internal.window;

import dev.wirecurses.internal.grid.Cells;

/**
 * The VT100's alternate character set, and the capitals that ncurses adds for double and thick lines. Windows store the
 * Unicode character that a letter stands for, or {@link Cells#BOARD}.
 */
public final class AlternateCharset {
    private static final String LETTERS = "+,-.0`afgijklmnopqrstuvwxyz{|}~ABCDEFGHIJKLMNQRTUVWXY";
    private static final String SYMBOLS = "→←↑↓▮◆▒°±☃┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·╝╗╔╚╬╠╣╩╦┛┓┏┗╋━═┣┫┻┳┃║";
    private static final char BOARD = 'h';

    private AlternateCharset() {}

    /** A cell with {@link Cells#ALTERNATE} turned into the symbol that it stands for. */
    public static long resolve(long cell) {
        return (cell & ~(Cells.ALTERNATE | Cells.GLYPH)) | symbol(Cells.glyph(cell));
    }

    private static int symbol(int glyph) {
        int index = glyph < 128 ? LETTERS.indexOf(glyph) : -1;
        return index >= 0 ? SYMBOLS.charAt(index) : glyph == BOARD ? Cells.BOARD : glyph;
    }

    /** The letter that stands for a glyph, or -1. */
    public static int letter(int glyph) {
        int index = SYMBOLS.indexOf(glyph);
        return index >= 0 ? LETTERS.charAt(index) : glyph == Cells.BOARD ? BOARD : -1;
    }
}
