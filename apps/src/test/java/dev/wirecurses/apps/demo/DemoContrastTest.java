package dev.wirecurses.apps.demo;

import static dev.wirecurses.apps.ScreenContrast.assertReadable;

import dev.wirecurses.apps.ScreenContrast;
import dev.wirecurses.curses.Key;
import dev.wirecurses.testing.ContrastCheck;
import dev.wirecurses.testkit.TestScreen;
import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DemoContrastTest {
    private static TestScreen tour(ContrastCheck check) {
        return ScreenContrast.answer(
                check,
                TestScreen.start(
                        check.term(), ScreenContrast.ROWS, ScreenContrast.COLUMNS, screen -> new Tour(screen).run()));
    }

    @ParameterizedTest
    @MethodSource(ScreenContrast.CHECKS)
    void everyPageAndTheGame(ContrastCheck check) {
        try (TestScreen test = tour(check)) {
            for (String page : "2 3 4 5 6".split(" ", -1)) {
                assertReadable(check, test.type(page).advance(Duration.ofMillis(200)));
            }
            assertReadable(check, test.type("g").assertShows("score"));
        }
    }

    /** The gallery has every widget, and so every role. */
    @ParameterizedTest
    @MethodSource(ScreenContrast.CHECKS)
    void everyWidgetInEveryTheme(ContrastCheck check) {
        try (TestScreen test = tour(check)) {
            for (String theme : "Default Classic Monochrome".split(" ", -1)) {
                test.type("w5").click(theme);
                assertReadable(check, test.click("Menu ").click("Confirm").type("c"));
                assertReadable(check, test.type("y").assertShows("returned true"));
                assertReadable(check, test.send(Key.alt('1')).type("/-000").assertShows("DOWN"));
                assertReadable(check, test.press(Key.Code.ESC).assertShows("SLOW"));
                assertReadable(check, test.send(Key.alt('2')).assertShows("Disk"));
                assertReadable(check, test.send(Key.alt('3')).click("Save").assertShows("Enter a name"));
                assertReadable(check, test.send(Key.alt('4')).type("/pager").assertShows("This is a pager"));
                assertReadable(check, test.send(Key.alt('6')).type(" ").assertShows("Debug"));
                assertReadable(check, test.type("\n").click("Apply").assertShows("Applied"));
                assertReadable(check, test.send(Key.alt('7')).assertShows("Errors"));
                assertReadable(
                        check,
                        test.send(Key.alt('8')).click("broken").type("\n").awaitText("failed"));
                assertReadable(
                        check, test.click("slow").type("\n\tstart web-01\n").assertShows("Starting"));
                test.send(Key.ctrl('c')).assertShows("w widgets");
            }
        }
    }
}
