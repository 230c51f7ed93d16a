package dev.wirecurses.internal.input;

import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Key.Code;
import dev.wirecurses.curses.Modifier;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keys that come as a code point and modifiers, in the kitty keyboard protocol or xterm's modifyOtherKeys. What works
 * without the protocol must work with it, so a key that has a usual meaning keeps it.
 */
final class KittyKeys {
    // Keys that type nothing are numbered from within the private use area.
    private static final int FIRST = 57344;
    private static final int LAST = 63743;
    private static final int F13 = 57376;
    private static final int KEYPAD = 57399;
    private static final String KEYPAD_CHARACTERS = "0123456789./*-+\r=,";
    private static final List<Code> KEYPAD_KEYS = List.of(
            Code.LEFT,
            Code.RIGHT,
            Code.UP,
            Code.DOWN,
            Code.PAGE_UP,
            Code.PAGE_DOWN,
            Code.HOME,
            Code.END,
            Code.INSERT,
            Code.DELETE,
            Code.BEGIN);

    /** With Ctrl, people press these for the control character at the same place in {@link #CONTROLS}. */
    private static final String ALIASES = "hijm[@26/";

    private static final String CONTROLS = "\b\t\n\r\033\0\0\036\037";

    private KittyKeys() {}

    /** {@code shifted} and {@code onUsLayout} are 0 unless the terminal gave them. */
    static @Nullable Key key(int code, int shifted, int onUsLayout, Set<Modifier> modifiers) {
        int onKeypad = code - KEYPAD;
        if (onKeypad >= 0 && onKeypad < KEYPAD_CHARACTERS.length()) {
            return key(KEYPAD_CHARACTERS.charAt(onKeypad), 0, 0, modifiers);
        }
        if (code == 0 || (code >= FIRST && code <= LAST)) {
            Code named = named(code);
            return named == null ? null : new Key(named, 0, modifiers);
        }
        Key key = KeySequences.character(code);
        modifiers.addAll(key.modifiers());
        if (key.code() != Code.CHARACTER) {
            // Shift is often still down from the last capital.
            if (key.code() == Code.BACKSPACE || key.code() == Code.ESC) {
                modifiers.remove(Modifier.SHIFT);
            }
            return new Key(key.code(), 0, modifiers);
        }
        // Ctrl+C and Alt+x have to work on a Cyrillic layout too.
        boolean shortcut = modifiers.contains(Modifier.CTRL) || modifiers.contains(Modifier.ALT);
        if (shortcut && key.codePoint() > '~' && onUsLayout > ' ' && onUsLayout <= '~') {
            return character(onUsLayout, 0, modifiers);
        }
        return character(key.codePoint(), shifted, modifiers);
    }

    private static Key character(int unshifted, int shifted, Set<Modifier> modifiers) {
        boolean control = modifiers.contains(Modifier.CTRL);
        int codePoint = unshifted;
        if (modifiers.contains(Modifier.SHIFT) && !(control && Character.isLetter(unshifted))) {
            boolean stated = shifted >= ' ' && KeySequences.character(shifted).is(shifted);
            codePoint = stated ? shifted : Character.toUpperCase(unshifted);
            if (stated || Character.isLetter(codePoint) || modifiers.size() == 1) {
                modifiers.remove(Modifier.SHIFT);
            }
        }
        if (!control) {
            return new Key(Code.CHARACTER, codePoint, modifiers);
        }
        codePoint = Character.toLowerCase(codePoint);
        int alias = ALIASES.indexOf(codePoint);
        if (alias < 0 || modifiers.contains(Modifier.SHIFT) || modifiers.contains(Modifier.SUPER)) {
            return new Key(Code.CHARACTER, codePoint, modifiers);
        }
        Key usual = KeySequences.character(CONTROLS.charAt(alias));
        return modifiers.contains(Modifier.ALT) ? usual.with(Modifier.ALT) : usual;
    }

    static @Nullable Code named(int code) {
        if (code >= F13 && code < F13 + 8) {
            return KeySequences.function(code - F13 + 13);
        }
        int index = code - KEYPAD - KEYPAD_CHARACTERS.length();
        return index >= 0 && index < KEYPAD_KEYS.size() ? KEYPAD_KEYS.get(index) : null;
    }
}
