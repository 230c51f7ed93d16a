package dev.wirecurses.curses;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.session.Desktop;
import dev.wirecurses.internal.session.LineInput;
import dev.wirecurses.internal.window.Canvas;
import dev.wirecurses.internal.window.Copying;
import dev.wirecurses.internal.window.Editing;
import dev.wirecurses.internal.window.Lines;
import dev.wirecurses.internal.window.Stamping;
import dev.wirecurses.internal.window.Typing;
import dev.wirecurses.internal.window.Viewport;
import java.util.Optional;

/**
 * A rectangle of cells with a cursor. Nothing drawn on it reaches the caller before a refresh. Drawing off the edge
 * clips or returns false and never throws, since a terminal can shrink at any moment.
 *
 * <p>What is written lies over the window's {@link #style}, which lies over that of its {@link #background}. A window
 * belongs to the app's thread, and needs no closing.
 */
public final class Window {
    final Desktop desktop;
    final Canvas canvas;
    /** A subwindow with no cell inside its parent. It draws on a scrap that is never shown. */
    private final boolean empty;

    Window(Desktop desktop, Canvas canvas, boolean empty) {
        this.desktop = desktop;
        this.canvas = canvas;
        this.empty = empty;
        canvas.attach(this);
    }

    /** Returns the screen that it belongs to. */
    public Screen screen() {
        return desktop.screen();
    }

    /** Returns the height. */
    public int rows() {
        return empty ? 0 : canvas.height();
    }

    /** Returns the width. */
    public int columns() {
        return empty ? 0 : canvas.width();
    }

    /** Returns the screen row of its first row. */
    public int top() {
        return canvas.top();
    }

    /** Returns the screen column of its first column. */
    public int left() {
        return canvas.left();
    }

    /** Returns whether a position on the screen, such as the mouse's, lies in this window. */
    public boolean encloses(int y, int x) {
        return !empty && canvas.encloses(y, x);
    }

    /** Moves the window, with its subwindows, on the screen. Any part off the screen is not shown. */
    public void moveTo(int top, int left) {
        canvas.moveFamilyTo(top, left);
    }

    /** Changes the size, keeping the top left. Returns false if it is under 1, past the limit or outside a parent. */
    public boolean resize(int rows, int columns) {
        return !empty && canvas.resize(rows, columns);
    }

    /**
     * Returns a window on the part of this rectangle that lies inside this window, perhaps with no rows at all. The
     * two share their cells, and refreshing this one shows what is drawn on the other. It is cheap enough to make for
     * each frame.
     */
    public Window sub(int y, int x, int rows, int columns) {
        int top = Math.max(y, 0);
        int left = Math.max(x, 0);
        long height = Math.min((long) y + rows, rows()) - top;
        long width = Math.min((long) x + columns, columns()) - left;
        if (height <= 0 || width <= 0) {
            return new Window(desktop, desktop.newCanvas(1, 1, Canvas.Kind.PAD), true);
        }
        Canvas sub = canvas.derive(top, left, (int) height, (int) width);
        sub.options.syncsUp = true;
        return new Window(desktop, sub, false);
    }

    /** Returns the window that this one is a part of. */
    public Optional<Window> parent() {
        return Optional.ofNullable(canvas.parent()).map(Canvas::window);
    }

    /** Returns an independent copy, in the same place. */
    public Window duplicate() {
        return new Window(desktop, desktop.adopt(canvas.duplicate()), empty);
    }

    /** Returns the cursor's row. */
    public int cursorY() {
        return canvas.y();
    }

    /** Returns the cursor's column. */
    public int cursorX() {
        return canvas.x();
    }

    /** Moves the cursor, or returns false if the position is outside the window. */
    public boolean move(int y, int x) {
        return !empty && canvas.move(y, x);
    }

    /** Sets whether a refresh may leave the terminal's cursor anywhere, which saves bytes. */
    public void leaveCursor(boolean anywhere) {
        canvas.options.leavesCursor = anywhere;
    }

    /** Returns the style under all that is written. */
    public Style style() {
        return Style.unpack(canvas.pen(), canvas.tables());
    }

    /** Sets the style under all that is written from now on. */
    public void style(Style style) {
        canvas.pen(pack(style));
    }

