package dev.wirecurses.apps.inspect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.testkit.TestScreen;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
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
    void aWholeBugReportFitsOnePicture() {
        try (TestScreen test = TestScreen.start("xterm-kitty", 24, 80, Inspect::run)) {
            String answers = "\033[2;9R\033[3;3R\033]11;rgb:ff/ff/ff\007\033P>|kitty(0.26.5)\033\\"
                    + "\033[?69;2$y\033[?1036;2$y\033[?2026;2$y\033[?2027;2$y\033[?0u\033[?62;c";
            test.sendBytes(
                    (answers + "\033[57419;16u".repeat(7) + "\033[1089::99;5u").getBytes(StandardCharsets.UTF_8));
            test.assertShows("CTRL+C")
                    .assertShows("bytes=1b 5b 31 30 38 39 3a 3a 39 39 3b 35 75 ")
                    .assertShows("terminal=kitty ")
                    .assertShows("evidence=XTVERSION kitty(0.26.5) ")
                    .assertShows("background=#ffffff (light) ")
                    .assertShows("kitty-keyboard")
                    .assertShows("ambiguous-wide")
                    .assertShows("q quits");
        }
    }

    @Test
    void showsTheBytesOfAKeyThatMeansNothing() {
        try (TestScreen test = TestScreen.start(24, 80, Inspect::run)) {
            test.assertShows("terminal=unknown ").assertShows("background=unknown ");
            test.sendBytes("\033[99~".getBytes(StandardCharsets.UTF_8)).advance(Duration.ofSeconds(1));
            test.assertShows("bytes=1b 5b 39 39 7e ");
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
