package dev.wirecurses.internal.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.CursorShape;
import dev.wirecurses.testkit.TestScreen;
import org.junit.jupiter.api.Test;

class HiddenCursorTest extends AttachedScreenTest {
    @Test
    void movingItSendsNothingUntilTheAppAsksForItToRest() {
        screen.cursor(CursorShape.HIDDEN);
        show("menu");
        link.drain();
        link.takeSent();
        screen.window().move(1, 7);
        screen.refresh();
        link.drain();
        assertEquals("", link.takeSent());

        screen.restHiddenCursor(true);
        screen.refresh();
        link.drain();
        assertFalse(link.takeSent().contains("?25h"), "it stays hidden");
        link.terminal.feed(new byte[] {'*'});
        assertTrue(link.shown().matches("menu\\s*\n {7}\\*"), link.shown());
    }

    @Test
    void theTestKitSeesWhereItRestsUntilAReset() {
        try (TestScreen test = TestScreen.start(3, 10, app -> {
            app.restHiddenCursor(true);
            while (true) {
                app.cursor(CursorShape.HIDDEN);
                app.window().move(2, 4);
                app.readKey();
                app.reset();
            }
        })) {
            assertEquals(CursorShape.HIDDEN, test.cursorShape());
            assertEquals(2, test.cursorY());
            assertEquals(4, test.cursorX());
            assertEquals(-1, test.type("x").cursorY());
        }
    }
}
