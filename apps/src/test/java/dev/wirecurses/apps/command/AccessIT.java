package dev.wirecurses.apps.command;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.apps.Outcome;
import dev.wirecurses.apps.PackagedServer;
import dev.wirecurses.testing.Prerequisites;
import dev.wirecurses.testing.Tmux;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Who gets into the packaged BBS, with the real ssh and telnet, and the operator's commands beside the server. */
class AccessIT {
    private static final String MENU = "Last callers";
    private static final String PASSWORD = "a password";

    @TempDir
    Path folder;

    private final Map<String, String> variables = new HashMap<>(Map.of("WIRECURSES_MONITOR_PORT", "0"));

    private String command(String... arguments) {
        Map<String, String> all = new HashMap<>(variables);
        all.put("WIRECURSES_DATA_DIR", folder + "/data");
        return Outcome.ofCommand(all, PASSWORD, arguments).succeeded();
    }

    private String newKey(String comment) throws IOException {
        String key = folder.resolve(comment).toString();
        String keygen = Prerequisites.command("ssh-keygen").toString();
        Outcome.of(new ProcessBuilder(keygen, "-q", "-t", "ed25519", "-N", "", "-C", comment, "-f", key), "")
                .succeeded();
        return key;
    }

    private static String publicLine(String key) throws IOException {
        return Files.readString(Path.of(key + ".pub")).strip();
    }

    private Path keyFile(String variable, String line) throws IOException {
        Path file = Files.writeString(folder.resolve(variable), line);
        variables.put("WIRECURSES_AUTH_" + variable, file.toString());
        return file;
    }

    private static Tmux type(Tmux caller, String keys, String expected) {
        caller.type(keys);
        caller.await(expected);
        return caller;
    }

    private static Tmux signUp(Tmux caller, String name) {
        caller.await("Welcome, caller");
        return type(caller, "n" + name + "\r" + PASSWORD + "\r" + PASSWORD + "\r", MENU);
    }

    private static void assertKeyRefused(PackagedServer server, String key, String name) throws IOException {
        Outcome outcome = Outcome.of(
                new ProcessBuilder(server.sshCommand("-i", key, "-o", "BatchMode=yes", name + "@localhost", "inspect")),
                "");
        assertTrue(outcome.err().contains("Permission denied"), outcome::toString);
    }

    private static Tmux logInOverTelnet(PackagedServer server, String name, String expected) {
        Tmux caller = server.telnet();
        caller.await("Telnet is not encrypted");
        return type(caller, name + "\r" + PASSWORD + "\r", expected);
    }

    @Test
    void anAccountGoesWithTheKeyThatLetItsMakerInUnlessItIsApproved() throws IOException {
        String key = newKey("contractor");
        Path listed = keyFile("AUTHORIZED_KEYS", publicLine(key));
        try (PackagedServer server = PackagedServer.start(folder, variables)) {
            type(signUp(server.ssh("-i", key, "-t", "x@localhost", "bbs"), "stays"), "ak\r", "Linked.");
            Files.writeString(listed, "");

            assertKeyRefused(server, key, "x");
            assertKeyRefused(server, key, "stays");
            logInOverTelnet(server, "stays", "needs the operator's approval");
            Tmux byPassword = server.ssh("stays@localhost");
            byPassword.await("password:");
            type(byPassword, PASSWORD + "\r", "approval");
            String listing = command("user", "list", "--all");
            assertTrue(
                    listing.startsWith("stays  made in bbs by the key SHA256:") && listing.contains("SHUT OUT"),
                    listing);

            command("user", "approve", "stays");
            Tmux back = server.ssh("-i", key, "x@localhost");
            back.await("Welcome, stays");
            command("user", "disable", "stays");
            back.await("Your account has been disabled.");
            assertKeyRefused(server, key, "stays");
            command("user", "enable", "stays");
            Tmux again = logInOverTelnet(server, "stays", "Welcome, stays");
            command("user", "remove", "stays");
            again.await("Your account has been removed.");
        }
    }

    @Test
    void aMemberWhoIsBannedFromTheBoardGetsIntoNoOtherApp() throws IOException {
        String key = newKey("spammer");
        try (PackagedServer server = PackagedServer.start(folder, variables)) {
            Tmux sysop = signUp(server.ssh("-t", "y@localhost", "bbs"), "sue");
            type(signUp(server.ssh("-i", key, "-t", "x@localhost", "bbs"), "eve"), "ak\r", "Linked.");
            Tmux elsewhere = server.ssh("-i", key, "-t", "eve@localhost", "inspect");
            elsewhere.await("keys=");
            command("bbs", "sysop", "sue");
            sysop.await("Sysop");
            type(sysop, "sm", "eve");
            type(sysop, "b", "Reason");
            sysop.type("\u0015eve\rspam\r\r\r");

            elsewhere.await("You are banned from this board. The reason: spam");
            assertKeyRefused(server, key, "eve");
            server.ssh("-i", key, "x@localhost").await("Welcome, x (guest)");
        }
    }

    @Test
    void aPastedKeyCapturesNobody() throws IOException {
        String adas = newKey("ada@laptop");
        try (PackagedServer server = PackagedServer.start(folder, variables, "--app", "bbs")) {
            signUp(server.telnet(), "ada");
            Tmux mallory = type(signUp(server.telnet(), "mallory"), "ak", "Public key");
            type(mallory, publicLine(adas) + "\r", "To prove that it is yours");

            server.ssh("-i", adas, "x@localhost").await("Welcome, caller");
            Tmux ada = server.ssh("-i", adas, "ada@localhost");
            ada.await("password:");
            type(ada, PASSWORD + "\r", "Welcome back, ada.");
            type(ada, "\rak\r", "Linked.");
            server.ssh("-i", adas, "ada@localhost").await("Welcome back, ada.");
            server.ssh("-i", adas, "x@localhost").await("Welcome back, ada.");
        }
    }

    @Test
    void aCommentOpensAnAccountWithAWarningUntilTheRuleIsOff() throws IOException {
        String newcomers = newKey("ada@laptop");
        keyFile("AUTHORIZED_KEYS", publicLine(newcomers));
        command("user", "add", "ada");
        try (PackagedServer server = PackagedServer.start(folder, variables)) {
            server.ssh("-i", newcomers, "ada@localhost").await("Welcome, ada");
            assertTrue(server.log().contains("opens the account ada because of its comment"), server.log());
        }
        variables.put("WIRECURSES_AUTH_COMMENT_OPENS_ACCOUNT", "false");
        try (PackagedServer server = PackagedServer.start(folder, variables)) {
            server.ssh("-i", newcomers, "ada@localhost").await("Welcome, key:");
        }
    }

    @Test
    void aBanForWrongPasswordsSurvivesAKillAndTheCommandLiftsIt() throws IOException {
        variables.putAll(Map.of("WIRECURSES_AUTH_GUESTS", "false", "WIRECURSES_LIMITS_FAILED_LOGINS", "1"));
        command("user", "add", "ada");
        try (PackagedServer server = PackagedServer.start(folder, variables)) {
            logInOverTelnet(server, "nobody", "Wrong name or password");
            server.await(
                    "the ban to be saved", () -> command("ban", "list").contains("127.0.0.1  for wrong passwords"));
        }
        try (PackagedServer server = PackagedServer.start(folder, variables)) {
            server.telnet().await("Your address is banned");
            command("ban", "remove", "127.0.0.1");
            Tmux ada = logInOverTelnet(server, "ada", "Welcome, ada");
            command("ban", "add", "127.0.0.1", "--for", "1h");
            ada.await("Your address has been banned.");
        }
    }
}
