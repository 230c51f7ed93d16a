package dev.wirecurses.internal.window;

import dev.wirecurses.internal.grid.CellTables;
import dev.wirecurses.internal.grid.Cells;

/** C's chtype, laid out as in ncurses: a Latin-1 character, 8 bits of colour pair and 16 of attributes. */
public final class Chtypes {
    public static final int CHARACTER = 0xff;
    public static final int PAIR = 0xff00;
    static final int ALTERNATE = 1 << 22;

    private Chtypes() {}

    public static long attributes(int chtype) {
        return (long) (chtype >>> 16) << Cells.ATTRIBUTE_SHIFT;
    }

    public static long style(int chtype) {
        return attributes(chtype) | Cells.pairPaint((chtype & PAIR) >> 8);
    }

    public static long cell(int chtype) {
        long cell = style(chtype) | (chtype & CHARACTER);
        return (chtype & ALTERNATE) == 0 ? cell : AlternateCharset.resolve(cell);
    }

    /** The attributes of a cell, and its pair if a chtype can hold it. */
    public static int ofStyle(long cell, int pair) {
        return (int) (cell >>> Cells.ATTRIBUTE_SHIFT) << 16 | (pair > 0xff ? 0 : pair << 8);
    }

    /** A cell as a chtype. Of a character that is neither Latin-1 nor line drawing, that has the low 8 bits. */
    public static int ofCell(long cell, CellTables tables) {
        int first = tables.text(Cells.glyph(cell)).codePointAt(0);
        int letter = AlternateCharset.letter(Cells.glyph(cell) == Cells.BOARD ? Cells.BOARD : first);
        int character = first <= CHARACTER || letter < 0 ? first & CHARACTER : letter | ALTERNATE;
        return ofStyle(cell, tables.paint(cell).pair()) | character;
    }
}
