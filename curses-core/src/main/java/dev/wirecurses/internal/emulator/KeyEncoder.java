package dev.wirecurses.internal.emulator;

import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Modifier;
import dev.wirecurses.internal.input.ControlJ;

/** What a terminal sends for a key, a paste or a change of focus. An empty text means nothing. */
public final class KeyEncoder {
    private static final String ESC = "\033";
    private static final String CSI = "\033[";
    private static final int[] F5_TO_F12 = {15, 17, 18, 19, 20, 21, 23, 24};
    private static final int SHIFT = 1;

    private final EmulatorModes modes;

    public KeyEncoder(EmulatorModes modes) {
        this.modes = modes;
    }

    public String key(Key key) {
        String alt = key.has(Modifier.ALT) ? ESC : "";
        boolean ctrl = key.has(Modifier.CTRL);
        return switch (key.code()) {
            case CHARACTER -> alt + Character.toString(ctrl ? control(key.codePoint()) : key.codePoint());
            case ENTER -> alt + enter(key);
            case TAB -> alt + (key.has(Modifier.SHIFT) ? CSI + "Z" : "\t");
            case BACKSPACE -> alt + (ctrl == modes.dos ? "\177" : "\b");
            case ESC -> alt + ESC;
            case DEFINED -> "";
            default -> modes.dos ? pcKey(key.code()) : xtermKey(key.code(), modifiers(key));
        };
    }

    /** A door has no use for Ctrl+J, so there it is the Enter of a client that sends no CR. */
    private String enter(Key key) {
        if (ControlJ.is(key) && !modes.dos) {
            return "\n";
        }
        return modes.newLine ? "\r\n" : "\r";
    }

    private static int control(int character) {
        if ((character >= '@' && character <= '~') || character == ' ') {
            return character == '~' ? 0x1e : character & 0x1f;
        }
        return switch (character) {
            case '2' -> 0;
            case '3', '4', '5', '6', '7' -> character - '3' + 0x1b;
            case '/', '-' -> 0x1f;
            case '8', '?' -> 0x7f;
            default -> character;
        };
    }

    private static int modifiers(Key key) {
        return (key.has(Modifier.SHIFT) ? SHIFT : 0)
                | (key.has(Modifier.ALT) ? 2 : 0)
                | (key.has(Modifier.CTRL) ? 4 : 0)
                | (key.has(Modifier.SUPER) ? 8 : 0);
    }

    /** Insert is as the "ansi" entry has it. The keys that the entry lacks are as BBS clients send them. */
    private String pcKey(Key.Code code) {
        return switch (code) {
            case END -> CSI + "K";
            case PAGE_UP -> CSI + "V";
            case PAGE_DOWN -> CSI + "U";
            case INSERT -> CSI + "L";
            case DELETE -> "\177";
            default -> xtermKey(code, 0);
        };
    }

    private String xtermKey(Key.Code code, int modifiers) {
        boolean application = modes.applicationCursor;
        return switch (code) {
            case UP -> lettered('A', modifiers, application);
            case DOWN -> lettered('B', modifiers, application);
            case RIGHT -> lettered('C', modifiers, application);
            case LEFT -> lettered('D', modifiers, application);
            case BEGIN -> lettered('E', modifiers, application);
            case END -> lettered('F', modifiers, application);
            case HOME -> lettered('H', modifiers, application);
            case INSERT -> numbered(2, modifiers);
            case DELETE -> numbered(3, modifiers);
            case PAGE_UP -> numbered(5, modifiers);
            case PAGE_DOWN -> numbered(6, modifiers);
            default -> functionKey(Integer.parseInt(code.name().substring(1)), modifiers);
        };
    }

    private static String functionKey(int number, int modifiers) {
        if (number > 12) {
            return functionKey(number - 12, modifiers | SHIFT);
        }
        return number <= 4
                ? lettered("PQRS".charAt(number - 1), modifiers, true)
                : numbered(F5_TO_F12[number - 5], modifiers);
    }

    private static String lettered(char letter, int modifiers, boolean application) {
        if (modifiers != 0) {
            return CSI + "1;" + (modifiers + 1) + letter;
        }
        return (application ? ESC + "O" : CSI) + letter;
    }

    private static String numbered(int number, int modifiers) {
        return CSI + number + (modifiers == 0 ? "" : ";" + (modifiers + 1)) + "~";
    }

    /** Controls are left out, so that pasted text cannot close its own brackets or act as keys. */
    public String paste(String text) {
        StringBuilder clean = new StringBuilder();
        text.replace("\r\n", "\r")
                .replace('\n', '\r')
                .codePoints()
                .filter(codePoint -> codePoint == '\r' || codePoint == '\t' || !Character.isISOControl(codePoint))
                .forEach(clean::appendCodePoint);
        return modes.bracketedPaste ? CSI + "200~" + clean + CSI + "201~" : clean.toString();
    }

    public String focus(boolean gained) {
        return modes.reportsFocus ? CSI + (gained ? "I" : "O") : "";
    }
}
