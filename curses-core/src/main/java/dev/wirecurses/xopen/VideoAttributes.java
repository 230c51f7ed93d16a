package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.A_ALTCHARSET;
import static dev.wirecurses.xopen.Curses.A_BLINK;
import static dev.wirecurses.xopen.Curses.A_BOLD;
import static dev.wirecurses.xopen.Curses.A_DIM;
import static dev.wirecurses.xopen.Curses.A_INVIS;
import static dev.wirecurses.xopen.Curses.A_ITALIC;
import static dev.wirecurses.xopen.Curses.A_PROTECT;
import static dev.wirecurses.xopen.Curses.A_REVERSE;
import static dev.wirecurses.xopen.Curses.A_STANDOUT;
import static dev.wirecurses.xopen.Curses.A_UNDERLINE;

import dev.wirecurses.internal.terminfo.Terminfo;
import dev.wirecurses.xopen.Curses.PairContent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** C's attributes as a terminal's own sequences, for vidputs and termattrs. */
final class VideoAttributes {
    /** An attribute, the capability that starts it, and its bit in {@code ncv}. */
    private record Mode(int attribute, String start, int barredByColor) {}

    /** All but the last are the parameters of {@code sgr}, in order. */
    private static final List<Mode> MODES = List.of(
            new Mode(A_STANDOUT, "smso", 1),
            new Mode(A_UNDERLINE, "smul", 1 << 1),
            new Mode(A_REVERSE, "rev", 1 << 2),
            new Mode(A_BLINK, "blink", 1 << 3),
            new Mode(A_DIM, "dim", 1 << 4),
            new Mode(A_BOLD, "bold", 1 << 5),
            new Mode(A_INVIS, "invis", 1 << 6),
            new Mode(A_PROTECT, "prot", 1 << 7),
            new Mode(A_ALTCHARSET, "smacs", 1 << 8),
            new Mode(A_ITALIC, "sitm", 1 << 15));

    private static final int SGR_PARAMETERS = 9;

    private VideoAttributes() {}

    static int supported(Terminfo entry) {
        return MODES.stream()
                .filter(mode -> entry.has(mode.start()))
                .mapToInt(Mode::attribute)
                .sum();
    }

    /** What sets these attributes and no others on the current terminal, whatever it had. Null for a bad pair. */
    static @Nullable String sequence(int attributes, int pair) {
        PairContent colors = pair == 0 ? null : CursesState.get(state -> state.colors.pair(pair));
        return pair < 0 ? null : TerminalChoice.get(terminal -> sequence(terminal, attributes, colors));
    }

    private static String sequence(TerminalDescription terminal, int attributes, @Nullable PairContent colors) {
        Terminfo entry = terminal.entry();
        int barred = colors == null ? 0 : Math.max(0, entry.number("ncv"));
        List<Mode> wanted = MODES.stream()
                .filter(mode -> (attributes & mode.attribute()) != 0 && (barred & mode.barredByColor()) == 0)
                .toList();
        StringBuilder out = new StringBuilder(terminal.coloured ? terminal.sequence("op") : "");
        List<Mode> together = entry.has("sgr") && !wanted.isEmpty() ? MODES.subList(0, SGR_PARAMETERS) : List.of();
        if (together.isEmpty()) {
            String off = terminal.sequence("sgr0");
            out.append(off.contains(terminal.sequence("rmacs")) ? "" : terminal.sequence("rmacs"))
                    .append(off);
        } else {
            out.append(terminal.sequence(
                    "sgr", together.stream().map(wanted::contains).toArray()));
        }
        wanted.stream()
                .filter(mode -> !together.contains(mode))
                .forEach(mode -> out.append(terminal.sequence(mode.start())));
        if (colors != null) {
            out.append(color(terminal, "setaf", "setf", colors.fg()))
                    .append(color(terminal, "setab", "setb", colors.bg()));
        }
        terminal.coloured = colors != null;
        return out.toString();
    }

    private static String color(TerminalDescription terminal, String ansi, String older, int number) {
        if (number < 0) {
            return "";
        }
        // The older capabilities have red and blue the other way round.
        return terminal.entry().has(ansi)
                ? terminal.sequence(ansi, number)
                : terminal.sequence(older, (number & ~5) | (number & 1) << 2 | (number & 4) >> 2);
    }
}
