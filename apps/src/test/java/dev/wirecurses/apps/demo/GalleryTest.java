package dev.wirecurses.apps.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Shutdown;
import dev.wirecurses.testkit.TestScreen;
import java.time.Duration;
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
            assertEquals(Color.BLUE, test.cell(10, 10).style().bg());
            test.press(Key.Code.ESC).assertShows("w widgets");
        }
    }

    @Test
    void aShutdownEndsTheTourToo() {
        try (TestScreen test = gallery()) {
            assertTrue(test.send(new Shutdown(Duration.ZERO)).hasEnded());
        }
    }
}
