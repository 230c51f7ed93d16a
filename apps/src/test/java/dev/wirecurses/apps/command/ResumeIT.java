package dev.wirecurses.apps.command;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wirecurses.apps.Outcome;
import dev.wirecurses.apps.PackagedServer;
import dev.wirecurses.testing.Prerequisites;
import dev.wirecurses.testing.Tmux;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shipped apps, left by killing the real ssh or telnet and found again with another. */
class ResumeIT {
    @TempDir
    Path folder;

    private static Tmux type(Tmux caller, String keys, String expected) {
        caller.type(keys);
        caller.await(expected);
        return caller;
    }

    private static void awaitDropped(PackagedServer server, int count) {
        server.await(
                count + " dropped",
                () -> server.http("/metrics").body().contains("wirecurses_dropped_sessions " + count + ".0"));
    }

    @Test
    void aHalfWrittenPostIsFoundAgainOverSshAndThenOverTelnet() throws IOException {
        try (PackagedServer server = PackagedServer.start(folder)) {
            Tmux first = server.ssh("-t", "x@localhost", "bbs");
            first.await("Welcome, caller");
            type(first, "nada\ra password\ra password\r", "Last callers");
            type(first, "b\rnOn the train\rInto the tun", "Into the tun");
            first.close();
            awaitDropped(server, 1);

            Tmux stranger = server.ssh("-t", "x@localhost", "resume");
            stranger.await("You have no session to resume.");
            assertEquals(1, stranger.awaitExit());

            Tmux second = server.call(30, 100, "vt100", server.sshCommand("-t", "ada@localhost", "resume"));
            second.await("password:");
            type(second, "a password\r", "Into the tun");
            type(second, "nel", "Into the tunnel");
            awaitDropped(server, 0);
            second.close();
            awaitDropped(server, 1);

            Tmux third = server.telnet();
            third.await("A bulletin board");
            type(third, "1", "Welcome, caller");
            type(third, "lada\ra password\r", "Your session in bbs dropped just now");
            type(third, "\r", "Into the tunnel");
            type(third, "\u0018", "Posted as #1.");
        }
    }

    @Test
    void aReplyThatComesWhileTheLineIsDownStaysUnread() throws IOException {
        try (PackagedServer server = PackagedServer.start(folder, "--app", "bbs")) {
            List<Tmux> members = new ArrayList<>();
            for (String name : List.of("ada", "bob")) {
                Tmux caller = server.telnet();
                caller.await("Welcome, caller");
                members.add(type(caller, "n" + name + "\ra password\ra password\r", "Last callers"));
            }
            type(members.get(0), "b\rnHello\rAnyone?\u0018", "Anyone?").await("Posted as #1.");
            members.get(0).close();
            awaitDropped(server, 1);
            type(members.get(1), "b\r\raMe\u0018", "Posted as #2.");
            server.terminate();
            server.awaitExit();
        }
        try (PackagedServer server = PackagedServer.start(folder, "--app", "bbs")) {
            Tmux ada = server.telnet();
            ada.await("Welcome, caller");
            type(ada, "lada\ra password\r", "1 thread to read");
        }
    }

    @Test
    void theMenuOffersADroppedSessionAndTheConsoleShowsIt() throws IOException {
        String key = folder.resolve("key").toString();
        String keygen = Prerequisites.command("ssh-keygen").toString();
        Outcome.of(new ProcessBuilder(keygen, "-q", "-t", "ed25519", "-N", "", "-f", key), "")
                .succeeded();
        Outcome.ofCommand(Map.of(), "a password", "user", "add", "ada", "--data-dir", folder + "/data")
                .succeeded();
        Map<String, String> variables =
                Map.of("WIRECURSES_MONITOR_PORT", "0", "WIRECURSES_AUTH_ADMIN_KEYS", key + ".pub");
        try (PackagedServer server = PackagedServer.start(folder, variables)) {
            Tmux first = server.ssh("-t", "ada@localhost", "inspect");
            first.await("password:");
            type(first, "a password\r", "keys=");
            type(first, "xyz", "keys=x y z");
            first.close();

            Tmux admin = server.ssh("-i", key, "-t", "root@localhost", "admin");
            admin.await("1 session, 1 dropped");
            Tmux second = server.telnet();
            second.await("Telnet is not encrypted");
            type(second, "ada\ra password\r", "Your session in inspect dropped");
            type(second, "r", "keys=x y z");

            server.ssh("-i", key, "-t", "root@localhost", "resume").await("Sessions");
            admin.await("This session was resumed from");
        }
    }
}
