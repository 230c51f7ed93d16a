package dev.wirecurses.local;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.testing.Prerequisites;
import dev.wirecurses.testing.Tmux;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputIT extends ShellTestBase {
    @Test
    void resizesAndClicksAreKeyCodes() {
        Tmux terminal = startKeys();
        terminal.await("size=80x24.");
        terminal.resize(30, 100);
        assertTrue(terminal.await("KEY_RESIZE").contains("size=100x30."));
        assertEquals("1", terminal.variable("mouse_any_flag"));
        terminal.type("\033[<0;11;6M\033[<0;11;6m");
        terminal.await("mouse@5,10");
    }

    @Test
    void aStreamOfResizesIsThinnedToTheLatest(@TempDir Path bin) throws IOException {
        Path stty = Files.writeString(bin.resolve("stty"), """
                #!/bin/sh
                echo >>"$0.calls"
                while [ -e "$0.held" ]; do sleep 0.1; done
                exec '%s' "$@"
                """.formatted(Prerequisites.command("stty")));
        assertTrue(stty.toFile().setExecutable(true));
        Tmux terminal = shell.start(Programs.command("keys", "PATH=" + bin + ":" + System.getenv("PATH")));
        terminal.await("size=80x24.");
        Path calls = Files.writeString(bin.resolve("stty.calls"), "");
        Path held = Files.createFile(bin.resolve("stty.held"));
        for (int signal = 0; signal < 40; signal++) {
            shell.signal("WINCH");
        }
        terminal.resize(30, 100);
        Files.delete(held);
        terminal.await("size=100x30.");
        // A key takes its turn behind every question that is waiting.
        terminal.press("a");
        terminal.await("KEY_RESIZE a");
        int asked = Files.readAllLines(calls).size();
        assertTrue(asked > 0 && asked < 10, asked + " runs of stty");
    }

    @Test
    void theObjectApiGetsEveryKindOfEvent() {
        Tmux terminal = shell.start(Programs.command("events"));
        terminal.await("size=80x24");
        terminal.paste("one\n日本");
        terminal.await("event=paste [one, 日本]");
        terminal.type("\033[<0;11;6M");
        terminal.await("y=5, x=10");
        terminal.resize(20, 60);
        terminal.await("size=60x20");
        terminal.press("C-c");
        terminal.await("event=Ctrl+C");
        terminal.press("q");
        terminal.await("closed, and the C names have null");
        assertEquals(0, shell.awaitRestored());
    }

    @Test
    void aProbeFindsTheCharsetThatTheEnvironmentDoesNotName() {
        shell.start(Programs.command("events", "LANG=", "TERM=vt220")).await("charset=UTF-8 日本");
    }

    @Test
    void whereTheDriverKnowsNoSizeTheEnvironmentGivesIt() {
        shell.enter("stty rows 0 cols 0");
        shell.start(Programs.command("keys", "LINES=10", "COLUMNS=40")).await("size=40x10.");
    }

    @Test
    void ctrlCIsAnInterruptExceptionExceptInRawMode() {
        Tmux terminal = startKeys();
        terminal.press("c", "C-c");
        terminal.await("keys=c interrupt");
        terminal.press("w", "C-c", "C-z");
        terminal.await("keys=c interrupt w ^C ^Z");
    }

    @Test
    void ctrlCThatIsNotCaughtEndsTheProgramQuietly() {
        Tmux terminal = startKeys();
        terminal.press("C-c");
        assertEquals(130, shell.awaitRestored());
        assertFalse(terminal.capture().contains("Exception"), terminal.capture());
    }

    @Test
    void noKeyIsDroppedWhenTheQueueIsFull() {
        Tmux terminal = shell.start(Programs.command("flood"));
        terminal.await("counting");
        for (int burst = 0; burst < 10; burst++) {
            terminal.press("a".repeat(5000));
        }
        terminal.press(".");
        terminal.await("count=50000");
    }
}
