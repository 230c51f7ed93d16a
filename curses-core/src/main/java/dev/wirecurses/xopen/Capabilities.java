package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.A_ALTCHARSET;
import static dev.wirecurses.xopen.Curses.A_BLINK;
import static dev.wirecurses.xopen.Curses.A_BOLD;
import static dev.wirecurses.xopen.Curses.A_COLOR;
import static dev.wirecurses.xopen.Curses.A_DIM;
import static dev.wirecurses.xopen.Curses.A_INVIS;
import static dev.wirecurses.xopen.Curses.A_ITALIC;
import static dev.wirecurses.xopen.Curses.A_REVERSE;
import static dev.wirecurses.xopen.Curses.A_STANDOUT;
import static dev.wirecurses.xopen.Curses.A_UNDERLINE;

import dev.wirecurses.internal.session.Desktop;
import dev.wirecurses.internal.terminfo.Terminfo;
import java.util.Arrays;
import java.util.Map;

/** What C programs ask of the terminal's description. */
final class Capabilities {
    static final int NOMINAL_BAUD = 38400;
    static final int KILL = 'U' & 0x1f;

    private static final Map<String, Integer> ATTRIBUTES = Map.of(
            "smso",
            A_STANDOUT,
            "smul",
            A_UNDERLINE,
            "rev",
            A_REVERSE,
            "blink",
            A_BLINK,
            "dim",
            A_DIM,
            "bold",
            A_BOLD,
            "smacs",
            A_ALTCHARSET,
            "invis",
            A_INVIS,
            "sitm",
            A_ITALIC);

    private Capabilities() {}

    static boolean hasAny(String... capabilities) {
        return State.test(state ->
                Arrays.stream(capabilities).anyMatch(state.desktop.profile().terminfo()::has));
    }

    static int attributes() {
        int all = Curses.has_colors() ? A_COLOR : 0;
        for (Map.Entry<String, Integer> attribute : ATTRIBUTES.entrySet()) {
            all |= hasAny(attribute.getKey()) ? attribute.getValue() : 0;
        }
        return all;
    }

    static int erase(Desktop desktop) {
        return "\b".equals(desktop.profile().terminfo().string("kbs")) ? '\b' : 0x7f;
    }

    static boolean alert(Desktop desktop, boolean audibly) {
        if (hasAny("flash") && !(audibly && hasAny("bel"))) {
            desktop.display().flash();
        } else {
            desktop.display().bell();
        }
        return hasAny("bel", "flash");
    }

    static int flag(Desktop desktop, String capability) {
        return desktop.profile().terminfo().flag(capability) ? 1 : Terminfo.isStandardFlag(capability) ? 0 : -1;
    }

    static int number(Desktop desktop, String capability) {
        int described = desktop.profile().terminfo().number(capability);
        return switch (capability) {
            case "lines" -> desktop.area().terminalRows();
            case "cols" -> desktop.columns();
            default -> described >= 0 || Terminfo.isStandardNumber(capability) ? described : -2;
        };
    }
}
