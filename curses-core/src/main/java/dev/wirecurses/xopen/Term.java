package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.ERR;
import static dev.wirecurses.xopen.Curses.OK;

import dev.wirecurses.internal.terminfo.CapabilityKind;
import dev.wirecurses.internal.terminfo.Termcap;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The functions of C's {@code term.h} and {@code termcap.h}. Those that {@code curses.h} declares too, such as {@link
 * Curses#tigetstr}, {@link Curses#tparm} and {@link Curses#putp}, are in {@link Curses}.
 *
 * <p>The current terminal belongs to the calling thread's screen, and starts as that screen's own. A thread with no
 * screen has a current terminal to itself. Choosing another changes what these functions answer, never how a screen is
 * drawn. A capability's characters are its bytes.
 */
public final class Term {
    /** A terminal's description, as C's {@code TERMINAL *}. */
    public static final class TERMINAL {
        final TerminalDescription description;

        TERMINAL(TerminalDescription description) {
            this.description = description;
        }

        @Override
        public String toString() {
            return description.name();
        }
    }

    /**
     * What {@link #setupterm} returns and stores.
     *
     * @param status {@code OK} or {@code ERR}
     * @param errret 1 if there is such an entry, even a printer's, and 0 if there is none or it is generic
     */
    public record Setup(int status, int errret) {}

    private Term() {}

    // curs_terminfo

    /** Returns the current terminal, or null. */
    public static @Nullable TERMINAL cur_term() {
        return TerminalChoice.current().terminal;
    }

    /** Makes the terminal of a type the current one; null means the caller's. The file descriptor is ignored. */
    public static Setup setupterm(@Nullable String term, int filedes) {
        TerminalDescription found = TerminalChoice.find(term);
        if (found == null || found.entry().flag("hc")) {
            return new Setup(ERR, found == null ? 0 : 1);
        }
        set_curterm(new TERMINAL(found));
        return new Setup(OK, 1);
    }

    /** The same as {@link #setupterm}, which leaves the windows and the input modes as they are. */
    public static Setup restartterm(@Nullable String term, int filedes) {
        return setupterm(term, filedes);
    }

    /** Makes a terminal the current one, and returns the one that was. */
    public static @Nullable TERMINAL set_curterm(@Nullable TERMINAL nterm) {
        TERMINAL old = cur_term();
        TerminalChoice.current().terminal = nterm;
        return old;
    }

    /** Lets a terminal go. If it is the current one, there is then none. */
    public static int del_curterm(@Nullable TERMINAL oterm) {
        if (oterm != null && oterm.equals(cur_term())) {
            set_curterm(null);
        }
        return oterm == null ? ERR : OK;
    }

    /** Passes a string's characters to a function, less its padding. It sleeps for a delay that is marked mandatory. */
    public static int tputs(@Nullable String str, int affcnt, @Nullable IntConsumer putc) {
        return putc == null
                ? ERR
                : TerminalWrites.pad(str, affcnt, part -> part.codePoints().forEach(putc));
    }

    // curs_termcap

    /** {@link #setupterm} for termcap programs. Returns 1, or 0 if there is no such entry. C's buffer is left out. */
    public static int tgetent(@Nullable String name) {
        TerminalDescription found = TerminalChoice.find(name);
        if (found != null) {
            set_curterm(new TERMINAL(found));
        }
        return found == null ? 0 : 1;
    }

    /** Returns a flag by its termcap code, as 1 or 0. Only the first two characters of a code count. */
    public static int tgetflag(String id) {
        return TerminalChoice.ask(0, terminal -> Termcap.flag(terminal.entry(), id) ? 1 : 0);
    }

    /** Returns a number by its termcap code, or -1. */
    public static int tgetnum(String id) {
        return Math.max(-1, Curses.tigetnum(Termcap.name(CapabilityKind.NUMBER, id)));
    }

    /** Returns a string by its termcap code, in terminfo's notation, or null. C's buffer is left out. */
    public static @Nullable String tgetstr(String id) {
        return TerminalChoice.get(terminal -> Termcap.string(terminal.entry(), id));
    }

    /** {@link Curses#tparm} with the row as the first parameter and the column as the second. */
    public static @Nullable String tgoto(@Nullable String cap, int col, int row) {
        return Curses.tparm(cap, row, col);
    }

    // term_variables

    /** Returns the terminfo names of the standard flags. */
    public static List<String> boolnames() {
        return CapabilityKind.FLAG.names();
    }

    /** Returns the termcap codes of {@link #boolnames}. */
    public static List<String> boolcodes() {
        return CapabilityKind.FLAG.termcapCodes();
    }

    /** Returns the long names of {@link #boolnames}. */
    public static List<String> boolfnames() {
        return CapabilityKind.FLAG.longNames();
    }

    /** Returns the terminfo names of the standard numbers. */
    public static List<String> numnames() {
        return CapabilityKind.NUMBER.names();
    }

    /** Returns the termcap codes of {@link #numnames}. */
    public static List<String> numcodes() {
        return CapabilityKind.NUMBER.termcapCodes();
    }

    /** Returns the long names of {@link #numnames}. */
    public static List<String> numfnames() {
        return CapabilityKind.NUMBER.longNames();
    }

    /** Returns the terminfo names of the standard strings. */
    public static List<String> strnames() {
        return CapabilityKind.STRING.names();
    }

    /** Returns the termcap codes of {@link #strnames}. */
    public static List<String> strcodes() {
        return CapabilityKind.STRING.termcapCodes();
    }

    /** Returns the long names of {@link #strnames}. */
    public static List<String> strfnames() {
        return CapabilityKind.STRING.longNames();
    }
}
