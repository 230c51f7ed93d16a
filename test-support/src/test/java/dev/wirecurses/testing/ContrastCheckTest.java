package dev.wirecurses.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class ContrastCheckTest {
    private static void check(TerminalPalette palette, String output) {
        new ContrastCheck("any", ContrastCheck.NO_ANSWER, List.of(palette))
                .assertReadable(output.getBytes(UTF_8), UTF_8, 2, 20);
    }

    private static void assertFault(TerminalPalette palette, String sgr, String expected) {
        String message = assertThrows(AssertionError.class, () -> check(palette, "\033[" + sgr + "mx"))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    @Test
    void findsWhatRealTerminalsDrawTooFaintly() {
        assertFault(TerminalPalette.XTERM, "1;36", "00ffff on ffffff, a contrast of 1.25");
        assertFault(TerminalPalette.XTERM, "7;36", "ffffff on 00cdcd, a contrast of 1.98");
        assertFault(TerminalPalette.ALACRITTY, "97;44", "eaeaea on 81a2be");
        assertFault(TerminalPalette.ALACRITTY, "2", "828483 on 1d1f21");
        assertFault(TerminalPalette.KITTY, "38;5;244;44", "808080 on 0d73cc");
        assertFault(TerminalPalette.PUTTY, "1;7", "555555 on bbbbbb");
        assertFault(TerminalPalette.PUTTY, "5", "bbbbbb on 555555");
        assertFault(TerminalPalette.VGA, "2", "555555 on 000000");
    }

    @Test
    void passesDecorationAndWhatIsNoLongerDim() {
        check(TerminalPalette.VGA, "\033[2m─█·\033[22mx\033[9mx\033[38;2;2;255;2mx");
    }
}
