package dev.wirecurses.local;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.testing.Await;
import dev.wirecurses.testing.Tmux;
import org.junit.jupiter.api.Test;

class JobControlIT extends ShellTestBase {
    @Test
    void ctrlZRestoresAndFgRepaintsAtTheNewSize() {
        Tmux terminal = startKeys();
        terminal.press("a", "C-z");
        awaitStopped();
        terminal.resize(20, 60);
        shell.enter("fg").await("keys=a KEY_RESIZE");
        terminal.await("size=60x20.");
        assertRunsToItsEnd("KEY_RESIZE");
    }

    @Test
    void sigtstpDoesTheSameEveryTime() {
        Tmux terminal = startKeys();
        for (int round = 0; round < 2; round++) {
            shell.signal("TSTP");
            awaitStopped();
            shell.enter("fg").await("keys=");
        }
        terminal.press("a");
        assertRunsToItsEnd("keys=a");
    }

    @Test
    void afterSigstopWhichGivesNoWarningFgStillRepaints() {
        Tmux terminal = startAndSigstop();
        terminal.type("stty sane; clear; echo cleared; fg\n");
        terminal.await("a repaint", screen -> screen.strip().equals("size=80x24.\nkeys=s"));
        terminal.press("a");
        assertRunsToItsEnd("keys=s a");
    }

    @Test
    void inTheBackgroundTheTerminalIsLeftToTheShell() {
        startKeys().press("a", "C-z");
        awaitStopped();
        shell.enter("bg").await("[1] dash job");
        shell.awaitRestored();
        shell.enter("fg");
        assertRunsToItsEnd("keys=a");
    }

    @Test
    void aJobStartedInTheBackgroundDrawsOnceItIsInTheForeground() {
        shell.start(Programs.command("ripped"), "&");
        shell.terminal.await("opened");
        shell.assertRestored();
        shell.enter("fg").await("lines=23");
        shell.terminal.press("a");
        assertEquals(0, shell.awaitRestored());
    }

    @Test
    void aStoppedJobCanBeKilled() {
        startKeys().press("C-z");
        awaitStopped();
        killStoppedJob();
        shell.assertRestored();
    }

    @Test
    void aJobStoppedWithoutWarningCanBeKilled() {
        startAndSigstop();
        killStoppedJob();
        shell.assertRestored();
    }

    @Test
    void aJobKilledInTheBackgroundLeavesTheSettingsThatTheShellHasMadeSince() {
        Tmux terminal = startAndSigstop();
        terminal.type("stty sane tostop; echo set$?\n");
        terminal.await("set0");
        String shells = shell.settings();
        killStoppedJob();
        assertEquals(shells, shell.settings());
        assertEquals("0", terminal.variable("alternate_on"));
    }

    @Test
    void afterSigstopAndBgTheTerminalIsLeftToTheShellUntilFg() {
        String before = shell.settings();
        Tmux terminal = startAndSigstop();
        terminal.type("bg\n");
        Await.until("the settings to be restored", () -> shell.settings().equals(before));
        shell.assertRestored();
        shell.enter("fg");
        assertRunsToItsEnd("keys=s");
    }

    @Test
    void theObjectApiSuspendsWhenItChooses() {
        Tmux terminal = shell.start(Programs.command("events"));
        terminal.await("event=");
        terminal.press("C-z");
        awaitStopped();
        shell.enter("fg").await("event=");
        terminal.press("q");
        assertEquals(0, shell.awaitRestored());
    }

    @Test
    void withNoShellToGoBackToCtrlZCarriesOn() {
        try (Tmux terminal = Tmux.start(24, 80, Programs.command("keys").toArray(String[]::new))) {
            terminal.await("keys=");
            terminal.press("C-z", "a");
            terminal.await("keys=a");
        }
    }

    private Tmux startAndSigstop() {
        Tmux terminal = startKeys();
        // The key comes after the answers to the probes, which the shell would otherwise read.
        terminal.press("s");
        terminal.await("keys=s");
        shell.signal("STOP");
        terminal.await("Stopped");
        return terminal;
    }

    /** Sends what {@code kill %%} does in bash. */
    private void killStoppedJob() {
        ProcessHandle program = ProcessHandle.of(shell.pid()).orElseThrow();
        shell.signal("TERM");
        shell.signal("CONT");
        Await.until("the program to end", () -> program.info().command().isEmpty());
    }

    private void awaitStopped() {
        shell.awaitRestored();
        assertTrue(shell.terminal.capture().contains("Stopped"), shell.terminal.capture());
    }

    private void assertRunsToItsEnd(String shown) {
        shell.terminal.await(shown);
        shell.terminal.press("Up");
        shell.terminal.await(shown + " KEY_UP");
        assertEquals("1", shell.terminal.variable("mouse_any_flag"));
        shell.terminal.press("x");
        assertEquals(7, shell.awaitRestored());
    }
}
