package dev.wirecurses.internal.emulator;

/** What DECSC keeps. */
final class SavedCursor {
    int y;

    private final SgrPen pen = new SgrPen(false);
    private final CharacterSets sets = new CharacterSets();
    private int x;
    private boolean wrapPending;
    private boolean origin;

    /** ANSI.SYS keeps the position alone. */
    void savePosition(EmulatedCursor cursor) {
        y = cursor.y;
        x = cursor.x;
        wrapPending = cursor.wrapPending;
    }

    void save(EmulatorState state) {
        savePosition(state.cursor);
        origin = state.cursor.origin;
        pen.copyFrom(state.pen());
        sets.copyFrom(state.sets);
    }

    void restorePosition(EmulatedCursor cursor) {
        cursor.place(y, x);
        cursor.wrapPending = wrapPending && x == cursor.rightLimit() - 1;
    }

    void restore(EmulatorState state) {
        state.cursor.origin = origin;
        restorePosition(state.cursor);
        state.pen().copyFrom(pen);
        state.sets.copyFrom(sets);
    }

    void reset() {
        y = 0;
        x = 0;
        wrapPending = false;
        origin = false;
        pen.reset();
        sets.reset();
    }
}
