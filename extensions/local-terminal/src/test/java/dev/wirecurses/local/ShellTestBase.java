package dev.wirecurses.local;

import dev.wirecurses.testing.Shell;
import dev.wirecurses.testing.Tmux;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a shell on a real pseudo-terminal. */
abstract class ShellTestBase {
    Shell shell;

    @BeforeEach
    void openShell(@TempDir Path folder) {
        shell = new Shell(folder);
    }

    @AfterEach
    void closeShell() {
        shell.close();
    }

    /** Starts the program that shows keys, and returns once it has drawn. */
    Tmux startKeys() {
        Tmux terminal = shell.start(Programs.command("keys"));
        terminal.await("keys=");
        return terminal;
    }
}
