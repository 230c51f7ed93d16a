package dev.wirecurses.internal.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.CursorShape;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.curses.Style;
import dev.wirecurses.testkit.TestScreen;
import java.time.Duration;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Line mode for apps that only draw. */
class LinePrinterTest {
    private TestScreen test;

    @AfterEach
    void close() {
        test.close();
    }

    /** Draws afresh after each event, and is told how many there have been. */
    private void start(ObjIntConsumer<Screen> drawing) {
        test = TestScreen.start("dumb", 8, 40, screen -> {
            screen.cursor(CursorShape.HIDDEN);
            for (int events = 0; ; events++) {
                screen.window().erase();
                screen.window().move(0, 0);
                drawing.accept(screen, events);
                screen.read();
            }
        });
    }

    private static void rows(Screen screen, int top, int left, String... rows) {
        for (int y = 0; y < rows.length; y++) {
            screen.window().putClipped(top + y, left, rows[y], Style.DEFAULT);
        }
    }

    private void hears(String expected) {
        assertEquals(expected, test.takeTranscript());
    }

    @Test
    void panesAreReadInTurnAndADialogAsItsOwnText() {
        start((screen, events) -> {
            rows(
                    screen,
                    0,
                    0,
                    "┌─ Left ─────┐ +- Right -+",
                    "│ one    two │ | red     |",
                    "│ three four │ | green   |",
                    "│ five  six  │ | blue    |",
                    "└────────────┘ +---------+",
                    "▀▄▀▄ ░░░ ======");
            if (events == 1) {
                rows(screen, 1, 6, "┌─ Sure ─────┐", "│ Delete it? │", "└────────────┘");
            }
        });
        hears("Left\none two\nthree four\nfive six\n- Right -\nred\ngreen\nblue\n");
        test.type("x");
        hears("Sure\nDelete it?\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"reverse", "colour", "pointer", "cursor"})
    void aMovedChoiceIsOneLine(String way) {
        List<String> items = List.of("tea", "milk", "juice");
        start((screen, events) -> {
            rows(screen, 1, 2, items.toArray(String[]::new));
            String item = items.get(events);
            switch (way) {
                case "reverse" -> screen.window().putClipped(1 + events, 2, item, Style.DEFAULT.reverse());
                case "colour" -> screen.window().putClipped(1 + events, 2, item, Style.DEFAULT.fg(Color.RED));
                case "pointer" -> rows(screen, 1 + events, 0, ">");
                default -> screen.window().move(1 + events, 2);
            }
            screen.redraw();
        });
        test.takeTranscript();
        test.press(Key.Code.DOWN, Key.Code.DOWN);
        hears("> milk\n> juice\n");
    }

    @Test
    void typingIsEchoedAndCtrlLReadsAgain() {
        test = TestScreen.start("dumb", 8, 40, screen -> {
            screen.window().put("Hello\nName: ");
            screen.window().readLine(20, true);
            screen.window().put(3, 0, "Password: ");
            screen.window().readLine(20, false);
            screen.window().put(4, 0, "Done\n");
            screen.read();
            screen.read();
        });
        test.type("adx").press(Key.Code.BACKSPACE).type("a\nsecret\n");
        hears("Hello\nName: adx\b \ba\nPassword: \nDone\n");
        test.send(Key.ctrl('l'));
        hears("Hello\nName: ada\nPassword:\nDone\n");
    }

    @Test
    void anAnimationIsHeardEverMoreSeldomAndItsEndIsNotLost() {
        start((screen, events) -> {
            if (events < 400) {
                screen.after(Duration.ofMillis(100), "tick");
            }
            rows(screen, 1, 0, "Frame " + events);
        });
        List<String> lines =
                test.advance(Duration.ofSeconds(70)).takeTranscript().lines().toList();
        assertEquals(7, lines.size(), lines.toString());
        assertEquals("Frame 400", lines.get(6));
    }

    @Test
    void aScrollingLogIsNotHeldBack() {
        start((screen, events) -> {
            screen.after(Duration.ofMillis(100), "tick");
            rows(screen, 0, 0, "Log", "line " + events, "line " + (events + 1), "q quits");
        });
        test.takeTranscript();
        test.advance(Duration.ofMillis(300));
        hears("line 2\nline 3\nline 4\n");
    }

    @Test
    void anAppsOwnWordsStandForOneRefresh() {
        start((screen, events) -> {
            rows(screen, 0, 0, "drawn " + events);
            if (events == 0) {
                screen.narrator().say("said").prompt("Go: ", "");
            }
        });
        hears("said\nGo: ");
        test.type("x");
        hears("\ndrawn 1\n");
    }

    @Test
    void wordsThatPileUpAreBounded() {
        start((screen, events) -> {
            for (int line = 0; line < 1000; line++) {
                screen.narrator().say("x".repeat(1000) + line);
            }
        });
        String transcript = test.takeTranscript();
        assertTrue(transcript.startsWith("(872 lines skipped)\n") && transcript.endsWith("x999\n"));
    }
}
