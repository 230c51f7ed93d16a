package dev.wirecurses.internal.terminfo;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * What a MUD client says of itself by the MUD Terminal Type Standard.
 *
 * @param abilities the number after {@code MTTS}
 */
public record MudClient(String name, int abilities) {
    private static final int ANSI = 1;
    private static final int VT100 = 2;
    private static final int UTF8 = 4;
    private static final int COLORS_256 = 8;
    private static final int MOUSE = 16;
    private static final int SCREEN_READER = 64;
    private static final int TRUE_COLOR = 256;

    Charset charset() {
        return has(UTF8) ? StandardCharsets.UTF_8 : StandardCharsets.US_ASCII;
    }

    int colors() {
        if (has(TRUE_COLOR)) {
            return TerminalProfile.TRUE_COLOR;
        }
        return has(COLORS_256) ? 256 : has(ANSI) ? 16 : 0;
    }

    boolean movesCursor() {
        return has(VT100);
    }

    boolean hasScreenReader() {
        return has(SCREEN_READER);
    }

    /** The terminal that it names is the one that it runs in, of which it passes on only a part. */
    Terminfo entry() {
        if (colors() == 0 && !has(VT100)) {
            return TerminfoDatabase.SYSTEM.find("dumb");
        }
        return TerminfoDatabase.SYSTEM.find(has(MOUSE) ? "mtts-mouse" : "mtts");
    }

    private boolean has(int ability) {
        return (abilities & ability) != 0;
    }
}
