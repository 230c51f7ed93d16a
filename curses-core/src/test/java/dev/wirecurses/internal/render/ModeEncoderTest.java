package dev.wirecurses.internal.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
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

class ModeEncoderTest {
    private static final Pattern PRIVATE_MODE = Pattern.compile("\033\\[\\?(\\d+)([hl])");

    private final RendererFixture fixture = new RendererFixture("xterm", 5, 40);

    @Test
    void startsWithTheAlternateScreenTheCursorKeysAndBracketedPaste() {
        assertTrue(fixture.frame().startsWith("\033[?1049h\033[?1h\033>\033[?2004h"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"xterm", "putty", "screen", "tmux", "rxvt-unicode", "vt100"})
    void theKeypadIsNeverPutInApplicationMode(String term) {
        assertFalse(new RendererFixture(term, 5, 40).frame().contains("\033="));
    }

    @Test
    void altIsMadeToSendEscapeUnlessItDoesAlready() {
        fixture.started().answer("\033[?1036;1$y");
        assertEquals("", fixture.frame());
        fixture.answer("\033[?1036;2$y");
        assertEquals("\033[?1036h", fixture.frame());
        assertTrue(fixture.restore().contains("\033[?1036l"));
    }

    @Test
    void gnuScreenGetsNoMouseUnderAnyNameAndTmuxDoes() {
        fixture.picture.mouse = Mouse.Tracking.CLICKS;
        fixture.started().answer("\033[>83;40900;0c");
        assertEquals("\033[?1000l\033[?1006l", fixture.frame());

        RendererFixture tmux = new RendererFixture("screen", 5, 40);
        tmux.picture.mouse = Mouse.Tracking.CLICKS;
        assertFalse(tmux.frame().contains("1000h"));
        tmux.answer("\033[>84;0;0c");
        assertEquals("\033[?1006h\033[?1000h", tmux.frame());
    }

    @Test
    void mouseTrackingChangesLevel() {
        fixture.started().picture.mouse = Mouse.Tracking.MOVES;
        assertEquals("\033[?1006h\033[?1003h", fixture.frame());
        fixture.picture.mouse = Mouse.Tracking.CLICKS;
        assertEquals("\033[?1003l\033[?1000h", fixture.frame());
    }

    @Test
    void cursorHidesAndChangesShape() {
        fixture.started().picture.cursorShape = CursorShape.HIDDEN;
        assertEquals("\033[?25l", fixture.frame());
        fixture.picture.cursorShape = CursorShape.BAR;
        assertEquals("\033[?25h\033[6 q", fixture.frame());
        assertTrue(fixture.restore().contains("\033[0 q"));
    }

    @Test
    void callersTitleComesBack() {
        fixture.started().picture.title = "one";
        assertEquals("\033[22;2t\033]2;one\007", fixture.frame());
        assertTrue(fixture.restore().contains("\033[23;2t"));
        assertTrue(fixture.frame().contains("\033[22;2t\033]2;one\007"));
    }

    @Test
    void bellRingsOnce() {
        fixture.started().picture.bell = true;
        assertEquals("\007", fixture.frame());
        assertEquals("", fixture.frame());
    }

    @Test
    void flashIsReverseVideoOrElseTheBell() {
        RendererFixture plain = new RendererFixture("ansi", 5, 40).started();
        fixture.started().picture.flashing = true;
        plain.picture.flashing = true;
        assertEquals("\033[?5h\007", fixture.frame() + plain.frame());
        fixture.picture.flashing = false;
        plain.picture.flashing = false;
        assertEquals("\033[?5l", fixture.frame() + plain.frame());
    }

    @Test
    void restoringWhatNeverStartedSendsNothing() {
        assertEquals("", fixture.restore());
    }

    @ParameterizedTest
    @ValueSource(strings = {"xterm", "tmux", "screen", "putty", "rxvt", "linux", "vt100", "vt220", "syncterm", "ansi"})
    void everythingSwitchedOnIsSwitchedOff(String term) {
        RendererFixture busy = new RendererFixture(term, 6, 40);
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
        session.append(busy.put(5, 39, "─", RendererFixture.colors(1, 4) | Cells.REVERSE)
                        .frame())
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
