package dev.wirecurses.internal.emulator;

import dev.wirecurses.internal.grid.CellTables;
import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Colors;
import dev.wirecurses.internal.grid.Paint;
import dev.wirecurses.internal.grid.Picture;

/** All that an emulated terminal remembers. */
public final class EmulatorState {
    /** Equal to no cell: the pen has changed since the cell was worked out. */
    private static final long STALE = Cells.UNKNOWN;

    /** What the longest cluster takes, with its place in a table. A colour takes less than half as much. */
    private static final int BYTES_PER_ENTRY = 256;

    public final EmulatorModes modes;
    public final EmulatedPalette palette = new EmulatedPalette();

    /** A picture is the one maker of tables, and this one holds no cells. */
    final CellTables tables = new Picture(1, 1).tables;

    final EmulatedCursor cursor = new EmulatedCursor();
    final CharacterSets sets = new CharacterSets();
    final WindowTitle title = new WindowTitle();
    final ScreenBuffer main;
    final ScreenBuffer alternate;
    ScreenBuffer buffer;
    long bells;

    private final SgrPen pen;
    private long style = STALE;
    private long blank = STALE;

    public EmulatorState(boolean dos, int rows, int columns, int scrollbackRows) {
        modes = new EmulatorModes(dos);
        pen = new SgrPen(dos);
        main = new ScreenBuffer(rows, columns, scrollbackRows);
        alternate = new ScreenBuffer(rows, columns, 0);
        buffer = main;
        cursor.resize(rows, columns, 0);
        modes.reset();
        tables.addHolder(main::visitCells);
        tables.addHolder(alternate::visitCells);
    }

    /** The bytes that output and resizes can make grow. Entries count until they are swept away, used or not. */
    public long memory() {
        long cells = 2L * cursor.rows * cursor.columns + main.scrollback.cells();
        return cells * Long.BYTES + (long) tables.size() * BYTES_PER_ENTRY;
    }

    /** The pen, to be changed. */
    SgrPen pen() {
        style = STALE;
        blank = STALE;
        return pen;
    }

    /** The style bits of what is written now. */
    long style() {
        if (style == STALE) {
            style = pen.attributes() | tables.pack(pen.paint());
        }
        return style;
    }

    /** What erasing leaves: a space on the pen's background. */
    long blank() {
        if (blank == STALE) {
            blank = Cells.BLANK | tables.pack(new Paint(0, Colors.DEFAULT, pen.background(), Colors.DEFAULT, ""));
        }
        return blank;
    }

    BufferRow cursorRow() {
        return buffer.row(cursor.y);
    }

    void useAlternate(boolean on) {
        buffer = on ? alternate : main;
        modes.alternateScreen = on;
    }

    public void resize(int rows, int columns) {
        boolean onMain = !modes.alternateScreen;
        int mainShift = main.resize(rows, columns, onMain ? cursor.y : main.saved.y);
        int alternateShift = alternate.resize(rows, columns, onMain ? 0 : cursor.y);
        cursor.resize(rows, columns, onMain ? mainShift : alternateShift);
    }

    /** DECSTR. */
    void softReset() {
        modes.softReset();
        cursor.origin = false;
        cursor.clearMargins();
        sets.reset();
        pen().reset();
        buffer.saved.reset();
    }

    /** RIS. */
    void reset() {
        useAlternate(false);
        softReset();
        modes.reset();
        pen().iceColors(false);
        palette.reset();
        alternate.saved.reset();
        cursor.resetTabs();
        cursor.place(0, 0);
        main.fill(0, cursor.rows, Cells.BLANK);
        alternate.fill(0, cursor.rows, Cells.BLANK);
    }
}
