package dev.wirecurses.local;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.testing.Await;
import dev.wirecurses.testing.Tmux;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RestoringIT extends ShellTestBase {
    @Test
    void afterAReturn() {
        String before = shell.settings();
        Tmux terminal = startKeys();
        assertNotEquals(before, shell.settings());
        terminal.press("r");
        assertEquals(0, shell.awaitRestored());
    }

    @Test
    void afterAReturnThatLeavesAnotherThreadAlive() {
        String before = shell.settings();
        Tmux terminal = shell.start(Programs.command("pooled"));
        terminal.await("keys=");
        terminal.press("r");
        Await.until("the settings to be restored", () -> shell.settings().equals(before));
        shell.assertRestored();
        terminal.press("C-c");
        assertEquals(130, shell.awaitRestored());
    }

    @Test
    void afterEndwinWhatIsPrintedIsPlainLines() {
        Tmux terminal = startKeys();
        terminal.press("e");
        assertEquals(0, shell.awaitRestored());
        terminal.await("\nfirst\nsecond\n");
    }

    @Test
    void afterAnUncaughtExceptionItsTraceCanBeRead() {
        Tmux terminal = startKeys();
        terminal.press("t");
        assertEquals(1, shell.awaitRestored());
        terminal.await("thrown on purpose\n        at dev.wirecurses.local.Programs.keys");
    }

    @Test
    void afterSystemExit() {
        startKeys().press("x");
        assertEquals(7, shell.awaitRestored());
    }

    @ParameterizedTest
    @CsvSource({"TERM,143", "INT,130", "HUP,129"})
    void afterASignal(String signal, int status) {
        Tmux terminal = startKeys();
        shell.signal(signal);
        assertEquals(status, shell.awaitRestored());
        assertFalse(terminal.capture().contains("Exception"), terminal.capture());
    }

    @Test
    void whereThereIsNoSttyTheNativeProviderRestoresAllButTheLineNumber() {
        String before = shell.settings();
        Tmux terminal = shell.start(Programs.command("keys", "PATH=/nonexistent"));
        terminal.await("size=80x24.");
        terminal.press("Up");
        terminal.await("keys=KEY_UP");
        terminal.press("e");
        terminal.await("second");
        assertEquals(before, shell.settings().replaceFirst("line = \\d+", "line = 0"));
    }

    @Test
    void theAnswersToProbesNeverReachTheShell() {
        Tmux terminal = shell.start(Programs.command("brief"));
        terminal.await("over");
        assertEquals(0, shell.awaitRestored());
        assertTrue(terminal.capture().contains("dash job\nover\nready> echo"), terminal.capture());
    }

    @Test
    void afterEndwinTheKeyboardIsTheProgramsOwnUntilItGoesBack() {
        Tmux terminal = shell.start(Programs.command("prompts"));
        terminal.await("inside");
        terminal.press("a");
        terminal.await("name?");
        shell.assertRestored();
        shell.enter("Ada").await("key?");
        Await.until("the key to be read", () -> shell.settings().contains("-icanon"));
        terminal.press("k");
        terminal.await("again?");
        Await.until("the next key to be read", () -> shell.settings().contains("-icanon"));
        terminal.press("l");
        assertTrue(terminal.await("name=Ada key=kl").startsWith("inside"));
        terminal.press("b");
        terminal.await("then=b");
        terminal.press("b");
        assertEquals(0, shell.awaitRestored());
    }

    @Test
    void aProgramWhoseTerminalClosesEndsEvenIfItIgnoresSighup() {
        shell.enter("trap '' HUP");
        startKeys();
        ProcessHandle program = ProcessHandle.of(shell.pid()).orElseThrow();
        try {
            shell.hangUp();
            Await.until("the program to end", () -> program.info().command().isEmpty());
        } finally {
            program.destroyForcibly();
        }
    }
}
