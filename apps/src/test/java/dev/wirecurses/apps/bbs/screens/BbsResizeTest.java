package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.Dragging;
import dev.wirecurses.apps.bbs.store.Draft;
import dev.wirecurses.apps.bbs.store.Store;
import dev.wirecurses.testkit.TestScreen;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BbsResizeTest {
    @Test
    void everyScreenIsAsItWasAfterADrag(@TempDir Path folder) throws IOException {
        try (Stage stage = new Stage(Store.sqlite(folder.resolve("bbs.db")))) {
            stage.post("ada", Draft.topic(1, "Hello", "hello, and a line long enough to wrap ".repeat(9)));
            TestScreen sue = stage.call("sue");
            for (int step = 0; step < ScreensTest.TOUR.length(); step++) {
                ScreensTest.press(sue, ScreensTest.TOUR.charAt(step));
                stage.settle(sue);
                Dragging.losesNothing(sue, step, 1, BbsResizeTest::steady);
            }
        }
    }

    /** Without ages, idle times and what the caller is said to be doing, which move with the real clock. */
    private static String steady(String text) {
        return text.replaceAll(" *(just now|\\d+ ?(s|m|min)\\b( ago)?) *|(?<=sue)  [^│\n]*", " ");
    }
}
