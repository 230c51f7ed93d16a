package dev.wirecurses.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Attribute;
import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.Window;
import dev.wirecurses.server.internal.session.LiveSession;
import dev.wirecurses.server.internal.session.Traffic;
import org.junit.jupiter.api.Test;

/** The sessions and bans tabs, and watching. */
class AdminSessionsTest extends AdminTestBase {
    @Test
    void theTableFollowsCallersAndFitsAVt100() throws Exception {
        start(TestServer.ECHO);
        Client admin = admin(test.port(Protocol.SSH), "vt100");
        awaitRow(admin, "User +Address +Proto +TERM +Size +App +Idle +Sent +Skip");
        Client caller = caller("xterm-256color", 100, 30, "keys=;");
        awaitRow(admin, "guest +127.0.0.1 +telnet +xterm-256color +100x30 +default +\\ds +\\d+B +\\d");
        admin.send("/telnet\r");
        admin.awaitText("xterm-256color, UTF-8, true colour");
        caller.close();
        admin.awaitText("Nothing matches");
        assertTrue(admin.received().chars().allMatch(c -> c < 0x80), "a VT100 gets ASCII alone");
    }

    @Test
    void everyScreenSurvivesEverySize() throws Exception {
        start(TestServer.ECHO);
        echoCaller();
        Client admin = admin();
        for (int[] size : new int[][] {{1, 1}, {2, 3}, {9, 4}, {30, 14}, {200, 2}, {200, 60}}) {
            admin.resize(size[0], size[1]);
            LiveSession session = (LiveSession) test.awaitSession(1);
            admin.await("the size", () -> session.size().equals(new LiveSession.Size(size[1], size[0])));
            admin.send("2341w" + DOWN + "qm" + size[0] + "x" + size[1] + "\r");
            test.awaitLog("a message: " + size[0] + "x" + size[1]);
        }
        awaitRow(admin, "Skip +Recv +Age +Session");
    }

    @Test
    void aMessageReachesOneOrAllAndStaysText() throws Exception {
        start(TestServer.ECHO);
        Client first = echoCaller();
        Client second = echoCaller();
        Client admin = admin();
        admin.send("m\r");
        admin.awaitText("Enter a message");
        admin.send(utf8("Grüße \033[200~\033]0;x\007\033[201~\r"));
        first.awaitText("Message from the admin: Grüße ]0;x");
        assertTrue(awaitAudit("sent guest (session " + test.awaitSession(0).id())
                .contains("a message: Gr\\u00fc\\u00dfe ]0;x"));

        admin.send("MBack in five\r");
        first.awaitText("Back in five");
        second.awaitText("Back in five");
        awaitAudit("sent 2 sessions a message: Back in five");
        assertFalse(second.received().contains("]0;x"));
    }

    @Test
    void aCallersTextStaysText() throws Exception {
        start(TestServer.ECHO);
        test.ssh("\033]0;user\007").logIn().open("", "\033]0;term\007", 80, 24).awaitText("keys=;");
        Client admin = admin();
        admin.awaitText("?]0;term?");
        admin.send("w");
        admin.awaitText("term=?]0;term?");
        assertFalse(admin.received().contains("\033]0;"));
    }

    @Test
    void disconnectingAsksFirstAndEndsOnlyThatSession() throws Exception {
        start(TestServer.ECHO);
        Client first = echoCaller();
        Client second = echoCaller();
        Client admin = admin();
        admin.send("d\r" + DOWN + "dy");
        assertEquals("An admin has disconnected you.", second.awaitEnd().strip());
        second.assertRestored();
        awaitAudit("disconnected guest (session " + test.awaitSession(1).id());
        first.send("x");
        first.awaitText("keys=x;");
    }

    @Test
    void aCallerWhoLeavesDuringTheQuestionIsNotMistakenForAnother() throws Exception {
        start(TestServer.ECHO);
        Client first = echoCaller();
        Client second = echoCaller();
        Client admin = admin();
        admin.send("d");
        admin.awaitText("[ Yes ]");
        first.close();
        admin.awaitText("2 sessions");
        admin.send("y");
        admin.awaitText("has left");
        second.send("x");
        second.awaitText("keys=x;");
    }

