package dev.wirecurses.apps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.testing.Prerequisites;
import dev.wirecurses.testing.Tmux;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The home menu and the BBS from start to finish in line mode, with real ssh, telnet and TinTin++. */
class LineModeIT {
    /** Tall enough to hold a whole call. */
    private static final int ROWS = 300;

    private static final String PASSWORD = "a long secret";
    private static final String MENU = "Esc or .goodbye";

    @TempDir
    Path folder;

    /** Types some keys, and waits for one more of a text than there was. */
    private static void type(Tmux caller, String keys, String expected) {
        int before = count(caller.capture(), expected);
        caller.type(keys);
        caller.await(expected, shown -> count(shown, expected) > before);
    }

    private static int count(String text, String part) {
        return (text.length() - text.replace(part, "").length()) / part.length();
    }

    /** Takes pairs of a line and what must answer it. */
    private static void converse(Tmux caller, String... turns) {
        for (int turn = 0; turn < turns.length; turn += 2) {
            type(caller, turns[turn] + "\r", turns[turn + 1]);
        }
    }

    private static void signUp(Tmux caller, String name) {
        converse(
                caller,
                "1",
                "Welcome, caller",
                "n",
                "Name (",
                name,
                "Password (",
                PASSWORD,
                "Once more:",
                PASSWORD,
                MENU);
    }

    private static void assertPlain(String transcript) {
        assertFalse(transcript.contains(PASSWORD), transcript);
        assertFalse(transcript.matches("(?s).*([│┌█▀]|\\+--).*"), transcript);
    }

    private static Tmux tinTin(PackagedServer server, String setUp) {
        String program = Prerequisites.find("tt++").map(Path::toString).orElse("/usr/games/tt++");
        Prerequisites.require(Path.of(program).toFile().canExecute(), "tt++");
        String commands = setUp + "#session w 127.0.0.1 " + server.telnetPort();
        return server.call(ROWS, 100, "xterm-256color", List.of("LANG=C.UTF-8", program, "-G", "-e", commands));
    }

    @Test
    void aDumbTerminalAndAMudClientSignUpPostMailChatAndLeave() throws IOException {
        try (PackagedServer server = PackagedServer.start(folder)) {
            Tmux ada = server.call(ROWS, 100, "dumb", server.sshCommand("guest@localhost"));
            ada.await("> 1. bbs");
            signUp(ada, "ada");
            type(ada, "b", "> 1. General");
            type(ada, "\r", "No threads yet");
            type(ada, "n", "Subject:");
            type(ada, "Hello\rFirst post\u0018", "Posted as #1.");
            type(ada, "qqqc", "Here: ada");

            Tmux bob = tinTin(server, "#split;");
            bob.await("> 1. bbs");
            signUp(bob, "bob");
            String styled = bob.captureStyled();
            assertTrue(styled.matches("(?s).*\033\\[[39][0-8][^\n]*Main menu.*"), styled);
            converse(bob, "b", "> 1. * General", "1", "Hello, By: ada", "1", "First post");
            converse(bob, "a", "Write line by line", "Second post", "Second post", ".send", "Posted as #2.");
            converse(bob, "back", "Posts: 2", "back", "Workshop", "back", MENU, "mail", "No letters");
            converse(
                    bob,
                    "n",
                    "To:",
                    "ada",
                    "Subject:",
                    "Lunch",
                    "Write line",
                    "Noon?",
                    "Noon?",
                    ".send",
                    "Sent to ada.");
            ada.await("You have new mail.");
            converse(bob, "back", MENU, "chat", "Here: ", "hello ada", "bob: hello ada");
            ada.await("bob: hello ada");
            converse(ada, "hello bob", "ada: hello bob", ".back", MENU, "m", "Lunch, From: bob", "1", "Noon?");
            assertTrue(bob.await("ada: hello bob").contains("\nOnce more: *************\n"), bob.capture());
            converse(bob, ".back", MENU, "g", "> 1. bbs");
            assertPlain(bob.capture());
            converse(bob, "q", "DIED");
            type(ada, "qqg", "> 1. bbs");
            assertPlain(ada.capture());
            ada.type("q");
            assertEquals(0, ada.awaitExit());
        }
    }

    @Test
    void telnetAndAMudClientLogInAtPrompts() throws IOException {
        Outcome.ofCommand(Map.of(), PASSWORD + "\n", "user", "add", "ada", "--data-dir", folder + "/data")
                .succeeded();
        Map<String, String> closed = Map.of("WIRECURSES_AUTH_GUESTS", "false", "WIRECURSES_MONITOR_PORT", "0");
        try (PackagedServer server = PackagedServer.start(folder, closed)) {
            for (Tmux caller : List.of(
                    server.call(ROWS, 100, "dumb", server.telnetCommand()),
                    tinTin(server, "#config {screen reader} on;"))) {
                caller.await("Name:");
                converse(caller, "ada", "Password:", "wrong", "Wrong name or password.");
                converse(caller, "ada", "Password:", PASSWORD, "Welcome, ada", "1", "Welcome back, ada.");
                assertPlain(caller.capture());
            }
        }
    }

    @Test
    void theHomeMenuOffersLineModeAndTakesItBack() throws IOException {
        try (PackagedServer server = PackagedServer.start(folder)) {
            Tmux caller = server.ssh("guest@localhost");
            caller.await("l line mode");
            type(caller, "l", "Keys: Enter choose");
            type(caller, "\033[B", "> 2. demo");
            assertEquals(1, count(caller.capture(), "Welcome, guest"), caller.capture());
            assertPlain(caller.capture());
            type(caller, "l", "l line mode");

            Tmux mud = tinTin(server, "");
            mud.await("l line mode");
            // On a screen TinTin++ sends each key by itself. In line mode it is left to edit lines.
            type(mud, "l", "Keys: Enter choose, q quit");
            converse(mud, "down", "> 2. demo");
        }
    }
}
