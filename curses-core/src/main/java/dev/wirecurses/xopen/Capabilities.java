package dev.wirecurses.xopen;

import dev.wirecurses.internal.screen.ScreenState;
import java.util.Arrays;

/** What C programs ask of the terminal's description. */
final class Capabilities {
    static final int NOMINAL_BAUD = 38400;
    static final int KILL = 'U' & 0x1f;

    private Capabilities() {}

    static boolean hasAny(String... capabilities) {
        return CursesState.test(state ->
                Arrays.stream(capabilities).anyMatch(state.screenState.profile().terminfo()::has));
    }

    /** Whether the current terminal's description has any of these, whatever the renderer would use. */
    static boolean describesAny(String... capabilities) {
        return TerminalChoice.ask(0, terminal -> Arrays.stream(capabilities).anyMatch(terminal.entry()::has) ? 1 : 0)
                != 0;
    }

    static int attributes() {
        return (Curses.COLORS() > 0 ? Curses.A_COLOR : 0)
                | TerminalChoice.ask(0, terminal -> VideoAttributes.supported(terminal.entry()));
    }

    static int erase(ScreenState screenState) {
        return "\b".equals(screenState.profile().terminfo().string("kbs")) ? '\b' : 0x7f;
    }

    static boolean alert(ScreenState screenState, boolean audibly) {
        if (hasAny("flash") && !(audibly && hasAny("bel"))) {
            screenState.compositor().flash();
        } else {
            screenState.compositor().bell();
        }
        return hasAny("bel", "flash");
    }
}
