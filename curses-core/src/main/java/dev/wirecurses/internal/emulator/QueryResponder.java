package dev.wirecurses.internal.emulator;

import java.util.Locale;
import java.util.function.Consumer;

/**
 * Answers a program's queries. A reply is fixed text and numbers from the terminal's state, and never holds text from
 * the query: a file that is only shown must not be able to type a command.
 */
final class QueryResponder {
    private static final String CSI = "\033[";
    private static final String DCS = "\033P";
    private static final String ST = "\033\\";

    private final EmulatorState state;
    private final EmulatedCursor cursor;
    private final Consumer<String> replies;

    QueryResponder(EmulatorState state, Consumer<String> replies) {
        this.state = state;
        this.replies = replies;
        cursor = state.cursor;
    }

    /** DA1: a VT220 with colour, or for a PC a plain VT100. */
    void attributes() {
        replies.accept(CSI + (state.modes.dos ? "?1;0c" : "?62;22c"));
    }

    /** DA2. From xterm's version 277, vim uses the mouse reports that have no limit on the column. */
    void secondaryAttributes() {
        replies.accept(CSI + ">1;277;0c");
    }

    void version() {
        replies.accept(DCS + ">|wirecurses" + ST);
    }

    void status(boolean isPrivate, int what) {
        if (what == 5 && !isPrivate) {
            replies.accept(CSI + "0n");
        } else if (what == 6) {
            replies.accept(CSI + (isPrivate ? "?" : "") + (cursor.row() + 1) + ";" + (cursor.column() + 1) + "R");
        } else if (what == 255 && state.modes.dos) {
            replies.accept(CSI + cursor.rows + ";" + cursor.columns + "R");
        }
    }

    void size() {
        replies.accept(CSI + "8;" + cursor.rows + ";" + cursor.columns + "t");
    }

    /** DECRPM. An unknown mode gets no answer, since that would repeat a number of the program's choosing. */
    void mode(boolean isPrivate, int number, int status) {
        if (status != ModeSwitch.UNKNOWN) {
            replies.accept(CSI + (isPrivate ? "?" : "") + number + ";" + status + "$y");
        }
    }

    /** DECRQSS and XTGETTCAP. A refusal leaves out the name that was asked for. */
    void deviceControl(String query) {
        if (query.startsWith("+q")) {
            replies.accept(DCS + "0+r" + ST);
        } else if (query.startsWith("$q")) {
            replies.accept(DCS + setting(query.substring(2)) + ST);
        }
    }

    private String setting(String name) {
        return switch (name) {
            case "r" -> "1$r" + (cursor.top + 1) + ";" + cursor.bottom + "r";
            case "s" -> "1$r" + (cursor.left + 1) + ";" + cursor.right + "s";
            case " q" -> "1$r" + state.modes.cursorStyle + " q";
            default -> "0$r";
        };
    }

    void paletteColor(int index, boolean endsWithBell) {
        color("4;" + index, state.palette.rgb(index), endsWithBell);
    }

    void defaultColor(boolean background, boolean endsWithBell) {
        color(
                background ? "11" : "10",
                background ? state.palette.background : state.palette.foreground(),
                endsWithBell);
    }

    private void color(String name, int rgb, boolean endsWithBell) {
        String value = String.format(
                Locale.ROOT, "%04x/%04x/%04x", (rgb >> 16) * 0x101, (rgb >> 8 & 0xff) * 0x101, (rgb & 0xff) * 0x101);
        replies.accept("\033]" + name + ";rgb:" + value + (endsWithBell ? "\007" : ST));
    }
}
