package dev.wirecurses.internal.input;

import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Modifier;
import java.util.Set;

/**
 * The byte 10, which some clients send for Enter. It equals that key, so that apps need not care which byte came. A
 * program on an emulated terminal does, and the emulator asks here.
 */
public final class ControlJ {
    static final Key KEY = new Key(Key.Code.ENTER, 0, Set.of());
    static final Key WITH_ALT = KEY.with(Modifier.ALT);

    private ControlJ() {}

    @SuppressWarnings("ReferenceEquality") // the instance is all that tells it from the other Enter
    public static boolean is(Key key) {
        return key == KEY || key == WITH_ALT;
    }
}
