package dev.wirecurses.apps.bbs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.apps.Outcome;
import dev.wirecurses.apps.PackagedServer;
import dev.wirecurses.testing.Await;
import dev.wirecurses.testing.Prerequisites;
import dev.wirecurses.testing.Tmux;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged BBS, called with real ssh and telnet. */
class BbsIT {
    private static final String MENU = "Last callers";

    @TempDir
    Path folder;

    private static void type(Tmux caller, String keys, String expected) {
        caller.type(keys);
        caller.await(expected);
    }

    @Test
    void twoCallersSignUpPostReplyAndChatAndItAllSurvivesAKill() throws IOException {
        String key = folder.resolve("key").toString();
        Outcome.of(
                        new ProcessBuilder(
                                Prerequisites.command("ssh-keygen").toString(),
                                "-q",
                                "-t",
                                "ed25519",
                                "-N",
                                "",
                                "-f",
                                key),
                        "")
                .succeeded();
        try (PackagedServer server = PackagedServer.start(folder)) {
            assertFalse(Files.exists(folder.resolve("data/bbs.db")));
            Tmux bob = server.call(24, 80, "syncterm", server.telnetCommand());
            bob.await("A bulletin board");
            type(bob, "1", "Welcome, caller");
            type(bob, "nbob\ra password\ra password\r", MENU);

            Tmux ada = server.ssh("-i", key, "-t", "guest@localhost", "bbs");
            ada.await("Welcome, caller");
            type(ada, "nB0B\ra password\ra password\r", "That name is taken");
            type(ada, "\u0015ada\r\r\r", MENU);
            type(ada, "ak\r", "Linked.");
            type(ada, "qb\rnCafé\rFirst post\u0018", "Posted as #1.");

            // SyncTERM's Backspace, and its End after two Lefts.
            type(bob, "b\r\rrSecond posx\bt\u001b[D\u001b[D\u001b[K!\u0018", "Posted as #2.");
            assertTrue(ada.await("Second post!").contains("> First post"));

            type(ada, "qqqc", "Here: 1");
            assertEquals("0", ada.variable("window_bell_flag"));
            type(bob, "qqqchello ada\r", "bob: hello ada");
            Await.until(
                    "the mention's bell", () -> ada.variable("window_bell_flag").equals("1"));
            type(ada, "hello bob\r", "bob: hello ada");
            bob.await("ada: hello bob");

            type(ada, "/quit\r", MENU);
            Outcome.ofCommand(Map.of(), "", "bbs", "sysop", "ada", "--data-dir", folder + "/data")
                    .succeeded();
            ada.await("Sysop");
            type(ada, "b\r\raLast words\u0018", "Posted as #3.");
        }
        Path art = Files.writeString(folder.resolve("own.ans"), "\u001b[1;31mOur own art\r\n");
        Map<String, String> own = Map.of(
                "WIRECURSES_BBS_NAME",
                "Our Board",
                "WIRECURSES_BBS_ART",
                art.toString(),
                "WIRECURSES_MONITOR_PORT",
                "0");
        try (PackagedServer server = PackagedServer.start(folder, own, "--app", "bbs")) {
            server.ssh("-i", key, "ada@localhost").await("Welcome back, ada.");
            Tmux ada = server.ssh("-i", key, "anyone@localhost");
            String welcome = ada.await("Welcome back, ada.");
            assertTrue(welcome.contains("Our own art") && welcome.contains("Our Board"), welcome);
            type(ada, "\rb\r\r", "Last words");

            Tmux bob = server.telnet();
            bob.await("Welcome, caller");
            type(bob, "lbob\rwrong\r", "Wrong name or password");
            type(bob, "a password\r", MENU);
        }
    }
}
