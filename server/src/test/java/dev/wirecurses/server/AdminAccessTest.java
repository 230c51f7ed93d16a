package dev.wirecurses.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.testing.Tmux;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Who gets the console, and what its settings refuse. */
class AdminAccessTest extends AdminTestBase {
    private static final String REFUSAL = "There is no app named \"admin\" open to you.";

    private static void assertRefused(SshCaller caller, String app, String line) throws Exception {
        SshCaller.Shell shell = caller.logIn().open(app, "xterm", 80, 24);
        assertEquals(1, shell.awaitStatus());
        assertTrue(shell.screen().contains(line), shell.screen());
        assertFalse(shell.received().contains("Sessions"));
    }

    @Test
    void openSshGetsInWithAnAdminKeyAndNoOther() throws Exception {
        Path admin = OpenSsh.keygen(directory, "ed25519");
        Path ordinary = OpenSsh.keygen(directory, "ed25519");
        Files.writeString(adminKeys, OpenSsh.publicLine(admin));
        test.start(builder(TestServer.ECHO, new AdminConsole()).authorizedKeys(ordinary.resolveSibling("id.pub")));
        int port = test.port(Protocol.SSH);

        for (String key : List.of(ordinary.toString(), "none")) {
            OpenSsh.Result refused = OpenSsh.run(port, "-tt", "-o", "IdentityFile=" + key, "admin@127.0.0.1 admin");
            assertEquals(new OpenSsh.Result(1, REFUSAL + "\r\n"), refused, key);
        }

        List<String> ssh = OpenSsh.command(port, "-t", "-i", admin.toString(), "ops-1@127.0.0.1 admin");
        try (Tmux terminal = Tmux.start(24, 80, ssh.toArray(String[]::new))) {
            terminal.await(
                    "the admin's row",
                    screen -> screen.matches("(?s).*\\* ops-1 +127.0.0.1 +ssh +tmux-256color +80x24 +admin .*"));
            terminal.press("3");
            String graphs = terminal.await("Collections");
            assertTrue(
                    graphs.matches("(?s).*Heap [1-9].*CPU \\d+% of \\d+ core.*Threads [1-9].*Sessions 1 .*"), graphs);
            terminal.press("q");
            assertEquals(0, terminal.awaitExit());
        }
        test.awaitLog("ops-1 opened the console");
        test.awaitLog("ops-1 left the console");
    }

    @Test
    void aPasswordNeverOpensItOverSshOrTelnet() throws Exception {
        Account claimant = Account.named("ops-2").withRoles(Set.of(Session.ADMIN));
        test.start(test.builder()
                .guests(false)
                .adminKeys(adminKeys)
                .authenticator((name, password) -> Optional.of(claimant))
                .app(new AdminConsole()));
        assertRefused(test.ssh("ops-2").password("secret"), "admin", REFUSAL);

        Client telnet = caller("xterm", 80, 24, "Password");
        telnet.send("ops-2\rsecret\r");
        assertEquals("There is no such app open to you.", telnet.awaitEnd().strip());
        assertFalse(telnet.received().contains("Sessions"));
    }

    @Test
    void aGuestsMenuNeitherListsNorOpensIt() throws Exception {
        start(session -> {
            String refusal = assertThrows(IllegalArgumentException.class, () -> session.open("admin"))
                    .getMessage();
            session.screen().window().put(0, 0, session.apps() + " " + refusal);
            session.screen().readKey();
        });
        caller("xterm", 80, 24, "[] no app named \"admin\" is open to guest");
    }

    @Test
    void anotherNameOrRoleDoesNotOpenItToOthers() throws Exception {
        test.start(builder(TestServer.ECHO, NamedApp.of("ops", "", new AdminConsole())));
        assertRefused(test.ssh("guest"), "ops", "Sorry, the app has failed.");
        test.ssh("ops-1").key(adminKey).logIn().open("ops", "xterm", 80, 24).awaitText("* ops-1");
    }

    @ParameterizedTest
    @CsvSource({
        "recording_bytes, 1023, 'recording_bytes must be a whole number from 1024 up, not \"1023\"'",
        "recording_bytes, 5MB, 'recording_bytes must be a whole number from 1024 up, not \"5MB\"'",
        "recording_total_mib, 0, 'recording_total_mib must be a whole number from 1 up, not \"0\"'",
        "recordings, x, 'unknown setting \"recordings\"; its settings are recording_dir, recording_bytes and recording_total_mib'"
    })
    void aWrongSettingKeepsTheServerFromStarting(String key, String value, String message) {
        CursesServer.Builder builder =
                builder(TestServer.ECHO, new AdminConsole()).settings("admin", Map.of(key, value));
        assertEquals(
                "the app admin cannot start: " + message,
                assertThrows(ServerException.class, builder::start).getMessage());
    }

    @Test
    void oneConsoleServesOneServerAtATime() {
        CursesServer.Builder builder = builder(TestServer.ECHO, new AdminConsole());
        test.start(builder);
        assertTrue(
                assertThrows(ServerException.class, builder::start).getMessage().contains("in use"));
        test.server.close();
        assertTrue(test.closing(builder.start()).isReady());
    }
}
