package dev.wirecurses.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.wirecurses.curses.Message;
import dev.wirecurses.curses.Mouse;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class TestScreenTest {
    @Test
    void aWrongScreenIsShownBesideTheRightOne() {
        try (TestScreen test = TestScreen.start(2, 5, screen -> {
            screen.window().put("hello");
            screen.read();
        })) {
            assertEquals(
                    "expected\n|help\nand the screen is\n|hello\n|",
                    assertThrows(AssertionError.class, () -> test.assertRows("help"))
                            .getMessage());
            assertThrows(AssertionError.class, () -> test.assertShows("x"));
            assertThrows(AssertionError.class, () -> test.assertHides("ell"));
        }
    }

    @Test
    void anAppsExceptionFailsTheTest() {
        IOException failure = new IOException("disk");
        TestScreen test = TestScreen.start(1, 1, screen -> {
            screen.readKey();
            throw failure;
        });
        assertSame(
                failure,
                assertThrows(AssertionError.class, () -> test.type("x")).getCause());
    }

    @Test
    void awaitsWhatAnotherThreadPosts() {
        try (TestScreen test = TestScreen.start(1, 9, screen -> {
            new Thread(() -> screen.post("done")).start();
            screen.window().put(((Message) screen.read()).value().toString());
            screen.read();
        })) {
            assertFalse(test.awaitText("done").hasEnded());
        }
    }

    @Test
    void clicksOnTextByItsColumn() {
        try (TestScreen test = TestScreen.start(2, 9, screen -> {
            screen.window().put(1, 0, "日本 OK");
            Mouse mouse = (Mouse) screen.read();
            screen.window().put(0, 0, mouse.y() + "," + mouse.x());
            screen.refresh();
        })) {
            test.click("OK").assertRows("1,5", "日本 OK");
        }
    }
}
