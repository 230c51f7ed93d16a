package dev.wirecurses.curses;

import dev.wirecurses.testkit.TestScreen;
import org.junit.jupiter.api.Test;

class KeepSizeTest {
    @Test
    void aWindowThatSpansASmallScreenByChanceCanKeepItsSize() {
        try (TestScreen test = TestScreen.start(10, 40, screen -> {
            Window kept = screen.newWindow(0, 0, 10, 40).keepSize();
            Window following = screen.newWindow(0, 0, 10, 40);
            while (true) {
                screen.window()
                        .keepSize()
                        .put(
                                0,
                                0,
                                kept.rows() + " " + following.rows() + " "
                                        + screen.window().rows());
                screen.read();
            }
        })) {
            test.resize(6, 20).resize(24, 80).assertShows("10 24 24");
        }
    }
}
