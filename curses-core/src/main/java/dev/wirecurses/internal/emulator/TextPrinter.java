package dev.wirecurses.internal.emulator;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.text.Graphemes;
import dev.wirecurses.internal.text.Widths;

/** Writes characters at the cursor: wraps them, and joins them into clusters as a window does. */
final class TextPrinter {
    private final EmulatorState state;
    private final EmulatedCursor cursor;
    private final EmulatorModes modes;
    private final ScreenEditor editor;

    /** The last code point that began a cell, for REP; or 0. */
    private int last;
    /** The {@link Graphemes} state of the cell just written, or START once the cursor may have left it. */
    private int cluster = Graphemes.START;

    TextPrinter(EmulatorState state, ScreenEditor editor) {
        this.state = state;
        this.editor = editor;
        cursor = state.cursor;
        modes = state.modes;
    }

    /** Says that the next character with a width begins a cell. */
    void endCluster() {
        cluster = Graphemes.START;
    }

    /** Writes printable ASCII, a row at a time. */
    void text(byte[] bytes, int from, int to) {
        if (modes.insert || !state.sets.isAscii()) {
            for (int at = from; at < to; at++) {
                print(bytes[at]);
            }
            return;
        }
        long style = state.style();
        int at = from;
        while (at < to) {
            wrapIfPending();
            int x = cursor.x;
            int count = Math.min(to - at, cursor.rightLimit() - x);
            BufferRow row = state.cursorRow();
            row.prepare(x, x + count);
            long[] cells = row.cells;
            for (int index = 0; index < count; index++) {
                cells[x + index] = style | bytes[at + index];
            }
            at += count;
            advance(count);
        }
        last = bytes[to - 1];
        cluster = Graphemes.step(Graphemes.START, last);
    }

    /** Writes any code point. One that must never reach a terminal is dropped. */
    void print(int given) {
        int codePoint = state.sets.translate(given);
        int width = Widths.of(codePoint);
        if (width < 0) {
            return;
        }
        int next = Graphemes.step(cluster, codePoint);
        if (width == 0 || (given > '~' && !modes.dos && !Graphemes.startsCluster(next))) {
            join(codePoint);
        } else {
            last = codePoint;
            cluster = Graphemes.step(Graphemes.START, codePoint);
            put(codePoint | state.style(), Graphemes.width(cluster));
        }
    }

    /** REP. Past a screenful, whole rows are left out, since they would change nothing on the screen. */
    void repeat(int count) {
        if (last == 0) {
            return;
        }
        int width = Graphemes.width(Graphemes.step(Graphemes.START, last));
        int perRow = Math.max(1, (cursor.right - cursor.left) / width);
        int enough = (2 * cursor.rows + 1) * perRow + cursor.columns;
        for (int left = count <= enough ? count : enough + (count - enough) % perRow; left > 0; left--) {
            put(last | state.style(), width);
        }
    }

    private void put(long cell, int width) {
        wrapIfPending();
        if (cursor.x + width > cursor.rightLimit()) {
            if (!modes.autoWrap || width > cursor.right - cursor.left) {
                endCluster();
                return;
            }
            editor.nextLine();
        }
        int x = cursor.x;
        BufferRow row = state.cursorRow();
        if (modes.insert && cursor.isBetweenSides()) {
            row.shift(x, cursor.right, width, Cells.BLANK);
        }
        row.prepare(x, x + width);
        store(row, x, width == 2 ? cell | Cells.LEFT_HALF : cell);
        advance(width);
    }

    private static void store(BufferRow row, int x, long cell) {
        row.cells[x] = cell;
        if (Cells.isLeftHalf(cell)) {
            row.cells[x + 1] = Cells.otherHalf(cell);
        }
    }

    private void wrapIfPending() {
        if (cursor.wrapPending && modes.autoWrap) {
            editor.nextLine();
        }
    }

    private void advance(int count) {
        int limit = cursor.rightLimit();
        cursor.wrapPending = cursor.x + count == limit;
        cursor.x = Math.min(limit - 1, cursor.x + count);
        if (modes.dos) {
            wrapIfPending();
        }
    }

    /** Adds to the character before the cursor. It grows wider only if it was the last thing written. */
    private void join(int codePoint) {
        boolean follows = cluster != Graphemes.START;
        BufferRow row = state.cursorRow();
        int x = cursor.wrapPending ? cursor.x : cursor.x - 1;
        if (x < 0) {
            return;
        }
        x -= Cells.isRightHalf(row.cells[x]) ? 1 : 0;
        long cell = row.cells[x];
        int before = follows ? cluster : stateOf(Cells.glyph(cell));
        int after = Graphemes.step(before, codePoint);
        boolean widens = Graphemes.width(after) == 2 && !Cells.isLeftHalf(cell);
        boolean hasRoom = !cursor.wrapPending || (modes.autoWrap && cursor.right - cursor.left > 1);
        if (isFull(Cells.glyph(cell)) || (widens && !(follows && hasRoom))) {
            return;
        }
        int glyph = state.tables.joined(Cells.glyph(cell), codePoint);
        if (!Cells.isCluster(glyph)) {
            return; // the table is full
        }
        cluster = follows ? after : Graphemes.START;
        long joined = (cell & ~Cells.GLYPH) | glyph;
        if (widens) {
            cursor.place(cursor.y, x);
            row.shift(x, modes.insert && cursor.isBetweenSides() ? cursor.right : x + 1, -1, Cells.blanked(cell));
            put(joined, 2);
        } else {
            row.prepare(x, x + (Cells.isLeftHalf(cell) ? 2 : 1));
            store(row, x, joined);
        }
    }

    private boolean isFull(int glyph) {
        if (!Cells.isCluster(glyph)) {
            return false;
        }
        String text = state.tables.text(glyph);
        return text.codePointCount(0, text.length()) >= Graphemes.MAX_CODE_POINTS;
    }

    private int stateOf(int glyph) {
        return state.tables.text(glyph).codePoints().reduce(Graphemes.START, Graphemes::step);
    }
}
