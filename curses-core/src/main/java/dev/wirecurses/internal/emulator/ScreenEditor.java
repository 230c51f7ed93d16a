package dev.wirecurses.internal.emulator;

/** Scrolls, erases, inserts and deletes. Whatever the count, none of it costs more than a screenful. */
final class ScreenEditor {
    private final EmulatorState state;
    private final EmulatedCursor cursor;

    ScreenEditor(EmulatorState state) {
        this.state = state;
        cursor = state.cursor;
    }

    /** Moves down a row, and scrolls at the bottom margin. */
    void index() {
        if (cursor.y == cursor.bottom - 1 && cursor.isBetweenSides()) {
            scrollUp(1);
        }
        cursor.down(1);
    }

    void reverseIndex() {
        if (cursor.y == cursor.top && cursor.isBetweenSides()) {
            scrollDown(1);
        }
        cursor.up(1);
    }

    void nextLine() {
        index();
        cursor.carriageReturn();
    }

    void scrollUp(int count) {
        if (cursor.top == 0 && cursor.right - cursor.left == cursor.columns) {
            for (int y = 0; y < Math.min(count, cursor.bottom); y++) {
                state.buffer.scrollback.add(state.buffer.row(y));
            }
        }
        scroll(cursor.top, count);
    }

    void scrollDown(int count) {
        scroll(cursor.top, -count);
    }

    /** Inserts rows at the cursor, or with a negative count deletes them. */
    void insertRows(int count) {
        if (cursor.isInsideMargins()) {
            scroll(cursor.y, -count);
            cursor.carriageReturn();
        }
    }

    private void scroll(int top, int count) {
        state.buffer.scroll(top, cursor.bottom, cursor.left, cursor.right, count, state.blank());
    }

    /** Inserts blanks at the cursor, or with a negative count deletes cells. */
    void insertCells(int count) {
        if (cursor.isBetweenSides()) {
            state.cursorRow().shift(cursor.x, cursor.right, count, state.blank());
            cursor.wrapPending = false;
        }
    }

    void eraseCells(int count) {
        erase(cursor.x, Math.min(cursor.columns, cursor.x + count));
    }

    void eraseInRow(int part) {
        if (part <= 2) {
            erase(part == 0 ? cursor.x : 0, part == 1 ? cursor.x + 1 : cursor.columns);
        }
    }

    private void erase(int from, int to) {
        state.cursorRow().fill(from, to, state.blank());
        cursor.wrapPending = false;
    }

    void eraseInScreen(int part) {
        if (part == 3) {
            state.main.scrollback.clear();
        } else if (part <= 2) {
            eraseInRow(part);
            state.buffer.fill(part == 0 ? cursor.y + 1 : 0, part == 1 ? cursor.y : cursor.rows, state.blank());
            if (part == 2 && state.modes.dos) {
                cursor.place(0, 0);
            }
        }
    }

    /** DECALN. */
    void showAlignmentPattern() {
        cursor.origin = false;
        cursor.clearMargins();
        cursor.place(0, 0);
        state.buffer.fill(0, cursor.rows, 'E');
    }
}
