package dev.wirecurses.internal.terminfo;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.curses.Terminal;
import dev.wirecurses.curses.TerminalChange;
import dev.wirecurses.testkit.TestScreen;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** What an app learns of a terminal from what it says. */
class KnownTerminalsTest {
    private final List<Event> events = new ArrayList<>();
    private Screen screen;
    private Terminal terminal;

    private void listen(Screen given) {
        screen = given;
        while (true) {
            events.add(screen.read());
        }
    }

    private static byte[] bytes(String answers) {
        return answers.replace("\\E", "\033").replace("^G", "\007").getBytes(ISO_8859_1);
    }

    private Terminal answering(String term, String answers) {
        try (TestScreen test = TestScreen.start(term, 24, 80, this::listen)) {
            test.sendBytes(bytes(answers));
        }
        terminal = screen.terminal();
        return terminal;
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/terminals/answers.txt", delimiter = '!')
    void recordedAnswersShowTheTerminalInOneEventAtMost(
            String term, String name, int colors, String background, String features, String answers) {
        answering(term, answers);
        assertEquals(name, terminal.recognizedAs().orElse("unknown"));
        assertEquals(colors, terminal.colors());
        assertEquals("UTF-8", terminal.charset().name());
        assertEquals(background, terminal.background().map(Color::toString).orElse("unknown"));
        for (String feature : features.split(" ", -1)) {
            assertEquals(
                    !feature.startsWith("-"), terminal.features().contains(feature.replaceFirst("^-", "")), feature);
        }
        assertTrue(events.size() <= 1, events::toString);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/terminals/answers.txt", delimiter = '!')
    void answersThatTrickleInMakeNoKeys(
            String term, String name, int colors, String background, String features, String answers) {
        try (TestScreen test = TestScreen.start(term, 24, 80, this::listen)) {
            for (byte next : bytes(answers)) {
                test.sendBytes(new byte[] {next}).advance(Duration.ofMillis(20));
            }
        }
        assertEquals(name, screen.terminal().recognizedAs().orElse("unknown"));
        assertTrue(events.stream().allMatch(TerminalChange.class::isInstance), events::toString);
    }

    @Test
    void anUnknownTerminalGetsOnlyItsEntryAndItsWordsAreShownAsText() {
        answering("xterm", "\\E[>99;1;0c\\EP>|odd\233term\\E\\\\E[?62c");
        assertTrue(terminal.recognizedAs().isEmpty());
        assertEquals("XTVERSION odd?term", terminal.evidence());
        assertEquals(8, terminal.colors());
        assertFalse(terminal.hasClipboard() || terminal.isLight() || terminal.isDark());
    }

    @ParameterizedTest
    @CsvSource({"?62;22;52c, true", "?62;52;22c, true", "?62;152c, false"})
    void aTerminalMayListItsClipboard(String attributes, boolean listed) {
        assertEquals(listed, answering("xterm", "\\E[" + attributes).hasClipboard());
    }

    @Test
    void aCallerWhoWantsNoColourGetsNoneFromTheTable() {
        assertEquals(0, answering("xterm-mono", "\\E[>0;136;0c").colors());
    }

    @ParameterizedTest
    @CsvSource({
        "rgb:f/f/f, #ffffff, true",
        "rgb:fd/f6/e3, #fdf6e3, true",
        "rgb:000/000/fff, #0000ff, false",
        "rgba:3030/0a0a/2424/cccc, #300a24, false"
    })
    void theBackgroundIsReadInEachOfItsForms(String answer, String color, boolean light) {
        answering("xterm", "\\E]11;" + answer + "^G");
        assertEquals(color, terminal.background().orElseThrow().toString());
        assertEquals(List.of(light, !light), List.of(terminal.isLight(), terminal.isDark()));
        assertEquals(
                terminal.background(),
                ((TerminalChange) events.get(0)).terminal().background());
    }

    @ParameterizedTest
    @CsvSource({
        "xterm, '', false",
        "xterm, 0, false",
        "xterm, 1, true",
        "xterm-256color-lines, '', true",
        "dumb, 0, true",
        "mushclient, '', true"
    })
    void lineModeIsAskedForOrNeeded(String term, String variable, boolean lines) {
        assertEquals(
                lines,
                TerminalProfile.of(term, Map.of("LC_LINE_MODE", variable), null, 0)
                        .isLineMode());
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, US-ASCII, true, false",
        "3, 16, US-ASCII, false, false",
        "269, 16777216, UTF-8, true, false",
        "271, 16777216, UTF-8, false, false",
        "31, 256, UTF-8, false, true",
        "79, 256, UTF-8, true, false"
    })
    void aMudClientGetsOnlyWhatItSays(int abilities, int colors, String charset, boolean lines, boolean mouse) {
        TerminalProfile profile = TerminalProfile.of(
                "xterm-kitty", Map.of("COLORTERM", "truecolor"), null, new MudClient("TINTIN++", abilities));
        assertEquals(
                List.of(colors, charset, lines, mouse),
                List.of(profile.colors(), profile.charset().name(), profile.isLineMode(), profile.tracksMouse()));
        assertEquals("TinTin++", profile.recognition().terminal().name());
        assertTrue(profile.newlineReturns());
        assertFalse(profile.has(TerminalTrait.CLIPBOARD) || profile.terminfo().has("smcup"));
    }
}
