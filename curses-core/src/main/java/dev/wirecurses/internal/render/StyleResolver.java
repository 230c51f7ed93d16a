package dev.wirecurses.internal.render;

import dev.wirecurses.internal.grid.CellTables;
import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Colors;
import dev.wirecurses.internal.grid.Paint;
import dev.wirecurses.internal.grid.PairColors;
import dev.wirecurses.internal.terminfo.TerminalProfile;

/** Works out the {@link TerminalStyle} of a cell on one session's terminal. */
final class StyleResolver {
    /** A blank in the terminal's own colours even when pair 0 has others. No window has this shape of underline. */
    private static final long BARE_BLANK = Cells.BLANK | Cells.UNDERLINE_SHAPE;

    private final CellTables tables;
    private final StyleCapabilities styling;
    private final boolean links;
    private PairColors pairs = PairColors.NONE;
    private int colors;
    private boolean styledUnderlines;
    private boolean simplified;
    private boolean showsPaletteAsIs;

    StyleResolver(CellTables tables, DrawingCapabilities capabilities) {
        this.tables = tables;
        styling = capabilities.styling;
        links = capabilities.xtermLike;
    }

    /** Takes what is now known of the terminal. Returns whether something drawn so far could look better. */
    boolean adapt(int newColors, boolean underlinesConfirmed) {
        int usable = styling.standard ? newColors : Math.min(Math.min(newColors, 256), styling.colors);
        boolean styled = styling.standard && (underlinesConfirmed || styling.styledUnderlines);
        boolean stale = simplified && (usable != colors || styled != styledUnderlines);
        colors = usable;
        styledUnderlines = styled;
        pairs(pairs);
        return stale;
    }

    PairColors pairs() {
        return pairs;
    }

    void pairs(PairColors newPairs) {
        pairs = newPairs;
        showsPaletteAsIs = colors >= 256 && (pairs.foreground(0) | pairs.background(0)) == Colors.DEFAULT;
    }

    /** Whether a colour of the palette is sent as it is, and the default is the terminal's own. */
    boolean showsPaletteAsIs() {
        return showsPaletteAsIs;
    }

    /** What stands for a cell that was erased with no colour set. */
    long erased() {
        return pairs.background(0) == Colors.DEFAULT ? Cells.BLANK : BARE_BLANK;
    }

    /** The colour pair that a cell's look depends on, besides pair 0. */
    int pair(long cell) {
        if (Cells.hasTablePaint(cell)) {
            return tables.paint(cell).pair();
        }
        return Cells.hasPalettePaint(cell) ? 0 : Cells.paintNumber(cell);
    }

    /** The colour that is all there is to see of a cell, or {@link TerminalStyle#DECORATED} if it is more than a blank. */
    int backdrop(long cell) {
        return Cells.glyph(cell) == ' ' ? TerminalStyle.backdrop(of(cell)) : TerminalStyle.DECORATED;
    }

    CellTables tables() {
        return tables;
    }

    long of(long cell) {
        if (showsPaletteAsIs
                && (cell & Cells.ATTRIBUTES) == 0
                && (Cells.hasPalettePaint(cell) || (cell & Cells.PAINT) == 0)) {
            return TerminalStyle.of(0, Cells.paletteForeground(cell), Cells.paletteBackground(cell));
        }
        return workOut(cell);
    }

    private long workOut(long cell) {
        if (cell == BARE_BLANK) {
            return 0;
        }
        int attributes = (cell & Cells.ATTRIBUTES) == 0 ? 0 : attributes(cell);
        int foreground = Colors.DEFAULT;
        int background = Colors.DEFAULT;
        if (Cells.hasPalettePaint(cell)) {
            foreground = Cells.paletteForeground(cell);
            background = Cells.paletteBackground(cell);
        } else if (Cells.hasTablePaint(cell)) {
            Paint paint = tables.paint(cell);
            foreground = paint.foreground();
            background = paint.background();
            attributes |= underlineColor(cell) != Colors.DEFAULT || !link(cell).isEmpty() ? TerminalStyle.EXTRAS : 0;
        }
        if (pairs != PairColors.NONE) {
            int pair = pair(cell);
            foreground = firstOf(foreground, pairs.foreground(pair), pairs.foreground(0));
            background = firstOf(background, pairs.background(pair), pairs.background(0));
        }
        if ((foreground | background) == Colors.DEFAULT) {
            return TerminalStyle.of(attributes, foreground, background);
        }
        return fit(colors == 0 ? attributes : attributes & ~styling.notWithColor, foreground, background);
    }

    int underlineColor(long cell) {
        int color = Cells.hasTablePaint(cell) ? tables.paint(cell).underline() : Colors.DEFAULT;
        if (color == Colors.DEFAULT || (cell & Cells.UNDERLINE) == 0) {
            return Colors.DEFAULT;
        }
        simplified = true;
        if (!styledUnderlines || colors < 256) {
            return Colors.DEFAULT;
        }
        return colors == TerminalProfile.TRUE_COLOR ? color : Colors.toPalette(color);
    }

    String link(long cell) {
        return links && Cells.hasTablePaint(cell) ? tables.paint(cell).link() : "";
    }

    /** Whether the cell's text is invisible on a terminal that cannot hide it, and so must not be sent. */
    boolean withholds(long cell) {
        return (cell & Cells.INVISIBLE) != 0 && (TerminalStyle.attributes(of(cell)) & TerminalStyle.INVISIBLE) == 0;
    }

    private static int firstOf(int own, int ofPair, int underAll) {
        return own != Colors.DEFAULT ? own : ofPair != Colors.DEFAULT ? ofPair : underAll;
    }

    private long fit(int attributes, int foreground, int background) {
        if (colors == TerminalProfile.TRUE_COLOR || (colors == 256 && !Colors.isRgb(foreground | background))) {
            return TerminalStyle.of(attributes, foreground, background);
        }
        simplified = true;
        if (colors == 256) {
            return TerminalStyle.of(attributes, Colors.toPalette(foreground), Colors.toPalette(background));
        }
        return colors < 8
                ? TerminalStyle.of(attributes, Colors.DEFAULT, Colors.DEFAULT)
                : ColorReducer.reduce(attributes, foreground, background, colors, styling.boldIsBright);
    }

    private int attributes(long cell) {
        int attributes = styling.attributes
                & (bit(cell, Cells.BOLD, TerminalStyle.BOLD)
                        | bit(cell, Cells.DIM, TerminalStyle.DIM)
                        | bit(cell, Cells.ITALIC, TerminalStyle.ITALIC)
                        | bit(cell, Cells.UNDERLINE, TerminalStyle.UNDERLINE)
                        | bit(cell, Cells.BLINK, TerminalStyle.BLINK)
                        | bit(cell, Cells.REVERSE | Cells.STANDOUT, TerminalStyle.REVERSE)
                        | bit(cell, Cells.INVISIBLE, TerminalStyle.INVISIBLE)
                        | bit(cell, Cells.STRIKE, TerminalStyle.STRIKE));
        if ((attributes & TerminalStyle.UNDERLINE) == 0 || (cell & Cells.UNDERLINE_SHAPE) == 0) {
            return attributes;
        }
        simplified = true;
        int shape = (int) ((cell & Cells.UNDERLINE_SHAPE) >> Cells.UNDERLINE_SHAPE_SHIFT);
        return styledUnderlines ? attributes | shape << TerminalStyle.SIMPLE_ATTRIBUTES : attributes;
    }

    private static int bit(long cell, long inCell, int inLook) {
        return (cell & inCell) != 0 ? inLook : 0;
    }
}
