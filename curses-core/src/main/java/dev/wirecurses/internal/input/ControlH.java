package dev.wirecurses.internal.input;

import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Modifier;
import java.util.Set;

/**
 * The byte 8, which some clients send for Backspace. It equals that key, so that apps need not care which byte came.
 * Only C's getch and the emulator do, and they ask here.
 */
public final class ControlH {
    static final Key KEY = new Key(Key.Code.BACKSPACE, 0, Set.of());
    static final Key WITH_ALT = KEY.with(Modifier.ALT);

    private ControlH() {}

    @SuppressWarnings("ReferenceEquality") // the instance is all that tells it from the other Backspace
    public static boolean is(Key key) {
        return key == KEY || key == WITH_ALT;
    }

    /** One for which {@link #is} holds, as the letter H with Ctrl. */
    public static Key asLetter(Key key) {
        return key.has(Modifier.ALT) ? Key.ctrl('h').with(Modifier.ALT) : Key.ctrl('h');
    }
}
