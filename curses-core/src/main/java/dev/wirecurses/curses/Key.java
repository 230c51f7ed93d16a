package dev.wirecurses.curses;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/**
 * A key that the caller pressed. Keys compare by value: {@code key.equals(Key.ctrl('c'))}.
 *
 * @param code which key, or {@link Code#CHARACTER} for one that types a character
 * @param codePoint the character typed, with Shift already applied (a letter held with Ctrl is in lower case); the
 *     app's own number for {@link Code#DEFINED}; otherwise 0
 * @param modifiers the keys held with it
 */
public record Key(Code code, int codePoint, Set<Modifier> modifiers) implements Event {

    /** The keys that a terminal tells apart. */
    public enum Code {
        CHARACTER,
        ENTER,
        TAB,
        BACKSPACE,
        ESC,
        UP,
        DOWN,
        LEFT,
        RIGHT,
        HOME,
        END,
        PAGE_UP,
        PAGE_DOWN,
        INSERT,
        DELETE,
        /** The middle of the numeric keypad. */
        BEGIN,
        F1,
        F2,
        F3,
        F4,
        F5,
        F6,
        F7,
        F8,
        F9,
        F10,
        F11,
        F12,
        F13,
        F14,
        F15,
        F16,
        F17,
        F18,
        F19,
        F20,
        /** A sequence given to {@link Screen#defineKey}. */
        DEFINED
    }

    public Key {
        if (code == Code.CHARACTER && !Character.isValidCodePoint(codePoint)) {
            throw new IllegalArgumentException(codePoint + " is not a code point");
        }
        modifiers = modifiers.isEmpty() ? Set.of() : Collections.unmodifiableSet(EnumSet.copyOf(modifiers));
    }

    /** Returns the key that types a character. */
    public static Key of(int codePoint) {
        return new Key(Code.CHARACTER, codePoint, Set.of());
    }

    /** Returns a named key with no modifier. */
    public static Key of(Code code) {
        return new Key(code, 0, Set.of());
    }

    /** Returns a character held with Ctrl, whichever case it is given in. */
    public static Key ctrl(int codePoint) {
        return of(Character.toLowerCase(codePoint)).with(Modifier.CTRL);
    }

    /** Returns a character held with Alt. */
    public static Key alt(int codePoint) {
        return of(codePoint).with(Modifier.ALT);
    }

    /** Returns this key with one more modifier. */
    public Key with(Modifier modifier) {
        Set<Modifier> more = EnumSet.of(modifier);
        more.addAll(modifiers);
        return new Key(code, codePoint, more);
    }

    /** Returns whether the modifier was held. */
    public boolean has(Modifier modifier) {
        return modifiers.contains(modifier);
    }

    /** Returns whether this is that character, with no modifier. */
    public boolean is(int character) {
        return isText() && codePoint == character;
    }

    /** Returns whether this is that named key, with no modifier. */
    public boolean is(Code named) {
        return code == named && modifiers.isEmpty();
    }

    /** Returns whether this key types its {@link #codePoint}: a character with no modifier. */
    public boolean isText() {
        return is(Code.CHARACTER);
    }

    /** Returns a name to show: {@code a}, {@code ENTER}, {@code CTRL+C}, {@code ALT+x}, {@code SHIFT+TAB}. */
    @Override
    public String toString() {
        StringBuilder name = new StringBuilder();
        modifiers.forEach(modifier -> name.append(modifier).append('+'));
        if (code == Code.DEFINED) {
            name.append("DEFINED(").append(codePoint).append(')');
        } else if (code != Code.CHARACTER) {
            name.append(code);
        } else if (codePoint == ' ' && !modifiers.isEmpty()) {
            name.append("SPACE");
        } else {
            name.appendCodePoint(has(Modifier.CTRL) ? Character.toUpperCase(codePoint) : codePoint);
        }
        return name.toString();
    }
}
