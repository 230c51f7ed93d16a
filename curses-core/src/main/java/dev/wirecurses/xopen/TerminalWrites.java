package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.ERR;
import static dev.wirecurses.xopen.Curses.OK;

import dev.wirecurses.internal.host.LocalScreen;
import dev.wirecurses.internal.host.LocalScreens;
import dev.wirecurses.internal.screen.ScreenState;
import dev.wirecurses.internal.terminfo.Parameterized;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** An app's own writes to its terminal. Nothing else sends bytes that the renderer did not make. */
final class TerminalWrites {
    private static final int MAX_DELAY_MILLIS = 1000;

    private TerminalWrites() {}

    /** Gives out the parts of a string between its delays. Only a mandatory one, such as a flash's, takes any time. */
    static int pad(@Nullable String string, int lines, Consumer<String> out) {
        if (string == null) {
            return ERR;
        }
        int at = 0;
        for (Matcher delay = Parameterized.PADDING.matcher(string); delay.find(); at = delay.end()) {
            out.accept(string.substring(at, delay.start()));
            String marks = delay.group("marks");
            if (marks.contains("/")) {
                sleep(Double.parseDouble(delay.group("millis")) * (marks.contains("*") ? Math.max(0, lines) : 1));
            }
        }
        out.accept(string.substring(at));
        return OK;
    }

    /** The time is the terminal's and not the app's, so the test kit's clock has no part in it. */
    private static void sleep(double millis) {
        try {
            Thread.sleep((long) Math.min(MAX_DELAY_MILLIS, millis));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    static int put(@Nullable String string) {
        if (string != null) {
            Screens.useLocalTerminalIfNone();
        }
        return CursesState.call(state -> pad(string, 1, part -> write(state.screenState, part)));
    }

    private static void write(ScreenState screenState, String string) {
        screenState
                .compositor()
                .writeDirectly(bytes(string, screenState.profile().charset()));
        LocalScreen released = screenState.compositor().isSuspended() ? LocalScreens.of(screenState.screen()) : null;
        if (released != null) {
            // Sending takes the terminal from the shell, to which endwin has given it.
            released.release(() -> {});
        }
    }

    private static byte[] bytes(String string, Charset charset) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(string.length());
        string.codePoints().forEach(codePoint -> {
            if (codePoint <= 0xff) {
                bytes.write(codePoint);
            } else {
                bytes.writeBytes(Character.toString(codePoint).getBytes(charset));
            }
        });
        return bytes.toByteArray();
    }

    static int moveCursor(CursesState state, int oldRow, int oldColumn, int row, int column) {
        if (row < 0 || column < 0 || state.screenState.profile().isLineMode()) {
            return ERR;
        }
        if (row == oldRow && column == oldColumn) {
            return OK;
        }
        // As in ncurses, a column past the edge wraps and a row past the bottom is the last.
        int columns = state.screenState.columns();
        int y = (int)
                Math.min((long) row + column / columns, state.screenState.area().terminalRows() - 1);
        int x = column % columns;
        TerminalDescription terminal = state.own;
        if (terminal.entry().has("cup")) {
            return put(terminal.sequence("cup", y, x));
        }
        return put(terminal.sequence("cr") + terminal.sequence("cuf1").repeat(x));
    }
}
