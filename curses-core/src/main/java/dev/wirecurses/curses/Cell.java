package dev.wirecurses.curses;

import dev.wirecurses.internal.grid.CellTables;
import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.text.Graphemes;
import dev.wirecurses.internal.text.Widths;
import org.jspecify.annotations.Nullable;

/**
 * One character as a reader sees it (a grapheme cluster) and its style: C's {@code cchar_t}. A cell is immutable and
 * belongs to no screen. Windows do not store these objects, so making them is only needed to pass one in or out.
 */
public final class Cell {
    /** A space in the default style. */
    public static final Cell BLANK = of(' ');

    private final String text;
    private final Style style;
    private final int width;
    /** The packed cell, when it is narrow, not null and needs no table; else negative. */
    final long simple;

    private Cell(String text, Style style, int width) {
        this.text = text;
        this.style = style;
        this.width = width;
        int first = text.codePointAt(0);
        boolean single = first != 0 && width == 1 && Character.charCount(first) == text.length();
        this.simple = single && (style.attributes & Cells.ALTERNATE) == 0 ? style.packed | first : -1;
    }

    /** Returns a cell of one code point in the default style. */
    public static Cell of(int codePoint) {
        return of(codePoint, Style.DEFAULT);
    }

    /** Returns a cell of one code point. A surrogate, or a number that is no code point, becomes U+FFFD. */
    public static Cell of(int codePoint, Style style) {
        return of(Character.isValidCodePoint(codePoint) ? Character.toString(codePoint) : "\ufffd", style);
    }

    /** Returns a cell in the default style; see {@link #of(String, Style)}. */
    public static Cell of(String cluster) {
        return of(cluster, Style.DEFAULT);
    }

    /**
     * Returns a cell of one character with whatever joins it. Code points after the 32nd are dropped.
     *
     * @throws IllegalArgumentException if the text is empty or more than one character
     */
    public static Cell of(String cluster, Style style) {
        if (cluster.isEmpty()) {
            throw new IllegalArgumentException("a cell holds one character, and the text is empty");
        }
        int first = cluster.codePointAt(0);
        int end = Character.charCount(first);
        if (Widths.of(first) < 0 && end == cluster.length()) {
            return new Cell(Character.getType(first) == Character.SURROGATE ? "\ufffd" : cluster, style, 1);
        }
        int state = Graphemes.step(Graphemes.START, first);
        int width = Graphemes.width(state);
        for (int count = 1; end < cluster.length() && count < Graphemes.MAX_CODE_POINTS; count++) {
            int next = cluster.codePointAt(end);
            state = Graphemes.step(state, next);
            if (Widths.of(first) < 0
                    || Widths.of(next) < 0
                    || (Graphemes.startsCluster(state) && Widths.of(next) > 0)) {
                throw new IllegalArgumentException("a cell holds one character, and another starts at index " + end);
            }
            width = Math.max(width, Graphemes.width(state));
            end += Character.charCount(next);
        }
        return new Cell(cluster.substring(0, end), style, width);
    }

    /** The packed cell; of a wide one, the left half. */
    long pack(CellTables tables) {
        return simple >= 0 ? simple : tables.glyph(text) | style.pack(tables) | (width == 2 ? Cells.LEFT_HALF : 0);
    }

    static Cell unpack(long cell, CellTables tables) {
        if (cell == Cells.BLANK) {
            return BLANK;
        }
        return new Cell(tables.text(Cells.glyph(cell)), Style.unpack(cell, tables), (cell & Cells.HALVES) == 0 ? 1 : 2);
    }

    /** Returns the character. */
    public String text() {
        return text;
    }

    /** Returns the style. */
    public Style style() {
        return style;
    }

    /** Returns the columns it takes: 1 or 2, or 0 for a mark that joins another character. */
    public int width() {
        return width;
    }

    /** Returns the same character in another style. */
    public Cell with(Style other) {
        return new Cell(text, other, width);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cell cell && cell.text.equals(text) && cell.style.equals(style);
    }

    @Override
    public int hashCode() {
        return 31 * text.hashCode() + style.hashCode();
    }

    @Override
    public String toString() {
        return '"' + text + "\" " + style;
    }
}
