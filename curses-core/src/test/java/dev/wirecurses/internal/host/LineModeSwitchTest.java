package dev.wirecurses.internal.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.TerminalChange;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class LineModeSwitchTest extends AttachedScreenTest {
    private String switchTo(boolean lines) {
        link.takeSent();
        screen.lineMode(lines);
        assertEquals(lines, ((TerminalChange) screen.read()).terminal().isLineMode());
        link.drain();
        return link.takeSent();
    }

    @Test
    void theTerminalIsRestoredForLinesAndStartedAgainAfterThem() {
        show("app");
        link.drain();
        String lines = switchTo(true);
        assertTrue(lines.matches("(?s).*\033\\[\\?1049l.*app.*") && !lines.contains("1049h"), lines);
        assertTrue(switchTo(false).startsWith("\r\n\033[?1049h"));
        assertEquals("app", link.shown());
    }

    @Test
    void theChoiceOutlastsLateAnswersAResetAndTheConnection() {
        show("app");
        link.drain();
        screen.lineMode(true);
        link.answerProbes();
        screen.reset();
        assertTrue(screen.terminal().isLineMode());
        SteppedLink next = attach(TerminalType.of("xterm"), 5, 20);
        next.drain();
        assertTrue(screen.terminal().isLineMode());
        assertFalse(next.takeSent().contains("\033[?1049h"));
    }

    @Test
    void askingForWhatIsAlreadySoTellsNothing() {
        screen.lineMode(false);
        assertEquals(Optional.empty(), screen.read(Duration.ZERO));
    }
}