    /** Returns the cell that erasing leaves, and that a plain space stands for. */
    public Cell background() {
        return Cell.unpack(canvas.background(), canvas.tables());
    }

    /** Sets the background, in the cells already there too. Only the style is taken from a cell that is not narrow. */
    public void background(Cell cell) {
        long pen = canvas.pen();
        Editing.replaceBackground(canvas, narrow(cell));
        canvas.pen(pen);
    }

    /** Writes text at a position; see {@link #put(String, Style)}. */
    public boolean put(int y, int x, String text) {
        return put(y, x, text, Style.DEFAULT);
    }

    /** Writes text at a position; see {@link #put(String, Style)}. */
    public boolean put(int y, int x, String text, Style style) {
        return move(y, x) && put(text, style);
    }

    /** Writes text at the cursor; see {@link #put(String, Style)}. */
    public boolean put(String text) {
        return put(text, Style.DEFAULT);
    }

    /**
     * Writes text at the cursor and advances it, wrapping at the right edge and, if {@link #scrolling} is on,
     * scrolling at the bottom. Newline, carriage return, tab and backspace move the cursor; other controls appear as
     * {@code ^A}.
     *
     * @return false if the cursor reached the end of the window; what lay beyond is discarded
     */
    public boolean put(String text, Style style) {
        return !empty && Typing.add(canvas, text, text.length(), pack(style));
    }

    /** Writes one cell at a position as text is written, and advances the cursor. */
    public boolean put(int y, int x, Cell cell) {
        return move(y, x) && Typing.add(canvas, cell);
    }

    /** Writes one line of text as far as the window's edge; see {@link #putClipped(int, int, String, Style, int)}. */
    public int putClipped(int y, int x, String text, Style style) {
        return putClipped(y, x, text, style, Integer.MAX_VALUE);
    }

    /**
     * Writes one line of text, of which only the part inside the window and the first {@code maxColumns} is drawn. It
     * never wraps or moves the cursor, and shows each control character as a placeholder, so it is the way to show
     * text that callers wrote.
     *
     * @return the column after the text, or where it was cut on the right
     */
    public int putClipped(int y, int x, String text, Style style, int maxColumns) {
        return empty ? x : Stamping.text(canvas, y, x, text, pack(style), maxColumns);
    }

    /** Copies cells into a row, as many as fit, and leaves the cursor at the first. False if that is outside. */
    public boolean putCells(int y, int x, Cell... cells) {
        if (!move(y, x)) {
            return false;
        }
        Stamping.cells(canvas, cells, cells.length);
        return true;
    }

    /** Fills a rectangle with a cell. One row or column of it is a line. */
    public void fill(int y, int x, int rows, int columns, Cell cell) {
        Lines.fill(canvas, y, x, rows, columns, cell.width() == 0 ? narrow(cell) : cell.pack(canvas.tables()));
    }

    /** Draws a single line round the inside of the window's edge. */
    public void box() {
        box(Border.SINGLE, Style.DEFAULT);
    }

    /** Draws a border round the inside of the window's edge. */
    public void box(Border border, Style style) {
        long side = narrow(Cell.of(border.vertical(), style));
        long edge = narrow(Cell.of(border.horizontal(), style));
        Lines.border(
                canvas,
                side,
                side,
                edge,
                edge,
                narrow(Cell.of(border.topLeft(), style)),
                narrow(Cell.of(border.topRight(), style)),
                narrow(Cell.of(border.bottomLeft(), style)),
                narrow(Cell.of(border.bottomRight(), style)));
    }

    /** Replaces the style of some columns of a row, and keeps their characters. */
    public void restyle(int y, int x, int columns, Style style) {
        Editing.restyle(canvas, y, x, columns, pack(style));
    }

    /** Inserts text before the cursor, which stays. What is pushed past the right edge is lost. */
    public void insert(String text, Style style) {
        Editing.insert(canvas, text, text.length(), pack(style));
    }

    /** Deletes the character at the cursor, and moves the rest of the row left. */
    public void delete() {
        Editing.delete(canvas);
    }

