package dev.wirecurses.internal.window;

import dev.wirecurses.internal.grid.Cells;

/** The VT100's alternate character set. Windows store the Unicode character that a letter stands for. */
public final class LineDrawing {
    private static final String LETTERS = "+,-.0`afghijklmnopqrstuvwxyz{|}~";
    private static final String SYMBOLS = "→←↑↓▮◆▒°±░☃┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·";

    private LineDrawing() {}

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
