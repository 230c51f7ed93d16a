package dev.wirecurses.internal.screen;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.wirecurses.curses.Screen;
import dev.wirecurses.curses.Window;
import dev.wirecurses.internal.terminfo.TerminalProfile;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import org.junit.jupiter.api.Test;

class CompositorTest {
    private final ScreenState state =
            new ScreenState(TerminalProfile.of("xterm", Map.of(), null, 0), 2, 12, Clock.SYSTEM);
    private final Screen screen = state.screen();

    @Test
    void windowsAreReadWithoutThePicturesLockAndShownTogether() {
        Window pad = screen.newPad(30_000, 12);
        pad.put(20_000, 0, "pad");
        pad.view(20_000, 0, 0, 0, 2, 12);
        state.compositor().publish(draw -> {
            for (int count = 0; count < 100; count++) {
                draw.accept(ApiBridge.API.windowState(pad));
                assertFalse(((ReentrantLock) state.picture().lock).isLocked());
                assertEquals("", topRow());
            }
        });
        assertEquals("pad", topRow());
    }

    @Test
    void manyPanelsKeepTheirOrder() {
        for (int count = 0; count < 60; count++) {
            int left = count / 10 * 2;
            Window window = screen.newWindow(0, left, 2, 12 - left);
            window.put(0, 0, count % 20 < 10 ? "\u65e5" : String.valueOf(count));
            screen.newPanel(window);
        }
        screen.refresh();
        assertEquals("\u65e519\u65e539\u65e559", topRow());
    }

    @Test
    void aRefreshIsCutToATerminalThatHasShrunkUnknownToTheApp() {
        state.picture().resize(1, 3);
        screen.window().put(0, 0, "ab\u65e5cd");
        screen.window().put(1, 0, "gone");
        screen.refresh();
        assertEquals("ab", topRow());
    }

    private String topRow() {
        return screen.capture().text(0).strip();
    }
}