    /** Inserts blank rows at the cursor's. Those pushed past the bottom are lost. */
    public void insertRows(int count) {
        Editing.scroll(canvas, canvas.y(), canvas.height(), -Math.max(0, count));
    }

    /** Deletes rows from the cursor's on, and moves those below up. */
    public void deleteRows(int count) {
        Editing.scroll(canvas, canvas.y(), canvas.height(), Math.max(0, count));
    }

    /** Fills the window with its background and homes the cursor. Only real differences are sent, so it is cheap. */
    public void erase() {
        Editing.erase(canvas);
    }

    /** Fills the rest of the cursor's row with the background. */
    public void eraseToEndOfRow() {
        Editing.eraseRows(canvas, canvas.y() + 1);
    }

    /** Fills everything from the cursor on with the background. */
    public void eraseToBottom() {
        Editing.eraseRows(canvas, canvas.height());
    }

    /** Sets whether writing past the bottom of the scrolling region scrolls it. It starts off. */
    public void scrolling(boolean on) {
        canvas.options.scrolls = on;
    }

    /** Sets the first and last rows that scroll, or returns false if they are not two or more rows of the window. */
    public boolean scrollRegion(int top, int bottom) {
        return canvas.region(top, bottom);
    }

    /** Scrolls the region: up for a positive count, down for a negative one. */
    public void scroll(int count) {
        Editing.scrollRegion(canvas, count);
    }

    /** Returns the cell at a position: the same one for both columns of a wide character, and a blank outside. */
    public Cell cell(int y, int x) {
        return !empty && canvas.contains(y, x) ? Cell.unpack(canvas.cell(y, x), canvas.tables()) : Cell.BLANK;
    }

    /** Returns the characters of a row, trailing blanks included; outside the window, none. */
    public String text(int y) {
        return !empty && canvas.contains(y, 0) ? canvas.text(y, 0) : "";
    }

    /** Copies this window into another of the same screen, with its top left corner at a position there. */
    public void copyTo(Window target, int y, int x) {
        Copying.clipped(canvas, target.canvas, y, x, rows(), columns(), false);
    }

    /** Copies as {@link #copyTo} does, but lets the target show through the spaces. */
    public void overlayOn(Window target, int y, int x) {
        Copying.clipped(canvas, target.canvas, y, x, rows(), columns(), true);
    }

    /**
     * Chooses the part of a {@link Screen#newPad pad} that a refresh shows, and where.
     *
     * @throws IllegalStateException if this window is not a pad
     */
    public void view(int padY, int padX, int top, int left, int rows, int columns) {
        if (canvas.kind() != Canvas.Kind.PAD) {
            throw new IllegalStateException("only a pad has a view; use moveTo and resize for a window");
        }
        if (!empty) {
            canvas.view(new Viewport(Math.max(0, padY), Math.max(0, padX), top, left, rows, columns));
        }
    }

    /** Marks every cell as changed, so that the next refresh brings the window out from under another. */
    public void touch() {
        canvas.damage().addRows(0, canvas.height());
    }

    /** Adds this window's changes to the next {@link Screen#update}, so that several windows make one frame. */
    public void stage() {
        desktop.display().stage(canvas);
    }

    /**
     * Shows this window's changes, and whatever was staged. It never waits for the network.
     *
     * @throws DisconnectedException if the caller has gone
     */
    public void refresh() {
        desktop.display().refresh(canvas);
    }

    /**
     * Reads a line at the cursor until Enter, with Backspace, Ctrl+W and Ctrl+U to edit it. Events other than keys
     * and pastes are discarded meanwhile.
     *
     * @param maxLength the most code points to accept
     * @param echo whether to show what is typed
     * @throws DisconnectedException if the caller has gone
     */
    public String readLine(int maxLength, boolean echo) {
        LineInput line = new LineInput(canvas, maxLength, echo, desktop.display()::bell);
        do {
            refresh();
        } while (!line.accept(desktop.events().nextKey()));
        return line.text();
    }

    private long pack(Style style) {
        return style.pack(canvas.tables());
    }

    private long narrow(Cell cell) {
        return cell.width() == 1 ? cell.pack(canvas.tables()) : pack(cell.style()) | Cells.BLANK;
    }
}
