package dev.wirecurses.apps.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.testkit.TestScreen;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class TourTest {
    private static TestScreen tour(String term) {
        return TestScreen.start(term, 24, 80, screen -> new Tour(screen).run());
    }

    @Test
    void pagesTurnByArrowNumberAndClick() {
        try (TestScreen test = tour("xterm-256color")) {
            test.assertShows("xterm-256color, 80x24, UTF-8, 256 colours");
            test.press(Key.Code.RIGHT).assertShows("True colour");
            test.type("3").assertShows("こんにちは").assertShows("␛[2J");
            test.click("Scrolling").advance(Duration.ofSeconds(1)).assertShows("19 is prime");
            test.press(Key.Code.PAGE_DOWN).assertShows("│   11   22   33");
            test.type("1").press(Key.Code.LEFT).assertShows("Drag me");
            assertTrue(test.type("q").hasEnded());
        }
    }

    @Test
    void theAnimationMoves() {
        try (TestScreen test = tour("vt100")) {
            String before = test.type("5").text();
            assertNotEquals(before, test.advance(Tour.FRAME.multipliedBy(3)).text());
        }
    }

    @Test
    void aPanelFollowsTheMouseAndGoesWithItsPage() {
        try (TestScreen test = tour("xterm-256color")) {
            test.type("6")
                    .send(
                            Mouse.of(Mouse.Action.PRESS, Mouse.Button.LEFT, 4, 8),
                            Mouse.of(Mouse.Action.DRAG, Mouse.Button.LEFT, 14, 3));
            assertEquals("╔", test.cell(13, 2).text());
            test.type("2").assertHides("Drag me");
        }
    }

    @Test
    void everyPageSurvivesEverySize() {
        try (TestScreen test = tour("syncterm")) {
            for (char page : "123456g".toCharArray()) {
                test.type(String.valueOf(page));
                for (int side : new int[] {1, 2, 7, 200}) {
                    assertFalse(test.resize(side, side)
                            .advance(Tour.FRAME)
                            .type("j")
                            .hasEnded());
                }
            }
        }
    }

    @Test
    void theGameHandsTheScreenBack() {
        try (TestScreen test = tour("xterm-256color")) {
            test.type("g").assertShows("score   0").type("q").assertShows("Curses for the network");
            assertEquals(Mouse.Tracking.DRAGS, test.mouseTracking());
        }
    }

    @Test
    void cp437GetsOnlyWhatItCanShow() {
        try (TestScreen test = tour("syncterm")) {
            test.assertShows("Left/Right page").assertShows("▄█").assertHides("▁");
            test.type("3").assertShows("(not in IBM437)").assertHides("こ");
            test.type("4").assertShows("Up/Down or wheel: scroll the pad");
            test.type("6").assertShows("░░░░").assertHides("窓");
        }
    }

    @Test
    void lineModeHasNoDecorationAndNothingMoves() {
        try (TestScreen test = tour("xterm-256color-lines")) {
            test.assertShows("[1 Welcome]").assertShows("wirecurses").assertHides("█");
            test.type("4").advance(Duration.ofSeconds(1)).assertHides("is prime");
            test.type("6").assertHides("窓");
        }
    }

    @Test
    void aNewBackgroundRecoloursWhatIsDrawnAndLosesNothing() {
        try (TestScreen test = tour("xterm-256color")) {
            String before = test.type("4").advance(Duration.ofSeconds(1)).text();
            assertEquals(Color.DEFAULT, test.cell(5, 50).style().fg());
            assertEquals(before, test.background(Color.rgb(0xffffff)).text());
            assertNotEquals(Color.DEFAULT, test.cell(5, 50).style().fg());
        }
    }
}
