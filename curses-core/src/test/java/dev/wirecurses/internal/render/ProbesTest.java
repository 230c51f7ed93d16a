package dev.wirecurses.internal.render;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Colors;
import dev.wirecurses.internal.terminfo.Charsets;
import dev.wirecurses.internal.terminfo.TerminalProfile;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProbesTest {
    private final RendererFixture fixture = new RendererFixture("xterm-256color", 5, 40);

    @Test
    void firstFrameAsksOnceAndDrawsWithoutWaiting() {
        String first = fixture.put(0, 0, "hello").frame();
        assertTrue(first.indexOf("\033[c") < first.indexOf("\033[2J"), "what a terminal prints of them is wiped");
        assertTrue(first.endsWith("hello"));
        assertEquals(2, fixture.renderer.takeCursorReportsAsked());
        assertTrue(fixture.renderer.awaitsReplies());
        fixture.restore();
        assertFalse(fixture.frame().contains("\033[6n"));
        assertEquals(0, fixture.renderer.takeCursorReportsAsked());
    }

    @Test
    void libvtermsOwnAnswersConfirmWhatItHas() {
        try (Emulator emulator = new Emulator(fixture)) {
            emulator.feed(fixture.frame());
            assertTrue(fixture.answer(emulator.takeReplies()));
        }
        assertFalse(fixture.renderer.awaitsReplies());
        assertEquals(TerminalProfile.TRUE_COLOR, fixture.renderer.profile().colors());
        assertEquals(
                "\033[?69h\342\224\200\033[9b",
                fixture.put(0, 0, "─".repeat(10)).frame());
    }

    @ParameterizedTest
    @CsvSource({
        "xterm, 2;3, UTF-8",
        "xterm, 2;9, UTF-8",
        "xterm, 2;4, US-ASCII",
        "xterm, 2;10, US-ASCII",
        "xterm, 2;2, US-ASCII",
        "xterm, 1;1, UTF-8",
        "xterm, 2;80, UTF-8",
        "ansi, 2;4, IBM437",
        "ansi, 2;3, UTF-8",
        "ansi-256color, 2;3, IBM437"
    })
    void cursorReportConfirmsTheCharset(String term, String position, Charset charset) {
        RendererFixture other = new RendererFixture(term, 5, 40).started();
        other.answer("\033[" + position + "R");
        assertEquals(charset, other.renderer.profile().charset());
    }

    @ParameterizedTest
    @CsvSource({"2;9, 3;2, false", "2;9, 3;3, true", "2;3, 3;3, true", "2;4, 3;3, false", "1;1, 1;1, false"})
    void ambiguousCharactersAreWideIfTwoBytesMakeTwoCellsInUtf8(String first, String second, boolean wide) {
        fixture.started().answer("\033[" + first + "R\033[" + second + "R");
        assertEquals(wide, fixture.renderer.profile().ambiguousIsWide());
    }

    @ParameterizedTest
    @ValueSource(strings = {"mtts", "xterm-lines", "dumb", "vt100"})
    void someAreAskedNothing(String term) {
        assertFalse(new RendererFixture(term, 5, 40).started().renderer.awaitsReplies());
    }

    @Test
    void gnuScreensLastAnswerIsWaitedForLestTheShellReadIt() {
        RendererFixture screen = new RendererFixture("screen", 5, 40).started();
        screen.answer("\033[>83;40900;0c\033[?1;2c");
        assertTrue(screen.renderer.awaitsReplies());
        screen.renderer.reply("\033]11;rgb:0/0/0\007");
        assertFalse(screen.renderer.awaitsReplies());
    }

    @Test
    void correctedCharsetRedrawsTheScreen() {
        fixture.put(0, 0, "é─").frame();
        assertTrue(fixture.answer("\033[2;4R"));
        assertEquals(US_ASCII, fixture.renderer.profile().charset());
        assertTrue(fixture.frame().endsWith("\033[2Je\033(0q"));
    }

    @Test
    void negotiatedCharsetStands() {
        RendererFixture stated = new RendererFixture("xterm", UTF_8, 5, 40).started();
        stated.answer("\033[2;4R");
        assertEquals(UTF_8, stated.renderer.profile().charset());
    }

    @Test
    void synctermIsKnownByItsAttributes() {
        fixture.started().answer("\033[2;10R\033[=67;84;101;114;109;1;316c");
        assertEquals(Charsets.CP437, fixture.renderer.profile().charset());
    }

    @ParameterizedTest
    @CsvSource({"3, false, false", "5, true, false", "9, true, true"})
    void repeatIsUsedOnlyForWhatTheTerminalRepeated(int column, boolean ascii, boolean unicode) {
        fixture.started().answer("\033[2;" + column + "R");
        assertEquals(ascii, fixture.put(0, 0, "=".repeat(20)).frame().endsWith("b"));
        assertEquals(unicode, fixture.put(1, 0, "─".repeat(20)).frame().endsWith("b"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0;4:3;48:2::1:2:3", "4:3;48:2:1:2:3", "0;4:3;48;2;1;2;3", "0;4:3;48:2:1:1:2:3"})
    void renditionReportConfirmsTrueColorAndUnderlines(String rendition) {
        long curly = Cells.UNDERLINE | 2L << Cells.UNDERLINE_SHAPE_SHIFT;
        fixture.put(0, 0, "x", curly | fixture.paint(Colors.rgb(0x102030), 0, 0, ""))
                .frame();
        assertTrue(fixture.answer("\033P1$r" + rendition + "m\033\\"));
        assertTrue(fixture.frame().endsWith("\033[4:3;38;2;16;32;48mx"));
    }

    @Test
    void answerThatChangesNothingOnScreenRedrawsNothing() {
        fixture.put(0, 0, "x", RendererFixture.colors(100, 4)).frame();
        fixture.answer("\033P1$r48:2::1:2:3m\033\\");
        assertEquals("", fixture.frame());
    }

    @Test
    void refusalsAndNonsenseConfirmNothing() {
        fixture.started();
        fixture.answer("\033[?1;2c");
        assertFalse(fixture.answer("\033[?69;0$y\033[?2026;4$y\033[?2027;0$y\033P1$r0;4;48;5;16m\033\\\033P0$r\033\\"
                + "\033[99999999999;1R\033]11;rgb:zz/0/0\007"));
        assertEquals("x", fixture.put(0, 0, "x").frame());
    }

    @Test
    void confirmedModesAreUsedAndUndone() {
        fixture.started().answer("\033[?69;2$y\033[?2026;2$y\033[?2027;2$y\033[?0u");
        assertEquals(
                "\033[?2026h\033[?69h\033[?2027h\033[>5ux\033[?2026l",
                fixture.put(0, 0, "x").frame());
        assertEquals("", fixture.frame());
        assertTrue(fixture.restore().matches("(?s).*\033\\[<u\033\\[\\?2027l\033\\[\\?69l.*\033\\[\\?1049l"));
    }

    @Test
    void graphemeModeThatWasAlreadyOnIsLeftOn() {
        fixture.started().answer("\033[?2027;1$y");
        assertFalse((fixture.frame() + fixture.restore()).contains("2027"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"vt100", "vt52", "dumb", "linux", "ansi", "syncterm", "screen", "unknown"})
    void lesserTerminalsAreSparedTheLongQueries(String term) {
        String first = new RendererFixture(term, 5, 40).frame();
        assertFalse(first.contains("$") || first.contains("\033[?u"), Expected.printable(first));
    }
}
