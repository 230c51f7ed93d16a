package dev.wirecurses.internal.terminfo;

import static dev.wirecurses.internal.terminfo.TerminalProfile.TRUE_COLOR;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalProfileTest {
    private static TerminalProfile profile(String term, Map<String, String> environment) {
        return TerminalProfile.of(term, environment, null, 0);
    }

    @ParameterizedTest
    @CsvSource({
        "xterm, 8, UTF-8",
        "XTERM, 8, UTF-8",
        "xterm-256color, 256, UTF-8",
        "xterm-ghostty, 16777216, UTF-8",
        "xterm-kitty, 16777216, UTF-8",
        "foot, 16777216, UTF-8",
        "wezterm, 16777216, UTF-8",
        "alacritty, 16777216, UTF-8",
        "screen, 8, UTF-8",
        "tmux-256color, 256, UTF-8",
        "linux, 8, UTF-8",
        "putty, 8, UTF-8",
        "rxvt-unicode-256color, 256, UTF-8",
        "VT100, 0, US-ASCII",
        "vt220, 0, US-ASCII",
        "VT52, 0, US-ASCII",
        "dumb, 0, US-ASCII",
        "ANSI, 8, IBM437",
        "syncterm, 8, IBM437",
        "ansi-bbs, 8, IBM437",
        "pcansi, 8, IBM437",
        "ansi-256color, 256, IBM437",
        "'', 8, UTF-8"
    })
    void commonTerminalsNeedNoFiles(String term, int colors, Charset charset) {
        assertTrue(TerminalProfile.isReady(term));
        assertEquals(colors, profile(term, Map.of()).colors());
        assertEquals(charset, profile(term, Map.of()).charset());
    }

    @ParameterizedTest
    @CsvSource({
        "xterm, LANG, de_DE.ISO-8859-1, ISO-8859-1",
        "xterm, LC_ALL, de_DE.iso885915@euro, ISO-8859-15",
        "xterm, LC_CTYPE, ru_RU.KOI8-R, KOI8-R",
        "xterm, LANG, en_US.CP437, IBM437",
        "xterm, LANG, C, US-ASCII",
        "xterm, LANG, C.utf8, UTF-8",
        "xterm, LANG, en_US, UTF-8",
        "xterm, LANG, ja_JP.eucJP, US-ASCII",
        "xterm, LANG, en_US.UTF-16, US-ASCII",
        "vt220, LC_CTYPE, UTF-8, UTF-8",
        "ansi, LANG, en_US.UTF-8, UTF-8",
        "vt100, LANG, en_US.UTF-8, US-ASCII",
        "syncterm, LANG, en_US.UTF-8, IBM437"
    })
    void localeNamesTheCharset(String term, String variable, String value, Charset charset) {
        assertEquals(charset, profile(term, Map.of(variable, value)).charset());
    }

    @Test
    void localeVariablesRankAsInPosix() {
        assertEquals(
                UTF_8,
                profile("xterm", Map.of("LC_ALL", "", "LC_CTYPE", "C.UTF-8", "LANG", "C"))
                        .charset());
    }

    @Test
    void whatTheTransportNegotiatedWins() {
        TerminalProfile profile = TerminalProfile.of("vt100", Map.of("LANG", "C"), UTF_8, 256);
        assertEquals(UTF_8, profile.charset());
        assertFalse(profile.charsetIsGuess());
        assertEquals(256, profile.colors());
    }

    @Test
    void variablesAndSuffixesChangeTheColors() {
        assertEquals(
                TRUE_COLOR, profile("xterm", Map.of("COLORTERM", "truecolor")).colors());
        assertEquals(0, profile("vt100", Map.of("COLORTERM", "truecolor")).colors());
        assertEquals(0, profile("foot", Map.of("NO_COLOR", "1")).colors());
        assertEquals(256, profile("brandnew-256color", Map.of()).colors());
        assertEquals(0, profile("foot-mono", Map.of()).colors());
    }

    @Test
    void termIsMadeSafeToShow() {
        assertEquals("x?[2j?", profile("X\033[2J\233", Map.of()).term());
        assertEquals(64, profile("x".repeat(100_000), Map.of()).term().length());
    }

    @Test
    void sessionsShareAnEntry() {
        assertSame(
                profile("xterm", Map.of()).terminfo(),
                profile("XTERM", Map.of()).terminfo());
    }
}
