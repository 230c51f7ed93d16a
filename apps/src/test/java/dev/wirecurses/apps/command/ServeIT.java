package dev.wirecurses.apps.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import dev.wirecurses.apps.Outcome;
import dev.wirecurses.apps.PackagedServer;
import dev.wirecurses.testing.Tmux;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How the packaged server starts, fails to start, and stops. */
class ServeIT {
    /** Shared, so that the host keys are made once. */
    @TempDir
    static Path folder;

    private static PackagedServer guestbook(Map<String, String> variables) throws IOException {
        Path jar = Guestbook.writeJar(folder.resolve("guestbook.jar"), Guestbook.class.getName());
        return PackagedServer.start(folder, variables, "--plugins", jar.toString(), "--app", "guestbook");
    }

    private static boolean accepts(int port) {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            return socket.isConnected();
        } catch (IOException e) {
            return false;
        }
    }

    @Test
    void sigtermTellsTheAppsAndWaitsForThem() throws IOException {
        try (PackagedServer server = guestbook(Map.of("WIRECURSES_GRACE", "1h", "WIRECURSES_MONITOR_PORT", "0"))) {
            Tmux caller = server.ssh("visitor@localhost");
            caller.await("Guestbook: guest visitor");
            assertEquals(200, server.http("/ready").status());

            server.terminate();
            caller.await("told to stop");
            assertEquals(503, server.http("/ready").status());
            assertEquals(200, server.http("/health").status());
            assertFalse(accepts(server.sshPort()));
            assertFalse(accepts(server.telnetPort()));

            Files.deleteIfExists(folder.resolve("data/guestbook-stopped"));
            caller.press("q");
            assertEquals(0, caller.awaitExit());
            assertEquals(0, server.awaitExit());
            assertTrue(Files.exists(folder.resolve("data/guestbook-stopped")));
        }
    }

    @Test
    void whenTheGraceIsOverEveryTerminalIsRestored() throws IOException {
        try (PackagedServer server = guestbook(Map.of("WIRECURSES_GRACE", "100ms", "WIRECURSES_LOG_FORMAT", "json"))) {
            Tmux[] callers = {server.ssh("localhost"), server.telnet()};
            for (Tmux caller : callers) {
                caller.await("Guestbook");
                assertEquals("1", caller.variable("alternate_on"));
            }
            server.terminate();
            for (Tmux caller : callers) {
                caller.await("shutting down");
                assertEquals("0", caller.variable("alternate_on"));
                assertEquals("0", caller.variable("keypad_cursor_flag"));
            }
            assertEquals(0, server.awaitExit());
            server.log()
                    .lines()
                    .forEach(line -> assertTrue(JsonParser.parseString(line).isJsonObject(), line));
        }
    }

    @Test
    void aSecondServerStartsBesideTheFirstWithTheSameHostKey() throws IOException {
        try (PackagedServer first = PackagedServer.start(folder, Map.of(), "--app", "inspect");
                PackagedServer second = PackagedServer.start(folder, Map.of(), "--app", "inspect")) {
            assertNotEquals(first.monitorPort(), second.monitorPort());
            assertEquals(200, second.http("/ready").status());
            // The client would refuse the second if its key differed from the first's.
            first.ssh("localhost").await("term=");
            second.ssh("localhost").await("term=");
            assertEquals(
                    "rw-------",
                    PosixFilePermissions.toString(
                            Files.getPosixFilePermissions(folder.resolve("data/ssh_host_ed25519_key"))));

            Tmux other = second.ssh("-t", "localhost", "demo");
            other.await("no app named \"demo\"");
            assertNotEquals(0, other.awaitExit());
        }
    }

    @Test
    void aPortInUseIsOneLine() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String port = String.valueOf(taken.getLocalPort());
            Outcome telnet =
                    Outcome.of(PackagedServer.command(folder, "serve", "--ssh-port", "0", "--telnet-port", port), "");
            telnet.assertRefused(1, port);
            assertFalse(telnet.err().contains("ready"), "scripts wait for that word: " + telnet.err());

            ProcessBuilder monitor = PackagedServer.command(folder, "serve", "--ssh-port", "0", "--telnet-port", "0");
            monitor.environment().put("WIRECURSES_MONITOR_PORT", port);
            Outcome.of(monitor, "").assertRefused(1, "WIRECURSES_MONITOR_PORT cannot be listened on");
        }
    }

    @Test
    void aBadFlagIsOneLine() throws IOException {
        Outcome.of(PackagedServer.command(folder, "serve", "--shh-port", "1"), "")
                .assertRefused(2, "unknown flag --shh-port");
    }
}
