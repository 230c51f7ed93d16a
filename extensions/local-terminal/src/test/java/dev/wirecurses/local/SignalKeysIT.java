package dev.wirecurses.local;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.wirecurses.testing.Tmux;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ctrl+C and Ctrl+Z in a program that is not reading. */
class SignalKeysIT extends ShellTestBase {
    @ParameterizedTest
    @ValueSource(strings = {"refresh", "doupdate", "napms"})
    void ctrlZStopsItAndCtrlCEndsItEvenBehindOtherKeys(String call) {
        Tmux terminal = shell.start(Programs.command(call));
        terminal.await("busy");
        terminal.press("a", "C-z");
        terminal.await("Stopped");
        shell.awaitRestored();
        shell.enter("fg").await("busy");
        terminal.press("b".repeat(1000));
        terminal.press("C-c");
        assertEquals(130, shell.awaitRestored());
        assertFalse(terminal.capture().contains("Exception"), terminal.capture());
    }

    @Test
    void inRawModeTheyWaitToBeRead() {
        Tmux terminal = shell.start(Programs.command("unread"));
        terminal.await("raw");
        terminal.type("a\003\032");
        terminal.await("a^C^Z");
    }
}
