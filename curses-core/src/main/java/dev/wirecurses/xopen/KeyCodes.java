package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.ERR;
import static dev.wirecurses.xopen.Curses.KEY_BACKSPACE;
import static dev.wirecurses.xopen.Curses.KEY_BEG;
import static dev.wirecurses.xopen.Curses.KEY_BTAB;
import static dev.wirecurses.xopen.Curses.KEY_CODE_YES;
import static dev.wirecurses.xopen.Curses.KEY_DC;
import static dev.wirecurses.xopen.Curses.KEY_DOWN;
import static dev.wirecurses.xopen.Curses.KEY_END;
import static dev.wirecurses.xopen.Curses.KEY_ENTER;
import static dev.wirecurses.xopen.Curses.KEY_F;
import static dev.wirecurses.xopen.Curses.KEY_HOME;
import static dev.wirecurses.xopen.Curses.KEY_IC;
import static dev.wirecurses.xopen.Curses.KEY_LEFT;
import static dev.wirecurses.xopen.Curses.KEY_MAX;
import static dev.wirecurses.xopen.Curses.KEY_NPAGE;
import static dev.wirecurses.xopen.Curses.KEY_PPAGE;
import static dev.wirecurses.xopen.Curses.KEY_RIGHT;
import static dev.wirecurses.xopen.Curses.KEY_SBEG;
import static dev.wirecurses.xopen.Curses.KEY_SDC;
import static dev.wirecurses.xopen.Curses.KEY_SEND;
import static dev.wirecurses.xopen.Curses.KEY_SF;
import static dev.wirecurses.xopen.Curses.KEY_SHOME;
import static dev.wirecurses.xopen.Curses.KEY_SIC;
import static dev.wirecurses.xopen.Curses.KEY_SLEFT;
import static dev.wirecurses.xopen.Curses.KEY_SNEXT;
import static dev.wirecurses.xopen.Curses.KEY_SPREVIOUS;
import static dev.wirecurses.xopen.Curses.KEY_SR;
import static dev.wirecurses.xopen.Curses.KEY_SRIGHT;
import static dev.wirecurses.xopen.Curses.KEY_UP;
import static dev.wirecurses.xopen.Curses.OK;

import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Modifier;
import dev.wirecurses.internal.input.ControlH;
import dev.wirecurses.xopen.Curses.WideKey;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Between the object API's keys and C's characters and key codes. */
final class KeyCodes {
    /** Where the codes begin for cursor and editing keys with Ctrl or Alt, which X/Open has no names for. */
    static final int EXTENDED = KEY_MAX + 1;

    static final int CODES_PER_KEY = 8;
    private static final char ESC = 0x1b;

    /** A cursor or editing key: its codes, terminfo's name for it with modifiers, and how xterm sends it. */
    record Named(Key.Code key, int plain, int shifted, String extendedName, int number, char end) {}

    static final List<Named> NAMED = List.of(
            new Named(Key.Code.UP, KEY_UP, KEY_SR, "kUP", 1, 'A'),
            new Named(Key.Code.DOWN, KEY_DOWN, KEY_SF, "kDN", 1, 'B'),
            new Named(Key.Code.RIGHT, KEY_RIGHT, KEY_SRIGHT, "kRIT", 1, 'C'),
            new Named(Key.Code.LEFT, KEY_LEFT, KEY_SLEFT, "kLFT", 1, 'D'),
            new Named(Key.Code.BEGIN, KEY_BEG, KEY_SBEG, "kBEG", 1, 'E'),
            new Named(Key.Code.END, KEY_END, KEY_SEND, "kEND", 1, 'F'),
            new Named(Key.Code.HOME, KEY_HOME, KEY_SHOME, "kHOM", 1, 'H'),
            new Named(Key.Code.INSERT, KEY_IC, KEY_SIC, "kIC", 2, '~'),
            new Named(Key.Code.DELETE, KEY_DC, KEY_SDC, "kDC", 3, '~'),
            new Named(Key.Code.PAGE_UP, KEY_PPAGE, KEY_SPREVIOUS, "kPRV", 5, '~'),
            new Named(Key.Code.PAGE_DOWN, KEY_NPAGE, KEY_SNEXT, "kNXT", 6, '~'));

    private static final List<Integer> FUNCTION_NUMBERS =
            List.of(11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34);
    /** What xterm's entry adds to a function key's number, by the bits of {@link #modifiers}. */
    private static final List<Integer> FUNCTION_OFFSETS = List.of(0, 12, 48, 60, 24, 36, 0, 0);

