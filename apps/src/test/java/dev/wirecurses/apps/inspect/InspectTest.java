package dev.wirecurses.apps.inspect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.testkit.TestScreen;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class InspectTest {
    @Test
    void showsTheTerminalAndFollowsAResize() {
        try (TestScreen test = TestScreen.start("XTERM-256color", 7, 24, Inspect::run)) {
            test.assertRows(
                    "┌──────────────────────┐",
                    "│ term=xterm-256color  │",
                    "│ size=24x7            │",
                    "│ colors=256           │",
                    "│ charset=UTF-8        │",
                    "│ keys=                │",
                    "└──────────────────────┘");
            test.resize(1, 1).resize(30, 100).assertShows("size=100x30");
            assertEquals("┘", test.cell(29, 99).text());
        }
    }

    @Test
    void namesTheLastEightInputsAndQuitsOnQ() {
        try (TestScreen test = TestScreen.start(24, 80, Inspect::run)) {
            test.sendBytes("zé\r\033[5~\033[15~\003\033x\033[200~a😀\033[201~\033[<0;4;3M\033[<0;4;3m"
                    .getBytes(StandardCharsets.UTF_8));
            test.assertShows("keys=é ENTER PAGE_UP F5 CTRL+C ALT+x PASTE(2) MOUSE(2,3) ");
            assertTrue(test.type("q").hasEnded());
        }
    }
}
