package dev.wirecurses.internal.input;

import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Key.Code;
import dev.wirecurses.curses.Modifier;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What characters and key sequences mean on the common terminals: xterm, the VT220, rxvt, the Linux console, PuTTY,
 * SyncTERM and the kitty keyboard protocol. They hardly clash, and TERM is often wrong, so all are always understood.
 */
final class KeySequences {
    private static final List<Code> FUNCTION_KEYS = List.copyOf(EnumSet.range(Code.F1, Code.F20));
    private static final Key[] ASCII = new Key[128];

    /** The numbers that F1 to F20 have in {@code CSI n ~}. */
    private static final List<Integer> FUNCTION_NUMBERS =
            List.of(11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34);

    private static final int KITTY_RELEASE = 3;

    static {
        for (int c = 0; c < ASCII.length; c++) {
            ASCII[c] = switch (c) {
                case 0 -> Key.ctrl(' ');
                case '\b' -> ControlH.KEY;
                case 0x7f -> Key.of(Code.BACKSPACE);
                case '\t' -> Key.of(Code.TAB);
                case '\n' -> ControlJ.KEY;
                case '\r' -> Key.of(Code.ENTER);
                case 0x1b -> Key.of(Code.ESC);
                default -> c < ' ' ? Key.ctrl(c + '@') : Key.of(c);
            };
        }
    }

    private KeySequences() {}

    /** Returns the key that sends a character. What no key sends becomes U+FFFD. */
    static Key character(int codePoint) {
        if (codePoint < ASCII.length) {
            return ASCII[codePoint];
        }
        boolean typable = Character.isValidCodePoint(codePoint)
                && !Character.isISOControl(codePoint)
                && Character.getType(codePoint) != Character.SURROGATE;
        return Key.of(typable ? codePoint : 0xfffd);
    }

    /** The same, for a character that came after an ESC. */
    static Key withAlt(int codePoint) {
        return switch (codePoint) {
            case '\b' -> ControlH.WITH_ALT;
            case '\n' -> ControlJ.WITH_ALT;
            default -> character(codePoint).with(Modifier.ALT);
        };
    }

    static Code function(int number) {
        return FUNCTION_KEYS.get(number - 1);
    }

    /** Reads xterm's modifier parameter, which is one more than a set of bits. */
    static Set<Modifier> modifiers(int parameter) {
        Set<Modifier> modifiers = EnumSet.noneOf(Modifier.class);
        int bits = Math.max(0, parameter - 1);
        for (Modifier modifier : List.of(Modifier.SHIFT, Modifier.ALT, Modifier.CTRL, Modifier.SUPER)) {
            if ((bits & 1) != 0) {
                modifiers.add(modifier);
            }
            bits >>= 1;
        }
        return modifiers;
    }

    /** Returns the key that a whole CSI or SS3 sequence stands for, or null. A key's release is no key. */
    static @Nullable Key key(String sequence) {
        boolean csi = sequence.startsWith("\033[");
        if (sequence.length() < 3 || !(csi || sequence.startsWith("\033O"))) {
            return null;
        }
        char last = sequence.charAt(sequence.length() - 1);
        if (sequence.length() == 4 && sequence.startsWith("\033[[")) {
            return last >= 'A' && last <= 'E' ? Key.of(function(last - 'A' + 1)) : null;
        }
        Parameters parameters = new Parameters(sequence, 2);
        if (!parameters.areNumeric() || parameters.get(1, 1) == KITTY_RELEASE) {
            return null;
        }
        return csi ? csi(parameters, last) : ss3(parameters, last);
    }

    private static @Nullable Key csi(Parameters parameters, char last) {
        int first = parameters.get(0);
        int held = parameters.get(1);
        return switch (last) {
            case 'u' -> KittyKeys.key(first, parameters.get(0, 1), parameters.get(0, 2), modifiers(held));
            // 27 is xterm's modifyOtherKeys.
            case '~' -> first == 27 ? typed(parameters.get(2), held) : modified(numbered(first), held);
            // rxvt puts the modifiers in the final byte.
            case '$' -> modified(numbered(first), 2);
            case '^' -> modified(numbered(first), 5);
            case '@' -> parameters.isEmpty() ? Key.of(Code.INSERT) : modified(numbered(first), 6);
            case 'a', 'b', 'c', 'd' -> parameters.isEmpty() ? modified(lettered(Character.toUpperCase(last)), 2) : null;
            case 'Z' -> new Key(Code.TAB, 0, modifiers(held)).with(Modifier.SHIFT);
            default -> first <= 1 ? modified(lettered(last), held) : null;
        };
    }

    private static @Nullable Key ss3(Parameters parameters, char last) {
        int held = parameters.get(parameters.count() - 1);
        if (last >= 'a' && last <= 'd') {
            return modified(lettered(Character.toUpperCase(last)), 5);
        }
        // The keypad in application mode sends its characters 64 places up.
        if (last == 'M' || last == 'I' || (last >= 'j' && last <= 'y')) {
            return typed(last - 64, held);
        }
        return last == 'X' ? typed('=', held) : modified(lettered(last), held);
    }

    private static @Nullable Code lettered(char letter) {
        return switch (letter) {
            case 'A' -> Code.UP;
            case 'B' -> Code.DOWN;
            case 'C' -> Code.RIGHT;
            case 'D' -> Code.LEFT;
            case 'E', 'G' -> Code.BEGIN;
            case 'F', 'K' -> Code.END;
            case 'H' -> Code.HOME;
            case 'L' -> Code.INSERT;
            case 'P', 'Q', 'R', 'S' -> function(letter - 'P' + 1);
            case 'U' -> Code.PAGE_DOWN;
            case 'V' -> Code.PAGE_UP;
            default -> null;
        };
    }

    private static @Nullable Code numbered(int number) {
        return switch (number) {
            case 1, 7 -> Code.HOME;
            case 2 -> Code.INSERT;
            case 3 -> Code.DELETE;
            case 4, 8 -> Code.END;
            case 5 -> Code.PAGE_UP;
            case 6 -> Code.PAGE_DOWN;
            default ->
                FUNCTION_NUMBERS.contains(number)
                        ? function(FUNCTION_NUMBERS.indexOf(number) + 1)
                        : KittyKeys.named(number);
        };
    }

    private static @Nullable Key typed(int code, int held) {
        return KittyKeys.key(code, 0, 0, modifiers(held));
    }

    private static @Nullable Key modified(@Nullable Code code, int held) {
        return code == null ? null : new Key(code, 0, modifiers(held));
    }
}
