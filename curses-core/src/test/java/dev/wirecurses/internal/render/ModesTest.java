package dev.wirecurses.internal.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.CursorShape;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.testing.Vterm;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModesTest {
    private static final Pattern PRIVATE_MODE = Pattern.compile("\033\\[\\?(\\d+)([hl])");

    private final Stage stage = new Stage("xterm", 5, 40);

    @Test
    void startsWithTheAlternateScreenTheKeypadAndBracketedPaste() {
        assertTrue(stage.frame().startsWith("\033[?1049h\033[?1h\033=\033[?2004h"));
    }

    @Test
    void mouseTrackingChangesLevel() {
        stage.started().picture.mouse = Mouse.Tracking.MOVES;
        assertEquals("\033[?1006h\033[?1003h", stage.frame());
        stage.picture.mouse = Mouse.Tracking.CLICKS;
        assertEquals("\033[?1003l\033[?1000h", stage.frame());
    }

    @Test
    void cursorHidesAndChangesShape() {
        stage.started().picture.cursorShape = CursorShape.HIDDEN;
        assertEquals("\033[?25l", stage.frame());
        stage.picture.cursorShape = CursorShape.BAR;
        assertEquals("\033[?25h\033[6 q", stage.frame());
        assertTrue(stage.restore().contains("\033[0 q"));
    }

    @Test
    void callersTitleComesBack() {
        stage.started().picture.title = "one";
        assertEquals("\033[22;2t\033]2;one\007", stage.frame());
        assertTrue(stage.restore().contains("\033[23;2t"));
        assertTrue(stage.frame().contains("\033[22;2t\033]2;one\007"));
    }

    @Test
    void bellRingsOnce() {
        stage.started().picture.bell = true;
        assertEquals("\007", stage.frame());
        assertEquals("", stage.frame());
    }

    @Test
    void flashIsReverseVideoOrElseTheBell() {
        Stage plain = new Stage("ansi", 5, 40).started();
        stage.started().picture.flashing = true;
        plain.picture.flashing = true;
        assertEquals("\033[?5h\007", stage.frame() + plain.frame());
        stage.picture.flashing = false;
        plain.picture.flashing = false;
        assertEquals("\033[?5l", stage.frame() + plain.frame());
    }

    @Test
    void restoringWhatNeverStartedSendsNothing() {
        assertEquals("", stage.restore());
    }

    @ParameterizedTest
    @ValueSource(strings = {"xterm", "tmux", "screen", "putty", "rxvt", "linux", "vt100", "vt220", "syncterm", "ansi"})
    void everythingSwitchedOnIsSwitchedOff(String term) {
        Stage busy = new Stage(term, 6, 40);
        busy.picture.mouse = Mouse.Tracking.DRAGS;
        busy.picture.reportFocus = true;
        busy.picture.flashing = true;
        busy.picture.cursorShape = CursorShape.HIDDEN;
        StringBuilder session = new StringBuilder(busy.frame());
        busy.answer("\033[?69;2$y\033[?2026;2$y\033[?2027;2$y\033[?0u");
        for (int i = 0; i < 9; i++) {
            session.append(
                    busy.scroll(1, 5, 1).put(4, 0, ("line " + i).repeat(5)).frame());
        }
        session.append(busy.put(5, 39, "─", Stage.colors(1, 4) | Cells.REVERSE).frame())
                .append(busy.restore());

        Map<Integer, String> last = new TreeMap<>();
        PRIVATE_MODE
                .matcher(session)
                .results()
                .forEach(mode -> last.put(Integer.valueOf(mode.group(1)), mode.group(2)));
        last.forEach((mode, state) -> assertEquals(mode == 7 || mode == 25 ? "h" : "l", state, "mode " + mode));
        try (Emulator emulator = new Emulator(busy)) {
            emulator.feed(session.toString());
            Vterm terminal = emulator.terminal;
            assertEquals(0, terminal.cursor().x());
            assertEquals("", terminal.row(terminal.cursor().y()).strip());
            terminal.feed("\033[H" + "\n".repeat(6) + "q");
            assertEquals(new Vterm.Cell("q", Vterm.DEFAULT, Vterm.DEFAULT, ""), terminal.cell(5, 0));
        }
    }
}
