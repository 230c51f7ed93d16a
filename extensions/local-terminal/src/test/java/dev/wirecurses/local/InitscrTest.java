package dev.wirecurses.local;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.testing.Tmux;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InitscrTest extends ShellTestBase {
    @Test
    void plainMainRunsOnItsTerminalAndExitsWithoutEndwin() {
        Tmux terminal = startKeys();
        assertEquals("1", terminal.variable("alternate_on"));
        terminal.press("a", "Up", "F5", "C-s", "C-v", "C-\\", "Enter");
        terminal.await("keys=a KEY_UP KEY_F(5) ^S ^V ^\\ ^J");
        terminal.press("r");
        assertEquals(0, shell.awaitRestored());
        assertFalse(terminal.capture().contains("WARNING"), terminal.capture());
    }

    @ParameterizedTest
    @ValueSource(strings = {"</dev/null", ">/dev/null", "| cat"})
    void withoutATerminalInitscrReturnsNull(String redirection) {
        Tmux terminal = shell.start(Programs.command("look"), redirection);
        assertTrue(terminal.await("not a terminal").contains("initscr=null getch=-1 available=false"));
        assertEquals(0, shell.awaitRestored());
    }

    @Test
    void ripofflineComesBeforeInitscrAsInC() {
        Tmux terminal = shell.start(Programs.command("ripped"));
        terminal.await("both rows", screen -> screen.startsWith("lines=23\n") && screen.endsWith("\nripped off\n"));
    }

    @Test
    void theTerminalIsOneThreadsUntilItsScreenIsDeleted() {
        Tmux terminal = shell.start(Programs.command("owners"));
        assertFalse(terminal.await("same=true other=null refused").contains("first"));
        terminal.press("a");
        assertEquals(0, shell.awaitRestored());
    }
}
