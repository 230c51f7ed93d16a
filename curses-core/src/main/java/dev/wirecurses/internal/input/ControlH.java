package dev.wirecurses.internal.input;

import dev.wirecurses.curses.Key;
import java.util.Set;

/**
 * The byte 8, which some clients send for Backspace. It equals that key, so that apps need not care which byte came.
 * Only C's getch does, and it asks here.
 */
public final class ControlH {
    static final Key KEY = new Key(Key.Code.BACKSPACE, 0, Set.of());

    private ControlH() {}

    @SuppressWarnings("ReferenceEquality") // the instance is all that tells it from the other Backspace
    public static boolean is(Key key) {
        return key == KEY;
    }
}
