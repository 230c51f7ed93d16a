package dev.wirecurses.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class TerminalsTest {
    @Test
    void vtermReportsCellsCursorAndReplies() {
        Prerequisites.libvterm();
        try (Vterm terminal = new Vterm(2, 6)) {
            terminal.feed("a\033[2;2H\033[1;3;4;5;7;9;31;48;2;1;2;3m日\033[6n");
            assertEquals("a\n 日", terminal.text());
            assertEquals(new Vterm.Cell("a", Vterm.DEFAULT, Vterm.DEFAULT, ""), terminal.cell(0, 0));
            assertEquals(new Vterm.Cell("日", 1, Vterm.RGB | 0x010203, "BIKRSU"), terminal.cell(1, 1));
            assertEquals(new Vterm.Position(1, 3), terminal.cursor());
            assertEquals("\033[2;4R", new String(terminal.takeReplies(), UTF_8));
        }
    }

    @Test
    void tmuxRunsACommandAtASizeAndTypesIntoIt() {
        try (Tmux tmux = Tmux.start(10, 40, "sh", "-c", "stty size; read x; echo \"got $x\"; exit 3")) {
            tmux.await("10 40");
            tmux.resize(12, 50);
            assertEquals("50", tmux.variable("pane_width"));
            tmux.type("é;");
            tmux.press("Enter");
            tmux.await("got é;");
            assertEquals(3, tmux.awaitExit());
        }
    }
}
