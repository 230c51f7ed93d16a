package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.A_ALTCHARSET;

import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.Style;
import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Paint;
import dev.wirecurses.internal.screen.ApiBridge;
import dev.wirecurses.internal.window.AlternateCharset;
import dev.wirecurses.internal.window.Chtypes;
import dev.wirecurses.internal.window.WindowEditor;
import dev.wirecurses.internal.window.WindowState;
import dev.wirecurses.xopen.Curses.AttrPair;
import dev.wirecurses.xopen.Curses.CChar;
import org.jspecify.annotations.Nullable;

/** Attributes, colour pairs and backgrounds, between C's bits and a window's. */
final class Rendition {
    private Rendition() {}

    static Cell cell(int chtype) {
        long cell = Chtypes.cell(chtype);
        if (Cells.glyph(cell) == Cells.BOARD) {
            // No text tells it from ACS_CKBOARD, so it stays a letter until a window takes it.
            cell = Chtypes.style(chtype) | (chtype & Curses.A_CHARTEXT);
        }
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
            return symbol.with(style);
        }
        try {
            return Cell.of(text.isEmpty() ? "\0" : text, style);
        } catch (IllegalArgumentException moreThanOneCharacter) {
            return null;
        }
    }

    static CChar getcchar(Cell cell) {
        int attributes = Chtypes.ofStyle(ApiBridge.API.attributes(cell.style()), 0);
        String text = isNull(cell) ? "" : cell.text();
        boolean alternate = (attributes & A_ALTCHARSET) != 0 && text.length() == 1;
        int letter = alternate ? AlternateCharset.letter(text.charAt(0)) : -1;
        return new CChar(
                letter < 0 ? text : Character.toString(letter),
                attributes,
                cell.style().pair());
    }

    private static Style style(long attributes, int pair) {
        return ApiBridge.API.newStyle(attributes, Paint.NONE).pair(pair);
    }

    private static boolean isPair(int pair) {
        return pair >= 0 && pair <= Style.MAX_PAIR;
    }

    static AttrPair get(WindowState windowState) {
        int pair = windowState.tables().paint(windowState.pen()).pair();
        return new AttrPair(Chtypes.ofStyle(windowState.pen(), pair), pair);
    }

    static void on(WindowState windowState, int attributes) {
        windowState.pen(with(windowState.pen(), Chtypes.style(attributes)));
    }

    static void off(WindowState windowState, int attributes) {
        windowState.pen(without(windowState.pen(), Chtypes.style(attributes)));
    }

    private static long with(long pen, long style) {
        return ((style & Cells.PAINT) == 0 ? pen : pen & ~Cells.PAINT) | (style & Cells.STYLE);
    }

    private static long without(long pen, long style) {
        return ((style & Cells.PAINT) == 0 ? pen : pen & ~Cells.PAINT) & ~(style & Cells.ATTRIBUTES);
    }

    static boolean set(WindowState windowState, int attributes, int pair) {
        if (isPair(pair)) {
            windowState.pen(Chtypes.attributes(attributes) | Cells.pairPaint(pair));
        }
        return isPair(pair);
    }

    static boolean color(WindowState windowState, int pair) {
        if (pair < 0 || pair >= CursesState.of(windowState).colors.pairs()) {
            return false;
        }
        windowState.pen((windowState.pen() & Cells.ATTRIBUTES) | Cells.pairPaint(pair));
        return true;
    }

    static boolean change(WindowState windowState, int count, int attributes, int pair) {
        if (isPair(pair)) {
            WindowEditor.restyle(
                    windowState,
                    windowState.y(),
                    windowState.x(),
                    count == -1 ? windowState.width() : count,
                    Chtypes.attributes(attributes) | Cells.pairPaint(pair));
        }
        return isPair(pair);
    }

    /**
     * As in ncurses, the old background's rendition leaves the window's attributes and the new one's joins them. That
     * includes {@code A_ALTCHARSET}, which a cell has lost and so must be among {@code attributes}.
     */
    static boolean setBackground(WindowState windowState, @Nullable Cell cell, int attributes) {
        if (cell == null || cell.width() != 1) {
            return false;
        }
        long background = background(windowState, cell, attributes);
        windowState.rendition(with(without(windowState.pen(), windowState.backgroundAsSet()), background), background);
        return true;
    }

    static boolean replaceBackground(WindowState windowState, @Nullable Cell cell, int attributes) {
        if (cell == null || cell.width() != 1) {
            return false;
        }
        WindowEditor.replaceBackground(windowState, background(windowState, cell, attributes));
        return true;
    }

    static int backgroundChtype(WindowState windowState) {
        long background = windowState.backgroundAsSet();
        int chtype = Chtypes.ofCell(background, windowState.tables());
        int letter = (background & Cells.ALTERNATE) == 0 ? -1 : AlternateCharset.letter(Cells.glyph(background));
        return letter < 0 ? chtype : (chtype & ~Curses.A_CHARTEXT) | letter;
    }

    private static long background(WindowState windowState, Cell cell, int attributes) {
        long packed = ApiBridge.API.pack(cell, windowState.tables());
        if ((packed & Cells.ALTERNATE) != 0) {
            packed = AlternateCharset.resolve(packed) | Cells.ALTERNATE;
        }
        return (isNull(cell) ? Cells.blanked(packed) : packed) | Chtypes.attributes(attributes & A_ALTCHARSET);
    }
}
