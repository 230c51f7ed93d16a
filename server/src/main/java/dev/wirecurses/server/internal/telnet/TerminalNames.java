package dev.wirecurses.server.internal.telnet;

import dev.wirecurses.internal.host.TerminalType;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The names that a client gives for its terminal, one for each request (RFC 1091). A MUD client gives its own name, a
 * terminal's, and then "MTTS" with a number whose bits are its abilities.
 */
final class TerminalNames {
    private static final Pattern TERMINAL = Pattern.compile(
            "(ansi|pcansi|vt\\d|xterm|screen|tmux|linux|rxvt|putty|syncterm|alacritty|foot|wezterm|kitty|dumb).*");
    private static final Pattern ABILITIES = Pattern.compile("mtts (\\d{1,9})");
    private static final int MAX_NAMES = 3;
    private static final int MAX_NAME_LENGTH = 64;

    private final List<String> names = new ArrayList<>();
    private int abilities = -1;

    /**
     * Takes an answer, and says whether to ask again. A client switches to each terminal that it names, so a usable
     * first answer ends the matter: Windows would go on from ANSI to VT52 and to a protocol of its own.
     */
    boolean add(String answer) {
        String name = answer.substring(0, Math.min(answer.length(), MAX_NAME_LENGTH))
                .strip()
                .toLowerCase(Locale.ROOT);
        Matcher mtts = ABILITIES.matcher(name);
        if (mtts.matches()) {
            abilities = Integer.parseInt(mtts.group(1));
            return false;
        }
        if (names.contains(name)) {
            return false;
        }
        names.add(name);
        boolean mayBeMudClient = !isTerminal(names.get(0)) && !names.get(0).equals("vtnt");
        return names.size() < MAX_NAMES && (mayBeMudClient || !isTerminal(name));
    }

    private static boolean isTerminal(String name) {
        return TERMINAL.matcher(name).matches();
    }

    boolean isEmpty() {
        return names.isEmpty();
    }

    /** Whether this could be the telnet of Windows. */
    boolean mayBeWindows() {
        return !names.isEmpty() && Set.of("ansi", "vt100", "vt52", "vtnt").contains(names.get(0));
    }

    /** The last name that is a terminal's, or else the first name, or else "". */
    String term() {
        return names.stream()
                .filter(TerminalNames::isTerminal)
                .reduce((earlier, later) -> later)
                .orElse(names.isEmpty() ? "" : names.get(0));
    }

    /** What the client says that it can do, if it has given an MTTS number. */
    TerminalType.@Nullable Mtts mtts() {
        return abilities < 0 ? null : new TerminalType.Mtts(names.isEmpty() ? "" : names.get(0), abilities);
    }
}
