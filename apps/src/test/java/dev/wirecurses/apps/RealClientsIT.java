package dev.wirecurses.apps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.server.Protocol;
import dev.wirecurses.testing.Tmux;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A newcomer's first minutes: the packaged server with no configuration, and OpenSSH and telnet in a terminal. */
class RealClientsIT {
    @TempDir
    static Path folder;

    private static PackagedServer server;

    @BeforeAll
    static void start() throws IOException {
        server = PackagedServer.start(folder);
    }

    @AfterEach
    void hangUp() {
        server.hangUp();
    }

    @AfterAll
    static void stop() {
        if (server != null) {
            server.close();
        }
    }

    /** Connects, and picks an app from the menu by the number beside it. */
    private static Tmux open(Protocol protocol, String app, String term, int rows, int columns) {
        // The pane outlives the client, because tmux hides the cursor of a pane whose command has ended.
        List<String> client = new ArrayList<>(List.of("sh", "-c", "\"$@\"; echo \"status $?\"; exec cat", "sh"));
        client.addAll(protocol == Protocol.SSH ? server.sshCommand("localhost") : server.telnetCommand());
        Tmux caller = server.call(rows, columns, term, client);
        Pattern item = Pattern.compile("(\\d)\\W+" + app);
        String menu = caller.await(
                app + " in the menu", screen -> item.matcher(screen).find());
        caller.press(item.matcher(menu).results().findFirst().orElseThrow().group(1));
        return caller;
    }

    private static void awaitBorder(Tmux caller, int rows, int columns) {
        String line = "─".repeat(columns - 2);
        String border = "┌" + line + "┐\n(│.{" + (columns - 2) + "}│\n){" + (rows - 2) + "}└" + line + "┘\n";
        caller.await("a border round " + columns + "x" + rows, screen -> screen.matches(border));
    }

    @ParameterizedTest
    @EnumSource
    void inspectShowsTheTerminalItsKeysAndItsResizes(Protocol protocol) {
        Tmux caller = open(protocol, "inspect", "xterm-256color", 24, 80);
        for (String line : List.of("term=xterm-256color ", "size=80x24 ", "charset=UTF-8 ")) {
            caller.await(line);
        }
        awaitBorder(caller, 24, 80);

        caller.type("é");
        caller.press("Enter", "Up", "F5", "BSpace", "C-c", "M-x", "Escape");
        caller.await("keys=é ENTER UP F5 BACKSPACE CTRL+C ALT+x ESC ");

        caller.resize(30, 255);
        caller.await("size=255x30 ");
        awaitBorder(caller, 30, 255);
        caller.resize(12, 40);
        awaitBorder(caller, 12, 40);
    }

    @ParameterizedTest
    @EnumSource
    void demoMovesFollowsAResizeAndLeavesTheTerminalAsItWas(Protocol protocol) {
        Tmux caller = open(protocol, "demo", "tmux-256color", 24, 80);
        String first = caller.await("tmux-256color, 80x24");
        caller.await("the animation to move", screen -> !screen.equals(first));
        caller.resize(32, 100);
        caller.await("tmux-256color, 100x32");
        caller.press("Right", "Right");
        caller.await("こんにちは、世界");
        caller.await("🚀");
        assertEquals("1 1", caller.variable("alternate_on") + " " + caller.variable("mouse_any_flag"));

        caller.press("q");
        caller.await("inspect");
        caller.press("q");
        // Some telnet clients exit with 1 whenever it is the server that closes.
        caller.await(protocol == Protocol.SSH ? "status 0" : "status ");
        assertEquals("0", caller.variable("alternate_on"));
        assertEquals("0", caller.variable("mouse_any_flag"));
        assertEquals("1", caller.variable("cursor_flag"));
    }

    @Test
    void twoCallersAtOnceEachHaveTheirOwnScreen() {
        Tmux modern = open(Protocol.SSH, "inspect", "xterm-kitty", 40, 120);
        Tmux old = open(Protocol.TELNET, "inspect", "vt100", 20, 60);
        modern.await("size=120x40 ");
        old.await("size=60x20 ");
        modern.press("a");
        old.press("b");

        // The server has no terminal and no TERM of its own, so these colours can only be the callers'.
        assertTrue(modern.await("keys=a ").contains("colors=16777216 "));
        assertTrue(old.await("keys=b ").contains("colors=0 "));
        assertTrue(modern.captureStyled().contains("\u001b[36m"));
        assertEquals(-1, old.captureStyled().indexOf("\u001b[36m"));
    }

    @Test
    void sshOpensAnAppByName() {
        Tmux caller = server.ssh("-t", "localhost", "inspect");
        caller.await("term=tmux-256color");
        caller.press("q");
        assertEquals(0, caller.awaitExit());

        Tmux lost = server.ssh("-t", "localhost", "ls");
        lost.await("no app named \"ls\"");
        assertNotEquals(0, lost.awaitExit());
    }

    @Test
    void sshWithoutATerminalIsToldWhatToDo() throws IOException {
        Outcome outcome = Outcome.of(new ProcessBuilder(server.sshCommand("-T", "localhost")), "");
        String said = outcome.out() + outcome.err();
        assertNotEquals(0, outcome.status());
        assertTrue(said.matches("[ -~]*-t[ -~]*\r?\n"), said);
    }

    @ParameterizedTest
    @EnumSource
    void aCallerShowsInTheMetricsUntilTheLineDrops(Protocol protocol) {
        String label = "{protocol=\"" + protocol.name().toLowerCase(Locale.ROOT) + "\"}";
        String open = "wirecurses_open_sessions" + label;
        server.await("earlier callers to go", () -> server.http("/metrics").metric(open) == 0);
        Http before = server.http("/metrics");

        open(protocol, "inspect", "xterm", 24, 80).await("term=xterm");
        Http during = server.http("/metrics");
        assertEquals(1, during.metric(open));
        for (String name : List.of("sessions_total", "received_bytes_total", "sent_bytes_total", "frame_seconds_sum")) {
            String series = "wirecurses_" + name + label;
            assertTrue(during.metric(series) > before.metric(series), series);
        }

        server.hangUp();
        server.await("the session to close", () -> server.http("/metrics").metric(open) == 0);
    }
}
