package dev.wirecurses.apps.command;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.apps.Outcome;
import dev.wirecurses.apps.PackagedServer;
import dev.wirecurses.testing.Prerequisites;
import dev.wirecurses.testing.Tmux;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A server set up as an operator would: a file, keys, accounts, a plugin, and no guests. */
class LoginIT {
    @TempDir
    static Path folder;

    private static PackagedServer server;

    @BeforeAll
    static void start() throws IOException {
        Prerequisites.command("ssh-keygen");
        Guestbook.writeJar(folder.resolve("etc/plugins/guestbook.jar"), Guestbook.class.getName());
        Files.writeString(folder.resolve("etc/authorized_keys"), newKey("listed"));
        Files.writeString(folder.resolve("etc/admin_keys"), newKey("chief"));
        Files.writeString(folder.resolve("etc/w.toml"), """
                plugins = "plugins"
                app = ["guestbook", "inspect"]
                [auth]
                authorized_keys = "authorized_keys"
                admin_keys = "admin_keys"
                [limits]
                columns = 70
                [apps.guestbook]
                title = "Welcome"
                """.replace("\n", "\r\n"), UTF_16);
        Files.copy(
                Path.of(System.getProperty("project.root"), "apps/src/test/resources/accounts/format-1.toml"),
                Files.createDirectory(folder.resolve("data")).resolve("accounts.toml"));
        server = PackagedServer.start(folder, "--config", "etc/w.toml");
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

    private static String newKey(String name) throws IOException {
        String file = folder.resolve(name).toString();
        Outcome.of(new ProcessBuilder("ssh-keygen", "-q", "-t", "ed25519", "-N", "", "-C", name, "-f", file), "")
                .succeeded();
        return Files.readString(Path.of(file + ".pub"));
    }

    private static Tmux sshWithKey(String name, String app) {
        return server.ssh("-t", "-i", folder.resolve(name).toString(), name + "@localhost", app);
    }

    private static Tmux sshWithPassword(String name, String password) {
        Tmux caller = server.ssh("-o", "NumberOfPasswordPrompts=1", name + "@localhost");
        caller.await("assword:");
        caller.type(password + "\r");
        return caller;
    }

    private static void user(String input, String... arguments) {
        Outcome.ofCommand(Map.of("WIRECURSES_DATA_DIR", folder + "/data"), input, arguments)
                .succeeded();
    }

    @Test
    void listedKeysReachThePluginWithTheirRoles() {
        sshWithKey("listed", "guestbook").await("Welcome: user listed []");
        sshWithKey("chief", "guestbook").await("Welcome: user chief [admin]");
    }

    @Test
    void aLimitFromTheFileApplies() {
        sshWithKey("listed", "inspect").await("size=70x24");
    }

    @Test
    void aStrangerIsRefused() throws IOException {
        newKey("stranger");
        List<String> ssh = server.sshCommand("-o", "BatchMode=yes", "-i", folder + "/stranger", "guest@localhost");
        Outcome.of(new ProcessBuilder(ssh), "").assertRefused(255, "Permission denied");
    }

    @Test
    void aPasswordFromTheFirstFormatOpensTelnet() {
        Tmux caller = server.telnet();
        caller.await("Password");
        caller.type("second\rzweites Paßwort\r");
        caller.await("Welcome: user Second []");
    }

    @Test
    void theRunningServerFollowsTheUserCommand() {
        user("\uFEFFone for a start\r\n", "user", "add", "late", "--role", "staff");
        sshWithPassword("late", "one for a start").await("Welcome: user late [staff]");

        user("and then another", "user", "passwd", "late");
        sshWithPassword("late", "and then another").await("Welcome: user late [staff]");

        user("", "user", "remove", "late");
        assertEquals(255, sshWithPassword("late", "and then another").awaitExit());
        assertTrue(server.http("/metrics").metric("wirecurses_refusals_total{protocol=\"ssh\",reason=\"wrong_login\"}")
                > 0);
    }

    @Test
    void aPasswordTypedAtThePromptIsNotShown() {
        Tmux operator = server.call(
                24,
                200,
                "xterm",
                PackagedServer.command(folder, "user", "add", "typed", "--data-dir", folder + "/data")
                        .command());
        // The prompt is printed only once the echo is off.
        operator.await("New password for typed:");
        operator.type("geheimes Wört\r");
        operator.await("Again:");
        operator.type("geheimes Wört\r");
        assertFalse(operator.await("added typed").contains("geheim"));
        sshWithPassword("typed", "geheimes Wört").await("Welcome: user typed");
    }

    @Test
    void anAppThatThrowsIsLoggedWithItsSessionAndAsText() {
        Tmux caller = sshWithKey("listed", "guestbook");
        caller.await("Welcome");
        caller.press("x");
        assertEquals(1, caller.awaitExit());
        assertEquals("0", caller.variable("alternate_on"));
        server.await("the failure", () -> server.log().contains("bad \\u001b[2J entry"));
        assertTrue(server.log().matches("(?s).* ERROR \\[\\w+] [^\u001b]*"), server.log());
    }
}