    @Test
    void aBanKeepsAnAddressOutUntilItIsLifted() throws Exception {
        start(TestServer.ECHO);
        Client caller = echoCaller();
        Client admin = admin();
        admin.send("b" + DOWN + "\r");
        admin.awaitText("Ban 127.0.0.1 for 1 hour? That ends 1 session.");
        admin.awaitText("This is your own address.");
        admin.awaitText("wirecurses ban remove 127.0.0.1");
        admin.send("y2");
        assertEquals(
                "Your address has been banned for 1 hour.", caller.awaitEnd().strip());
        awaitAudit("banned 127.0.0.1 for 1 hour, which ended 1 session");
        awaitRow(admin, "127.0.0.1 +by an admin +59m");
        test.raw(Protocol.TELNET).awaitText("banned");

        admin.send("ly");
        admin.awaitText("No address is banned");
        awaitAudit("lifted the ban on 127.0.0.1");
        echoCaller();
    }

    @Test
    void anAddressCanBeBannedBeforeItCalls() throws Exception {
        start(TestServer.ECHO);
        Client admin = admin();
        admin.send("2blocalhost\r");
        admin.awaitText("Enter one IP address");
        admin.send("\0252001:db8::7\r\ry");
        awaitRow(admin, "2001:db8::/64 +by an admin +9m");
    }

    @Test
    void watchingIsToldLiveAndReadOnly() throws Exception {
        start(TestServer.ECHO);
        Client caller = echoCaller();
        Client admin = admin();
        admin.send("w");
        caller.awaitText("An admin is watching your screen.");
        awaitAudit("began to watch guest");
        admin.send("z");
        caller.send(utf8("日x"));
        admin.awaitText("│keys=日 x;");
        caller.resize(50, 10);
        admin.awaitText("│size=50x10;");
        admin.send("q");
        caller.awaitText("no longer watched");
        awaitAudit("stopped watching guest");
        caller.awaitText("keys=日 x;");

        admin.awaitText("* ops-1");
        admin.send("w");
        admin.awaitText("Watching guest");
        caller.close();
        admin.awaitText("guest has left");
        admin.awaitText("keys=日 x;");
    }

    @Test
    void aLargerScreenIsRedrawnForTheAdminsTerminalAndPanned() throws Exception {
        start(session -> {
            Window window = session.screen().window();
            window.put(1, 0, "café", Style.DEFAULT.fg(Color.rgb(1, 2, 3)));
            window.put(2, 0, "secret", Style.DEFAULT.with(Attribute.INVISIBLE));
            window.put(39, 90, "far corner");
            session.screen().readKey();
        });
        caller("xterm-direct", 100, 40, "far corner");
        Client admin = admin(test.port(Protocol.SSH), "vt220");
        admin.send("w");
        admin.awaitText("100x40, arrows pan");
        assertTrue(admin.screen().contains("caf") && !admin.screen().contains("far corner"), admin.screen());
        admin.send("\033[6~" + "\033[C".repeat(3));
        admin.awaitText("far corner");
        assertFalse(admin.received().contains("38;2") || admin.received().contains("secret"));
    }

    @Test
    void aFrozenWatcherDoesNotHoldTheCallerUp() throws Exception {
        start(TestServer.ANIMATION);
        Client caller = caller("xterm", 78, 21, "last=none;");
        Relay relay = test.closing(new Relay(test.port(Protocol.SSH), new byte[0]));
        Client admin = admin(relay.port(), "xterm");
        admin.send("w");
        admin.awaitText("last=none;");
        relay.freeze(true);
        Traffic watcher = ((LiveSession) test.awaitSession(1)).traffic();
        long skipped = watcher.framesSkipped();
        caller.await("the watcher to fall behind", () -> watcher.framesSkipped() > skipped + 10);
        caller.send("s");
        caller.await(
                "the caller's last picture",
                () -> caller.screen().strip().lines().count() == 1);
        relay.freeze(false);
        admin.awaitText("the last picture");
    }
}
