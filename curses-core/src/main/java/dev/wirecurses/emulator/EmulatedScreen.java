package dev.wirecurses.emulator;

import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.CursorShape;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Window;
import dev.wirecurses.internal.emulator.FrozenScreen;
import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.screen.ApiBridge;
import java.util.Objects;

/** What an {@link Emulator} showed at one moment. It is immutable, so any thread may read it while output goes on. */
public final class EmulatedScreen {
    private final FrozenScreen screen;

    EmulatedScreen(FrozenScreen screen) {
        this.screen = screen;
    }

    /** Returns the height. */
    public int rows() {
        return screen.rows;
    }

    /** Returns the width. */
    public int columns() {
        return screen.columns;
    }

    /** Returns the cell at a position: the same one for both columns of a wide character, and a blank outside. */
    public Cell cell(int y, int x) {
        if (y < 0 || y >= rows() || x < 0 || x >= columns()) {
            return Cell.BLANK;
        }
        long cell = screen.cell(y, x, 0, columns());
        return Cell.of(screen.text(cell), ApiBridge.API.newStyle(cell & Cells.ATTRIBUTES, screen.paint(cell)));
    }

    /** Returns a row's text, without the spaces at its end. */
    public String text(int y) {
        Objects.checkIndex(y, rows());
        StringBuilder text = new StringBuilder();
        int end = 0;
        for (int x = 0; x < columns(); x++) {
            long cell = screen.cell(y, x, 0, columns());
            text.append(Cells.isRightHalf(cell) ? "" : screen.text(cell));
            end = Cells.glyph(cell) == ' ' ? end : text.length();
        }
        return text.substring(0, end);
    }

    /**
     * Draws the cells with their corner at a position, which may lie outside the window. Where the program sets no
     * colour, the window's shows.
     */
    public void draw(Window window, int top, int left) {
        screen.draw(ApiBridge.API.windowState(window), top, left);
    }

    /** Returns the cursor's row. In a view of the scrollback it may be below the last, and the cursor is then hidden. */
    public int cursorY() {
        return screen.cursorY;
    }

    /** Returns the cursor's column. */
    public int cursorX() {
        return screen.cursorX;
    }

    /** Returns how the cursor looks, or that it is hidden. */
    public CursorShape cursorShape() {
        return screen.cursorShape;
    }

    /** Returns the title that the program has set, or an empty string. It has no controls, and up to 256 characters. */
    public String title() {
        return screen.title;
    }

    /** Returns how often the bell has rung since the emulator was made. */
    public long bells() {
        return screen.bells;
    }

    /** Returns which mouse events the program has asked for. */
    public Mouse.Tracking mouseTracking() {
        return screen.mouseTracking;
    }

    /** Returns whether the program has asked to hear of the focus. */
    public boolean reportsFocus() {
        return screen.reportsFocus;
    }

    /** Returns whether this is the alternate screen, which full-screen programs use. */
    public boolean isAlternate() {
        return screen.alternate;
    }

    /** Returns the number of the top row, for {@link Emulator#snapshot(long)}. A row keeps its number as it scrolls. */
    public long firstRow() {
        return screen.firstRow;
    }

    /** Returns how many rows the scrollback held. The alternate screen has none. */
    public int scrollback() {
        return screen.scrollback;
    }

    /** Returns how many rows back in the scrollback this begins: 0 for the screen itself. */
    public int scrolledBack() {
        return screen.scrolledBack;
    }
}
