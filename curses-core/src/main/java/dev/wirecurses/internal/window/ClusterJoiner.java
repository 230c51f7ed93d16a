package dev.wirecurses.internal.window;

import dev.wirecurses.internal.grid.CellTables;
import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.text.Graphemes;
import dev.wirecurses.internal.text.Widths;

/** Grows the grapheme cluster in a packed cell, a code point at a time. */
final class ClusterJoiner {
    private ClusterJoiner() {}

    /** A printable code point as a cell with no style; of a wide one, the left half. */
    static long start(int codePoint) {
        boolean wide = Graphemes.width(Graphemes.step(Graphemes.START, codePoint)) == 2;
        return wide ? codePoint | Cells.LEFT_HALF : codePoint;
    }

    /** Whether a printable code point belongs to the character in a cell. */
    static boolean continues(CellTables tables, long cell, int codePoint) {
        return Widths.of(codePoint) == 0 || !Graphemes.startsCluster(Graphemes.step(state(tables, cell), codePoint));
    }

    /** The cell with one more code point, and perhaps now wide; unchanged if it is full or holds a control. */
    static long join(CellTables tables, long cell, int codePoint) {
        if (!canGrow(tables, Cells.glyph(cell))) {
            return cell;
        }
        int glyph = tables.joined(Cells.glyph(cell), codePoint);
        if (!Cells.isCluster(glyph)) {
            return cell; // the table is full
        }
        boolean wide = Graphemes.width(Graphemes.step(state(tables, cell), codePoint)) == 2;
        return (cell & ~Cells.GLYPH) | glyph | (wide ? Cells.LEFT_HALF : 0);
    }

    private static boolean canGrow(CellTables tables, int glyph) {
        if (!Cells.isCluster(glyph)) {
            return Widths.of(glyph) >= 0;
        }
        String text = tables.text(glyph);
        return Widths.of(text.codePointAt(0)) >= 0 && text.codePointCount(0, text.length()) < Graphemes.MAX_CODE_POINTS;
    }

    private static int state(CellTables tables, long cell) {
        int glyph = Cells.glyph(cell);
        if (!Cells.isCluster(glyph)) {
            return Graphemes.step(Graphemes.START, glyph);
        }
        String text = tables.text(glyph);
        int state = Graphemes.START;
        for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
            state = Graphemes.step(state, text.codePointAt(at));
        }
        return state;
    }
}
