package dev.wirecurses.server;

import static dev.wirecurses.server.TestServer.ECHO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.server.Script.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The console from a script, with the real ssh. */
class AdminCommandsTest extends AdminTestBase {
    private static final Command READ = call -> {
        call.out().print("ready;");
        return call.in().read();
    };

    private Path key;

    @BeforeEach
    void listAKeyFile() throws Exception {
        key = OpenSsh.keygen(directory, "ed25519");
        Files.writeString(adminKeys, Files.readString(adminKeys) + OpenSsh.publicLine(key));
    }

    private void start(NamedApp console) {
        test.start(builder(ECHO, console).command("read", READ));
    }

    private Result admin(String line) throws Exception {
        return test.closing(new Script(test.port(Protocol.SSH), "ops", line, "-i", key.toString()))
                .finish();
    }

    private Script guest(String line) throws IOException {
        return test.closing(new Script(test.port(Protocol.SSH), "eve", line));
    }

    private void assertAudited(String action) throws Exception {
        var event = test.awaitLog("ops " + action);
        assertEquals("dev.wirecurses.audit", event.getLoggerName());
        String fingerprint = SshKey.parse(OpenSsh.publicLine(key).strip()).fingerprint();
        assertTrue(event.getFormattedMessage().contains("[" + fingerprint + ", session "), event::getFormattedMessage);
    }

    @Test
    void sessionsAreListedMessagedAndDisconnected() throws Exception {
        start(new AdminConsole());
        Client caller = echoCaller();
        String id = test.awaitSession(0).id();
        Script command = guest("read '\033[2J\"\\\n'");
        command.readThrough("ready;");

        String table = admin("admin sessions").out();
        assertTrue(
                table.matches("ID +USER +ADDRESS +PROTOCOL +KIND +APP +TERM +IDLE +SENT\n"
                        + id + " +guest +127.0.0.1 +telnet +screen +default +xterm +\\d+ +\\d+\n"
                        + "\\w+ +eve +127.0.0.1 +ssh +command +read +- +\\d+ +6\n"),
                table);
        String json = admin("admin sessions --json").out();
        assertTrue(json.contains("\"command\":\"read '\\u001b[2J\\\"\\\\\\u000a'\",\"term\":null"), json);
        assertAudited("listed the sessions");

        assertEquals(0, admin("admin message " + id + " back in 5").status());
        caller.awaitText("Message from the admin: back in 5");
        assertEquals(new Result(0, "You sent 1 session a message: hi\n", ""), admin("admin message all hi"));
        assertAudited("sent 1 session a message: hi");

        String commandId = table.lines().toList().get(2).split(" ", -1)[0];
        Result ended = admin("admin disconnect nobody " + id + " " + commandId);
        assertEquals("There is no session \"nobody\". The command sessions lists them.\n", ended.err());
        assertEquals(1, ended.status());
        assertEquals("An admin has disconnected you.", caller.awaitEnd().strip());
        assertEquals(new Result(1, "", "An admin has disconnected you.\n"), command.await());
        assertAudited("disconnected eve");
    }

    @Test
    void bansAreMadeListedAndLifted() throws Exception {
        start(new AdminConsole());
        assertEquals(
                new Result(0, "You banned 192.0.2.0/24 for 7 days, which ended 0 sessions\n", ""),
                admin("admin ban 192.0.2.0/24 7d"));
        assertAudited("banned 192.0.2.0/24 for 7 days");
        String bans = admin("admin bans --json").out();
        assertTrue(bans.startsWith("[\n{\"address\":\"192.0.2.0/24\",\"by\":\"admin\",\"until\":\"2"), bans);
        assertEquals(new Result(0, "You lifted the ban on 192.0.2.0/24\n", ""), admin("admin unban 192.0.2.0/24"));
        assertEquals(
                new Result(2, "", "\"soon\" is not a time. Write one like 90s, 30m, 12h or 7d.\n"),
                admin("admin ban 192.0.2.7 soon"));

        Script command = guest("read");
        command.readThrough("ready;");
        assertTrue(admin("admin ban 127.0.0.1 1h").err().startsWith("That would ban your own address"));
        assertEquals(0, admin("admin ban --force 127.0.0.1 1h").status());
        assertEquals(new Result(1, "", "Your address has been banned for 1 hour.\n"), command.await());
    }

    @Test
    void onlyAdminsRunTheConsolesCommandsWhateverItIsCalled() throws Exception {
        AdminConsole console = new AdminConsole()
                .withCommand(NamedCommand.of("flush", "", call -> 9))
                .withTab("More", tab -> canvas -> {});
        start(NamedApp.of("ops", "", console));
        assertEquals(
                new Result(2, "", "ops has no command named \"sessions\" open to you. Try: help\n"),
                guest("ops sessions").finish());
        assertEquals(2, guest("ops flush").finish().status());
        assertEquals(9, admin("ops flush now").status());
        assertAudited("ran ops flush with [now]");
    }

    @Test
    void theConsoleShowsACommandAndDisconnectsIt() throws Exception {
        start(new AdminConsole());
        Script command = guest("read 'a b'");
        command.readThrough("ready;");
        Client admin = admin();
        awaitRow(admin, "eve +127.0.0.1 +command +read");
        awaitRow(admin, "Command +read 'a b'");
        admin.send("w");
        admin.awaitText("That is a command, which has no screen");
        admin.send("d");
        admin.awaitText("Disconnect eve");
        admin.send("y");
        assertEquals(new Result(1, "", "An admin has disconnected you.\n"), command.await());
    }
}
