package dev.wirecurses.curses;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.screen.ApiBridge;
import dev.wirecurses.internal.screen.LineInput;
import dev.wirecurses.internal.screen.ScreenState;
import dev.wirecurses.internal.window.CursorWriter;
import dev.wirecurses.internal.window.LineDrawer;
import dev.wirecurses.internal.window.RowWriter;
import dev.wirecurses.internal.window.Viewport;
import dev.wirecurses.internal.window.WindowCopier;
import dev.wirecurses.internal.window.WindowEditor;
import dev.wirecurses.internal.window.WindowResizer;
import dev.wirecurses.internal.window.WindowState;
import java.util.Optional;

/**
 * A rectangle of cells with a cursor. Nothing drawn on it reaches the caller before a refresh. Drawing off the edge
 * clips or returns false and never throws, since a terminal can shrink at any moment.
 *
 * <p>What is written lies over the window's {@link #style}, which lies over that of its {@link #background}. A window
 * belongs to the app's thread, and needs no closing.
 */
public final class Window {
    final ScreenState screenState;
    final WindowState windowState;
    /** A subwindow with no cell inside its parent. It draws on a scrap that is never shown. */
    private final boolean empty;

    Window(ScreenState screenState, WindowState windowState, boolean empty) {
        this.screenState = screenState;
        this.windowState = windowState;
        this.empty = empty;
        windowState.facade(this);
    }

    /** Returns the screen that it belongs to. */
    public Screen screen() {
        return screenState.screen();
    }

    /** Returns the height. */
    public int rows() {
        return empty ? 0 : windowState.height();
    }

    /** Returns the width. */
    public int columns() {
        return empty ? 0 : windowState.width();
    }

    /** Returns the screen row of its first row. */
    public int top() {
        return windowState.top();
    }

    /** Returns the screen column of its first column. */
    public int left() {
        return windowState.left();
    }

    /** Returns whether a position on the screen, such as the mouse's, lies in this window. */
    public boolean encloses(int y, int x) {
        return !empty && windowState.encloses(y, x);
    }

    /** Moves the window, with its subwindows, on the screen. Any part off the screen is not shown. */
    public void moveTo(int top, int left) {
        windowState.moveFamilyTo(top, left);
    }

    /** Changes the size, keeping the top left. Returns false if it is under 1, past the limit or outside a parent. */
    public boolean resize(int rows, int columns) {
        return !empty && windowState.resize(rows, columns);
    }

    /**
     * Makes this window keep its size through resizes of the screen. Otherwise one that spans the screen when it is made
     * follows the screen, even if it does so only by chance. The standard window always follows.
     */
    public Window keepSize() {
        if (!empty && !equals(screen().window())) {
            WindowResizer.stopFollowing(windowState);
        }
        return this;
    }

    /**
     * Returns a window on the part of this rectangle that lies inside this window, perhaps with no rows at all. The
     * two share their cells, and refreshing this one shows what is drawn on the other. It is cheap enough to make for
     * each frame. It keeps its place and size through resizes, unless it spans a side that follows the screen.
     */
    public Window sub(int y, int x, int rows, int columns) {
        int top = Math.max(y, 0);
        int left = Math.max(x, 0);
        long height = Math.min((long) y + rows, rows()) - top;
        long width = Math.min((long) x + columns, columns()) - left;
        if (height <= 0 || width <= 0) {
            return new Window(screenState, screenState.newWindow(1, 1, WindowState.Kind.PAD), true);
        }
        WindowState sub = windowState.derive(top, left, (int) height, (int) width);
        sub.options.syncsUp = true;
        return new Window(screenState, sub, false);
    }

    /** Returns the window that this one is a part of. */
    public Optional<Window> parent() {
        return Optional.ofNullable(windowState.parent()).map(ApiBridge::windowOf);
    }

    /** Returns an independent copy, in the same place. */
    public Window duplicate() {
        return new Window(screenState, screenState.adopt(windowState.duplicate()), empty);
    }

    /** Returns the cursor's row. */
    public int cursorY() {
        return windowState.y();
    }

    /** Returns the cursor's column. */
    public int cursorX() {
        return windowState.x();
    }

    /** Moves the cursor, or returns false if the position is outside the window. */
    public boolean move(int y, int x) {
        return !empty && windowState.move(y, x);
    }

    /** Sets whether a refresh may leave the terminal's cursor anywhere, which saves bytes. */
    public void leaveCursor(boolean anywhere) {
        windowState.options.leavesCursor = anywhere;
    }

    /** Returns the style under all that is written. */
    public Style style() {
        return Style.unpack(windowState.pen(), windowState.tables());
    }

    /** Sets the style under all that is written from now on. */
    public void style(Style style) {
        windowState.pen(pack(style));
    }

    /** Returns the cell that erasing leaves, and that a plain space stands for. */
    public Cell background() {
        return Cell.unpack(windowState.background(), windowState.tables());
    }

    /** Sets the background, in the cells already there too. Only the style is taken from a cell that is not narrow. */
    public void background(Cell cell) {
        long pen = windowState.pen();
        WindowEditor.replaceBackground(windowState, narrow(cell));
        windowState.pen(pen);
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
        return !empty && CursorWriter.add(windowState, text, text.length(), pack(style));
    }

    /** Writes one cell at a position as text is written, and advances the cursor. */
    public boolean put(int y, int x, Cell cell) {
        return move(y, x) && CellWriter.add(windowState, cell);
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
        return empty ? x : RowWriter.text(windowState, y, x, text, pack(style), maxColumns);
    }

