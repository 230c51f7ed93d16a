package dev.wirecurses.internal.grid;

import dev.wirecurses.curses.CursorShape;
import dev.wirecurses.curses.Mouse;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * What the caller's terminal should show. The app's thread writes it and the event loop renders it, each holding
 * {@link #lock} for a copy or a diff and no longer. The renderer clears the damage and the one-off requests.
 */
public final class Picture {
    public final Lock lock = new ReentrantLock();
    public final CellTables tables = new CellTables(lock);
    /** The size of the attached terminal, or of the last one. */
    public final Grid grid;
    /** The cells that may differ from the last frame. A range can begin or end inside a wide character. */
    public Damage damage;
    /** Replaced, never changed. Cells in a pair that differs from the last frame's need repainting, damaged or not. */
    public PairColors pairs = PairColors.NONE;

    /** Where the cursor rests, inside the grid; both are -1 when it may be left anywhere. */
    public int cursorY;

    public int cursorX;
    public CursorShape cursorShape = CursorShape.DEFAULT;
    public Mouse.Tracking mouse = Mouse.Tracking.OFF;
    public boolean reportFocus;
    /** As the app gave it, so not yet safe for the wire. Null leaves the caller's own title alone. */
    public @Nullable String title;

    /** One-off: forget what the terminal shows (its margins and rendition too), clear it and draw everything. */
    public boolean repaint;
    /** One-off: forget what these rows show and draw them again. Empty unless top is less than bottom. */
    public int garbledTop;

    public int garbledBottom;
    /** One-off: the app has refreshed since it wrote bytes of its own, so whatever they spoiled is to be drawn again. */
    public boolean mendsDirectOutput;
    /** Whether only the first row is drawn, on the line that the terminal's cursor is on. */
    public boolean oneLine;
    /** One-off: ring the bell. */
    public boolean bell;
    /** Whether the whole screen is in reverse video, which a flash switches on for a moment. */
    public boolean flashing;

    /** The least size that the grid has had since the app last heard of a resize. Cells beyond it have been lost. */
    public int leastRows;

    public int leastColumns;

    /** What the app has to say in line mode. */
    public final Narration narration = new Narration();

    public Picture(int rows, int columns) {
        leastRows = rows;
        leastColumns = columns;
        grid = new Grid(rows, columns, Cells.BLANK);
        damage = new Damage(rows, columns);
        tables.addShared(grid);
    }

    /** Follows the terminal to a new size. Terminals reflow or crop as they please, so all is drawn again. */
    public void resize(int rows, int columns) {
        grid.resize(rows, columns, Cells.BLANK);
        damage = new Damage(rows, columns);
        cursorY = Math.min(cursorY, rows - 1);
        cursorX = Math.min(cursorX, columns - 1);
        leastRows = Math.min(leastRows, rows);
        leastColumns = Math.min(leastColumns, columns);
        garbledTop = 0;
        garbledBottom = 0;
        repaint = true;
    }
}