    private KeyCodes() {}

    /** Gives out what C reads for a key. Without keypad, a function key is the sequence that xterm sends for it. */
    static void translate(CursesState state, Key read, boolean keypad, Consumer<WideKey> out) {
        Key key = ControlH.is(read) && Capabilities.erase(state.screenState) != '\b' ? ControlH.asLetter(read) : read;
        int code = code(key);
        String unbound = code == ERR ? null : state.keys.unbound(code, key.code() == Key.Code.DEFINED);
        if (keypad && code != ERR && unbound == null) {
            out.accept(new WideKey(KEY_CODE_YES, code));
        } else {
            String typed = unbound == null ? characters(state, key) : unbound;
            typed.codePoints().forEach(codePoint -> out.accept(new WideKey(OK, codePoint)));
        }
    }

    private static int code(Key key) {
        int modifiers = modifiers(key);
        Named named = named(key);
        if (named != null) {
            return modifiers == 0
                    ? named.plain()
                    : modifiers == 1 ? named.shifted() : EXTENDED + NAMED.indexOf(named) * CODES_PER_KEY + modifiers;
        }
        if (function(key) > 0) {
            int number = function(key) + FUNCTION_OFFSETS.get(modifiers);
            return KEY_F(number < 64 ? number : function(key));
        }
        return switch (key.code()) {
            case DEFINED -> key.codePoint();
            case BACKSPACE -> key.has(Modifier.ALT) ? ERR : KEY_BACKSPACE;
            case TAB -> key.has(Modifier.SHIFT) ? KEY_BTAB : ERR;
            default -> ERR;
        };
    }

    private static String characters(CursesState state, Key key) {
        Named named = named(key);
        if (named != null) {
            return sequence(named.number(), modifiers(key), named.end());
        }
        int function = function(key);
        if (function > 0) {
            return function <= 4 && key.modifiers().isEmpty()
                    ? ESC + "O" + (char) ('O' + function)
                    : sequence(FUNCTION_NUMBERS.get(function - 1), modifiers(key), '~');
        }
        String typed = switch (key.code()) {
            case ENTER -> "\r";
            case TAB -> key.has(Modifier.SHIFT) ? ESC + "[Z" : "\t";
            case ESC -> String.valueOf(ESC);
            case BACKSPACE -> Character.toString(Capabilities.erase(state.screenState));
            case DEFINED ->
                state.keys.definitions(key.codePoint()).stream().findFirst().orElse("");
            default -> Character.toString(key.has(Modifier.CTRL) ? control(key.codePoint()) : key.codePoint());
        };
        return key.has(Modifier.ALT) ? ESC + typed : typed;
    }

    private static int control(int codePoint) {
        if (codePoint == '?') {
            return 0x7f;
        }
        return codePoint == ' ' || (codePoint >= '@' && codePoint <= 'z') ? codePoint & 0x1f : codePoint;
    }

    private static String sequence(int number, int modifiers, char end) {
        String parameters =
                modifiers != 0 ? number + ";" + (modifiers + 1) : end == '~' ? Integer.toString(number) : "";
        return ESC + "[" + parameters + end;
    }

    private static int modifiers(Key key) {
        return (key.has(Modifier.SHIFT) ? 1 : 0) | (key.has(Modifier.ALT) ? 2 : 0) | (key.has(Modifier.CTRL) ? 4 : 0);
    }

    private static @Nullable Named named(Key key) {
        for (Named named : NAMED) {
            if (named.key() == key.code()) {
                return named;
            }
        }
        return null;
    }

    /** The number of a function key, else 0. */
    private static int function(Key key) {
        String name = key.code().name();
        return name.charAt(0) == 'F' && Character.isDigit(name.charAt(1)) ? Integer.parseInt(name.substring(1)) : 0;
    }

    /** What a line being typed makes of something that C read. */
    static Key editingKey(boolean function, int code) {
        if (function) {
            return Key.of(
                    switch (code) {
                        case KEY_ENTER -> Key.Code.ENTER;
                        case KEY_BACKSPACE, KEY_LEFT -> Key.Code.BACKSPACE;
                        default -> Key.Code.DEFINED;
                    });
        }
        return switch (code) {
            case '\r', '\n' -> Key.of(Key.Code.ENTER);
            case 0x7f -> Key.of(Key.Code.BACKSPACE);
            case '\t' -> Key.of(Key.Code.TAB);
            default -> code < ' ' ? Key.ctrl(code + '@') : Key.of(code);
        };
    }
}