    /** Copies cells into a row, as many as fit, and leaves the cursor at the first. False if that is outside. */
    public boolean putCells(int y, int x, Cell... cells) {
        if (!move(y, x)) {
            return false;
        }
        CellWriter.copy(windowState, cells, cells.length);
        return true;
    }

    /** Fills a rectangle with a cell. One row or column of it is a line. */
    public void fill(int y, int x, int rows, int columns, Cell cell) {
        LineDrawer.fill(
                windowState, y, x, rows, columns, cell.width() == 0 ? narrow(cell) : cell.pack(windowState.tables()));
    }

    /** Draws a single line round the inside of the window's edge. */
    public void box() {
        box(Border.SINGLE, Style.DEFAULT);
    }

    /** Draws a border round the inside of the window's edge. */
    public void box(Border border, Style style) {
        long side = narrow(Cell.of(border.vertical(), style));
        long edge = narrow(Cell.of(border.horizontal(), style));
        LineDrawer.border(
                windowState,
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
        WindowEditor.restyle(windowState, y, x, columns, pack(style));
    }

    /** Inserts text before the cursor, which stays. What is pushed past the right edge is lost. */
    public void insert(String text, Style style) {
        WindowEditor.insert(windowState, text, text.length(), pack(style));
    }

    /** Deletes the character at the cursor, and moves the rest of the row left. */
    public void delete() {
        WindowEditor.delete(windowState);
    }

    /** Inserts blank rows at the cursor's. Those pushed past the bottom are lost. */
    public void insertRows(int count) {
        WindowEditor.scrollFromCursor(windowState, -Math.max(0, count));
    }

    /** Deletes rows from the cursor's on, and moves those below up. */
    public void deleteRows(int count) {
        WindowEditor.scrollFromCursor(windowState, Math.max(0, count));
    }

    /** Fills the window with its background and homes the cursor. Only real differences are sent, so it is cheap. */
    public void erase() {
        WindowEditor.erase(windowState);
    }

    /** Fills the rest of the cursor's row with the background. */
    public void eraseToEndOfRow() {
        WindowEditor.eraseToEndOfRow(windowState);
    }

    /** Fills everything from the cursor on with the background. */
    public void eraseToBottom() {
        WindowEditor.eraseToBottom(windowState);
    }

    /** Sets whether writing past the bottom of the scrolling region scrolls it. It starts off. */
    public void scrolling(boolean on) {
        windowState.options.scrolls = on;
    }

    /** Sets the first and last rows that scroll, or returns false if they are not two or more rows of the window. */
    public boolean scrollRegion(int top, int bottom) {
        return windowState.region(top, bottom);
    }

    /** Scrolls the region: up for a positive count, down for a negative one. */
    public void scroll(int count) {
        WindowEditor.scrollRegion(windowState, count);
    }

    /** Returns the cell at a position: the same one for both columns of a wide character, and a blank outside. */
    public Cell cell(int y, int x) {
        return !empty && windowState.contains(y, x)
                ? Cell.unpack(windowState.cell(y, x), windowState.tables())
                : Cell.BLANK;
    }

    /** Returns the characters of a row, trailing blanks included; outside the window, none. */
    public String text(int y) {
        return !empty && windowState.contains(y, 0) ? windowState.text(y, 0) : "";
    }

    /** Copies this window into another of the same screen, with its top left corner at a position there. */
    public void copyTo(Window target, int y, int x) {
        WindowCopier.clipped(windowState, target.windowState, y, x, rows(), columns(), false);
    }

    /** Copies as {@link #copyTo} does, but lets the target show through the spaces. */
    public void overlayOn(Window target, int y, int x) {
        WindowCopier.clipped(windowState, target.windowState, y, x, rows(), columns(), true);
    }

    /**
     * Chooses the part of a {@link Screen#newPad pad} that a refresh shows, and where.
     *
     * @throws IllegalStateException if this window is not a pad
     */
    public void view(int padY, int padX, int top, int left, int rows, int columns) {
        if (windowState.kind() != WindowState.Kind.PAD) {
            throw new IllegalStateException("only a pad has a view; use moveTo and resize for a window");
        }
        if (!empty) {
            windowState.view(new Viewport(Math.max(0, padY), Math.max(0, padX), top, left, rows, columns));
        }
    }

    /** Marks every cell as changed, so that the next refresh brings the window out from under another. */
    public void touch() {
        windowState.touchAll();
    }

    /** Adds this window's changes to the next {@link Screen#update}, so that several windows make one frame. */
    public void stage() {
        screenState.compositor().stage(windowState);
    }

    /**
     * Shows this window's changes, and whatever was staged. It never waits for the network.
     *
     * @throws DisconnectedException if the caller has gone
     */
    public void refresh() {
        screenState.compositor().refresh(windowState);
    }

    /**
     * Reads a line at the cursor until Enter, with Backspace, Ctrl+W and Ctrl+U to edit it. Events other than keys
     * and pastes are kept for {@link Screen#read}. After a resize, the line stays in sight.
     *
     * @param maxLength the most code points to accept
     * @param echo whether to show what is typed
     * @throws DisconnectedException if the caller has gone
     */
    public String readLine(int maxLength, boolean echo) {
        LineInput line = new LineInput(windowState, maxLength, echo, screenState.compositor()::bell);
        Runnable show = () -> line.show(screenState.compositor());
        Runnable resized = () -> {
            line.resized();
            show.run();
        };
        do {
            show.run();
        } while (!line.accept(screenState.events().nextKey(resized)));
        return line.text();
    }

    private long pack(Style style) {
        return style.pack(windowState.tables());
    }

    private long narrow(Cell cell) {
        return cell.width() == 1 ? cell.pack(windowState.tables()) : pack(cell.style()) | Cells.BLANK;
    }
}
