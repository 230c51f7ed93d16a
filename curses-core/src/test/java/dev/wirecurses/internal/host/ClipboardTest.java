package dev.wirecurses.internal.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Terminal;
import dev.wirecurses.testkit.TestScreen;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ClipboardTest extends AttachedScreenTest {
    private void answerAsKitty() {
        show("app");
        link.drain();
        link.receive("\033P>|kitty(0.26.5)\033\\\033[?62;c");
        link.drain();
        link.takeSent();
    }

    @Test
    void nothingGoesToATerminalThatIsNotKnownToHaveOne() {
        show("app");
        assertFalse(screen.copyToClipboard("text"));
        link.drain();
        assertFalse(link.takeSent().contains("]52"));
    }

    @Test
    void controlsAndAQuestionMarkGoAsBase64() {
        answerAsKitty();
        assertTrue(screen.copyToClipboard("?"));
        link.drain();
        screen.copyToClipboard("\007\033[2J\u009bé");
        link.drain();
        assertEquals("\033]52;c;Pw==\007\033]52;c;BxtbMkrCm8Op\007", link.takeSent());
    }

    @Test
    void aSlowClientGetsOnlyTheLatest() {
        answerAsKitty();
        for (int count = 0; count <= 1000; count++) {
            screen.copyToClipboard(Integer.toString(count));
            link.runLoop();
        }
        link.drain();
        assertEquals("\033]52;c;MA==\007\033]52;c;MTAwMA==\007", link.takeSent());
    }

    @Test
    void theLimitIsInBytes() {
        answerAsKitty();
        String most = "é".repeat(Terminal.MAX_CLIPBOARD_BYTES / 2);
        assertTrue(screen.copyToClipboard(most));
        assertThrows(IllegalArgumentException.class, () -> screen.copyToClipboard(most + "x"));
    }

    @Test
    void whatATerminalSendsOfItsClipboardNeverReachesTheApp() {
        link.receive("\033]52;c;c2VjcmV0\007");
        assertEquals(Optional.empty(), screen.read(Duration.ZERO));
        assertEquals(0, screen.lastKeyBytes().length);
    }

    @Test
    void theTestKitShowsWhatWasCopied() {
        try (TestScreen test = TestScreen.start("xterm-kitty", 2, 10, app -> app.copyToClipboard("日本\n"))) {
            assertEquals("日本\n", test.clipboard());
        }
    }
}
