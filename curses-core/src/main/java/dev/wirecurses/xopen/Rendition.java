package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.A_ALTCHARSET;

import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.Style;
import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Paint;
import dev.wirecurses.internal.window.Access;
import dev.wirecurses.internal.window.Canvas;
import dev.wirecurses.internal.window.Chtypes;
import dev.wirecurses.internal.window.Editing;
import dev.wirecurses.xopen.Curses.AttrPair;
import dev.wirecurses.xopen.Curses.CChar;
import org.jspecify.annotations.Nullable;

/** Attributes, colour pairs and backgrounds, between C's bits and a window's. */
final class Rendition {
    private Rendition() {}

    static Cell cell(int chtype) {
        long cell = Chtypes.cell(chtype);
        return Cell.of(Cells.glyph(cell), style(cell & Cells.ATTRIBUTES, Curses.PAIR_NUMBER(chtype)));
    }

    static boolean isNull(Cell cell) {
        return cell.text().charAt(0) == 0;
    }

    static @Nullable Cell setcchar(@Nullable String text, int attributes, int pair) {
        if (text == null || !isPair(pair)) {
            return null;
        }
        Style style = style(Chtypes.attributes(attributes), pair);
        if (text.length() == 1 && (attributes & A_ALTCHARSET) != 0 && text.charAt(0) < 128) {
            Cell symbol = cell(text.charAt(0) | attributes);
            return symbol.with(symbol.style().pair(pair));
        }
        try {
            return Cell.of(text.isEmpty() ? "\0" : text, style);
        } catch (IllegalArgumentException moreThanOneCharacter) {
            return null;
        }
    }

    static CChar getcchar(Cell cell) {
        int attributes = Chtypes.ofStyle(Access.API.attributes(cell.style()), 0);
        return new CChar(
                isNull(cell) ? "" : cell.text(), attributes, cell.style().pair());
    }

    private static Style style(long attributes, int pair) {
        return Access.API.newStyle(attributes, Paint.NONE).pair(pair);
    }

    private static boolean isPair(int pair) {
        return pair >= 0 && pair <= Style.MAX_PAIR;
    }

    static AttrPair get(Canvas canvas) {
        int pair = canvas.tables().paint(canvas.pen()).pair();
        return new AttrPair(Chtypes.ofStyle(canvas.pen(), pair), pair);
    }

    static void on(Canvas canvas, int attributes) {
        canvas.pen(with(canvas.pen(), Chtypes.style(attributes)));
    }

    static void off(Canvas canvas, int attributes) {
        canvas.pen(without(canvas.pen(), Chtypes.style(attributes)));
    }

    private static long with(long pen, long style) {
        return ((style & Cells.PAINT) == 0 ? pen : pen & ~Cells.PAINT) | (style & Cells.STYLE);
    }

    private static long without(long pen, long style) {
        return ((style & Cells.PAINT) == 0 ? pen : pen & ~Cells.PAINT) & ~(style & Cells.ATTRIBUTES);
    }

    static boolean set(Canvas canvas, int attributes, int pair) {
        if (isPair(pair)) {
            canvas.pen(Chtypes.attributes(attributes) | Cells.pairPaint(pair));
        }
        return isPair(pair);
    }

    static boolean color(Canvas canvas, int pair) {
        if (pair < 0 || pair >= State.of(canvas).colors.pairs()) {
            return false;
        }
        canvas.pen((canvas.pen() & Cells.ATTRIBUTES) | Cells.pairPaint(pair));
        return true;
    }

    static boolean change(Canvas canvas, int count, int attributes, int pair) {
        if (isPair(pair)) {
            Editing.restyle(
                    canvas,
                    canvas.y(),
                    canvas.x(),
                    count == -1 ? canvas.width() : count,
                    Chtypes.attributes(attributes) | Cells.pairPaint(pair));
        }
        return isPair(pair);
    }

    /** As in ncurses, the old background's rendition leaves the window's attributes and the new one's joins them. */
    static boolean setBackground(Canvas canvas, @Nullable Cell cell) {
        if (cell == null || cell.width() != 1) {
            return false;
        }
        long background = background(canvas, cell);
        canvas.rendition(with(without(canvas.pen(), canvas.background()), background), background);
        return true;
    }

    static boolean replaceBackground(Canvas canvas, @Nullable Cell cell) {
        if (cell == null || cell.width() != 1) {
            return false;
        }
        Editing.replaceBackground(canvas, background(canvas, cell));
        return true;
    }

    private static long background(Canvas canvas, Cell cell) {
        long packed = Access.API.pack(cell, canvas.tables()) & ~Cells.ALTERNATE;
        return isNull(cell) ? Cells.blanked(packed) : packed;
    }
}
