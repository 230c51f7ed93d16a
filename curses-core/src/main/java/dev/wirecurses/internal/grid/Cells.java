package dev.wirecurses.internal.grid;

/**
 * A cell in a {@code long}. Two cells of one screen are equal exactly when their bits are.
 *
 * <pre>
 *  0-20  glyph: a code point, BOARD, or FIRST_CLUSTER plus an id in the table of clusters
 * 21-22  which half of a wide character this is; both halves carry the same glyph and style
 * 23-42  attributes; the first 16 are in the order of a chtype's upper half
 * 43-63  paint: a colour pair, two palette colours, or an id in the table of paints
 * </pre>
 *
 * Attributes and paint together are the style. The default style is 0.
 */
public final class Cells {
    public static final long GLYPH = (1L << 21) - 1;
    /** C's ACS_BOARD. It has the same text as ACS_CKBOARD, and a glyph of its own so that inch can tell them apart. */
    public static final int BOARD = Character.MAX_CODE_POINT + 1;

    public static final int FIRST_CLUSTER = BOARD + 1;
    public static final long LEFT_HALF = 1L << 21;
    public static final long RIGHT_HALF = 1L << 22;
    public static final long HALVES = LEFT_HALF | RIGHT_HALF;

    public static final int ATTRIBUTE_SHIFT = 23;
    public static final long STANDOUT = 1L << 23;
    public static final long UNDERLINE = 1L << 24;
    public static final long REVERSE = 1L << 25;
    public static final long BLINK = 1L << 26;
    public static final long DIM = 1L << 27;
    public static final long BOLD = 1L << 28;
    /** Only in a window's pen: it turns the letters written with it into line drawing. */
    public static final long ALTERNATE = 1L << 29;

    public static final long INVISIBLE = 1L << 30;
    // Bits 31 to 37 keep A_PROTECT and X/Open's six highlights, which can be read back but are not drawn.
    public static final long ITALIC = 1L << 38;
    public static final long STRIKE = 1L << 39;
    /** With UNDERLINE: 0 straight, 1 double, 2 curly, 3 dotted, 4 dashed. */
    public static final int UNDERLINE_SHAPE_SHIFT = 40;

    public static final long UNDERLINE_SHAPE = 7L << UNDERLINE_SHAPE_SHIFT;
    public static final long ATTRIBUTES = ((1L << 20) - 1) << ATTRIBUTE_SHIFT;

    public static final int PAINT_SHIFT = 43;
    public static final long PAINT = -1L << PAINT_SHIFT;
    public static final long STYLE = ATTRIBUTES | PAINT;
    public static final long PALETTE_PAINT = 1L << 62;
    public static final long PALETTE_BACKGROUND = 0x1ffL << (PAINT_SHIFT + 9);
    private static final long TABLE_PAINT = 1L << 63;

    public static final long BLANK = ' ';
    /** Equal to no cell that a window can hold: what a terminal shows where that is not known. */
    public static final long UNKNOWN = GLYPH;

    private Cells() {}

    public static int glyph(long cell) {
        return (int) (cell & GLYPH);
    }

    /** Whether a glyph is no code point, so that only {@link CellTables#text} has its text. */
    public static boolean isCluster(int glyph) {
        return glyph > Character.MAX_CODE_POINT;
    }

    public static boolean isLeftHalf(long cell) {
        return (cell & LEFT_HALF) != 0;
    }

    public static boolean isRightHalf(long cell) {
        return (cell & RIGHT_HALF) != 0;
    }

    /** The right half that belongs to a left half, or the other way round. */
    public static long otherHalf(long cell) {
        return cell ^ HALVES;
    }

    /** A space in the cell's style. */
    public static long blanked(long cell) {
        return (cell & STYLE) | BLANK;
    }

    /** The attributes of two cells together. Underlines have one shape, so the upper cell's wins. */
    public static long attributesOver(long over, long under) {
        long hidden = (over & UNDERLINE_SHAPE) != 0 ? UNDERLINE_SHAPE : 0;
        return (over | (under & ~hidden)) & ATTRIBUTES;
    }

    public static long pairPaint(int pair) {
        return (long) pair << PAINT_SHIFT;
    }

    /** The paint for two {@link Colors}, neither of them RGB. */
    public static long palettePaint(int foreground, int background) {
        long both = foreground | background << 9;
        return both == 0 ? 0 : PALETTE_PAINT | both << PAINT_SHIFT;
    }

    static long tablePaint(int id) {
        return TABLE_PAINT | (long) id << PAINT_SHIFT;
    }

    public static boolean hasTablePaint(long cell) {
        return cell < 0;
    }

    public static boolean hasPalettePaint(long cell) {
        return cell >= PALETTE_PAINT;
    }

    /** The pair, or the id in the table, of a cell that has no palette paint. */
    public static int paintNumber(long cell) {
        return (int) (cell >>> PAINT_SHIFT) & 0xfffff;
    }

    public static int paletteForeground(long cell) {
        return (int) (cell >>> PAINT_SHIFT) & 0x1ff;
    }

    public static int paletteBackground(long cell) {
        return (int) (cell >>> (PAINT_SHIFT + 9)) & 0x1ff;
    }
}
