package dev.wirecurses.apps.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Shutdown;
import dev.wirecurses.testkit.TestScreen;
import dev.wirecurses.widgets.Ui;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class GalleryTest {
    private static TestScreen gallery() {
        return TestScreen.start(24, 80, screen -> new Tour(screen).run()).type("w");
    }

    @Test
    void everyTabWorksAndEscapeReturnsToTheTour() {
        try (TestScreen test = gallery()) {
            test.assertShows("1 of 5000").type("/-0042\n").assertShows("1 of 1 ");
            test.type("2").advance(Duration.ofSeconds(2)).assertShows("batch 102");
            test.type("3web\n\n").click("Save").assertShows("Use at least 8 characters");
            test.type("long enough").click("Save").assertShows("web passed").type("\n");
            test.send(Key.alt('4')).type("/3600\n").assertShows("60 squared is 3600");
            test.type("5pAl\n").assertShows("returned Al").click("Classic");
            assertEquals(Color.indexed(19), test.cell(10, 10).style().bg());
            test.press(Key.Code.ESC).assertShows("w widgets");
        }
    }

    @Test
    void theConsoleWidgetsWork() {
        try (TestScreen test = gallery()) {
            test.type("6 d\n\nca\t").click("UDP").click("Asia").click("Apply");
            test.assertShows("Applied Debug to cache-01 by UDP in [Asia]");
            String before = test.send(Key.alt('7')).assertShows("Mon").text();
            assertNotEquals(before, test.advance(Duration.ofSeconds(1)).text());
            test.type("8\n").awaitText("web-02").type("\tsta\tdb\t\n").assertShows("Starting db-01");
            test.advance(Duration.ofSeconds(3)).assertHides("Starting db-01").assertShows("db-01 is up");
        }
    }

    @Test
    void lineModeReadsTheConsoleWidgetsAndThenKeepsQuiet() {
        try (TestScreen test = TestScreen.start("dumb", 24, 80, Gallery::run)) {
            assertAnswers(test, "choices", "Level: Info. Choose one:");
            assertAnswers(test, "debug", "Level: Debug");
            assertAnswers(test, ".charts", "Mon 120");
            assertAnswers(test, "tree", "> 1. europe, collapsed");
            assertAnswers(test, "tab", "Command: ");
            assertAnswers(test, "start db-01", "Starting db-01");
            assertTrue(test.advance(Duration.ofSeconds(5)).takeTranscript().contains("db-01 is up"));
            assertEquals("", test.advance(Duration.ofSeconds(10)).takeTranscript());
        }
    }

    private static TestScreen work(String term, Duration eachFile) {
        return TestScreen.start(term, 24, 80, screen -> {
            Ui ui = new Ui(screen);
            ui.run(new GalleryWork(ui, eachFile).page());
        });
    }

    @Test
    void theWorkTabShowsAFailureAndAResult() {
        try (TestScreen test = gallery()) {
            test.click("Work").type("f").awaitText("Failed: no disk to copy to");
        }
        try (TestScreen test = work("xterm", Duration.ZERO)) {
            test.type("b").awaitText("40 files copied").assertShows("Done");
        }
    }

    @Test
    void workIsCancelledOnAVt100AtAnySize() {
        try (TestScreen test = work("vt100", Duration.ofHours(1))) {
            test.type("d").awaitText("0 of 40").resize(1, 1).resize(3, 16).assertShows("Cancel");
            test.press(Key.Code.ESC).resize(24, 80).assertShows("Cancelled");
            test.type("b").awaitText("0 of 40").resize(2, 5).resize(24, 80);
            test.press(Key.Code.TAB, Key.Code.ENTER).assertShows("Cancelled");
        }
    }

    @Test
    void workIsCancelledInLineMode() {
        try (TestScreen test = work("dumb", Duration.ofHours(1))) {
            for (String item : List.of("dialog", "background")) {
                assertAnswers(test, item, "[Cancel]");
                assertAnswers(test, "cancel", "Cancelled");
            }
        }
    }

    private static void assertAnswers(TestScreen test, String line, String expected) {
        String answer = test.sendBytes((line + "\r\n").getBytes(UTF_8)).takeTranscript();
        assertTrue(answer.contains(expected), answer);
    }

    @Test
    void aShutdownEndsTheTourToo() {
        try (TestScreen test = gallery()) {
            assertTrue(test.send(new Shutdown(Duration.ZERO)).hasEnded());
        }
    }
}
