package dev.wirecurses.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.DisconnectedException;
import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Message;
import dev.wirecurses.curses.Shutdown;
import dev.wirecurses.server.internal.session.LiveSession;
import dev.wirecurses.testing.Await;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What a resumed session is like. {@link AccessPropertyTest} has who may resume which. */
class ResumeTest {
    private static final String PASSWORD = AccessStage.password(1);

    @RegisterExtension
    final TestServer test = new TestServer();

    private final Set<String> ended = ConcurrentHashMap.newKeySet();

    private final App echo = session -> {
        try {
            TestServer.ECHO.run(session);
        } catch (DisconnectedException e) {
            ended.add(session.id());
            throw e;
        }
    };

    private CursesServer.Builder builder() {
        return test.builder()
                .accounts(AccountStore.inMemory(Stream.of("ada", "bob")
                        .map(name -> Account.named(name).withPasswordHash(AccessStage.quickHash(1)))
                        .toArray(Account[]::new)));
    }

    private <T extends Comparable<T>> void start(Limit<T> limit, T value) {
        test.start(builder().app(App.resumable(echo)).limits(Limits.DEFAULT.with(limit, value)));
    }

    private SshCaller.Shell call(String name, String app) throws IOException {
        return test.ssh(name).password(PASSWORD).logIn().open(app, "xterm-256color", 80, 24);
    }

    /** Returns the session, once the server has seen the caller go. */
    private Session callAndDrop(String name, String app) throws Exception {
        int index = test.opened.size();
        Client client = call(name, app);
        client.awaitText("keys=");
        client.hangUp();
        Session session = test.awaitSession(index);
        test.await("the drop", () -> test.closed.contains(session));
        return session;
    }

    private void awaitEnded(Session session) {
        Await.until("the app to end", () -> ended.contains(session.id()));
    }

    private void assertNothingToResume(String name) throws Exception {
        SshCaller.Shell client = call(name, "resume");
        assertEquals(1, client.awaitStatus());
        assertEquals("You have no session to resume.", client.screen().strip());
    }

    @Test
    void theAppIsAsItWasLeftOnAnotherTerminalWithoutTheHalfReadKey() throws Exception {
        test.start(builder().app(App.resumable(echo)));
        Client first = call("ada", "");
        first.send("ab\033[200~half a paste");
        first.awaitText("keys=a b;");
        first.hangUp();
        test.await("the drop", () -> !test.closed.isEmpty());

        SshCaller.Shell second = test.ssh("ada").password(PASSWORD).logIn().open("resume", "vt100", 100, 30);
        second.awaitText("size=100x30;");
        second.awaitText("term=vt100");
        second.send("c");
        second.awaitText("keys=a b c;");
        second.resize(90, 20);
        second.awaitText("size=90x20;");
        second.send("q");
        assertEquals(0, second.awaitStatus());
        assertEquals(Set.of(), ended);
        assertNothingToResume("ada");
    }

    @Test
    void aDroppedAppGoesOnDrawingAndNothingIsRendered() throws Exception {
        test.start(builder().app(App.resumable(session -> {
            session.screen().window().put(0, 0, "ready");
            while (true) {
                Event event = session.screen().read();
                if (event instanceof Message message) {
                    session.screen().window().put(0, 0, message.value().toString());
                    session.screen().refresh();
                    ended.add(message.value().toString());
                }
            }
        })));
        Client first = call("ada", "");
        first.awaitText("ready");
        Session session = test.awaitSession(0);
        first.hangUp();
        test.await("the drop", () -> !test.closed.isEmpty());
        long sent = test.bytesSent;
        session.screen().post("while you were away");
        Await.until("the drawing", () -> ended.contains("while you were away"));
        assertEquals(sent, test.bytesSent);
        call("ada", "resume").awaitText("while you were away");
    }

    @Test
    void aLiveSessionIsTakenOverAndItsTerminalIsRestoredAndTold() throws Exception {
        test.start(builder().app(App.resumable(echo)));
        SshCaller.Shell first = call("ada", "");
        first.send("a");
        first.awaitText("keys=a;");
        Client second = call("ada", "resume");
        second.awaitText("keys=a;");
        assertTrue(first.awaitEnd().contains("This session was resumed from 127.0.0.1"));
        first.assertRestored();
        second.send("b");
        second.awaitText("keys=a b;");
        assertEquals(List.of(2, 1), List.of(test.opened.size(), test.closed.size()));
    }

    @Test
    void ofManyWhoResumeAtOnceExactlyOneEndsUpWithTheScreen() throws Exception {
        test.start(builder().app(App.resumable(echo)));
        callAndDrop("ada", "");
        List<SshCaller> callers = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            callers.add(test.ssh("ada").password(PASSWORD).logIn());
        }
        List<SshCaller.Shell> shells = new ArrayList<>();
        for (SshCaller caller : callers) {
            shells.add(caller.open("resume", "xterm", 80, 24));
        }
        Await.until(
                "all but one to be told",
                () -> shells.stream()
                                .filter(shell -> shell.screen().contains("was resumed from"))
                                .count()
                        == 7);
        Client last = shells.stream()
                .filter(shell -> !shell.screen().contains("was resumed from"))
                .findFirst()
                .orElseThrow();
        last.send("z");
        last.awaitText("keys=z;");
    }

    @Test
    void aTelnetCallerMovesFromAMenuToTheSessionThatTheyLeftOverSsh() throws Exception {
        test.start(builder().guests(false).app(App.resumable(session -> {
            if (session.protocol() == Protocol.TELNET) {
                session.screen()
                        .window()
                        .put(0, 0, "offer: " + session.resumable().orElseThrow().app());
                session.screen().readKey();
                assertTrue(session.resume(session.resumable().orElseThrow()));
            }
            echo.run(session);
        })));
        Session dropped = callAndDrop("ada", "");
        Client telnet = test.call(Protocol.TELNET);
        telnet.awaitText("Log in");
        telnet.send("ada\r" + PASSWORD + "\r");
        telnet.awaitText("offer: default");
        telnet.send("y");
        telnet.awaitText("keys=;");
        assertEquals(Protocol.TELNET, dropped.protocol());
        awaitEnded(test.awaitSession(1));
        telnet.send("xq");
        telnet.awaitEnd();
        telnet.assertRestored();
    }

    @Test
    void anOfferThatHasEndedDoesNotTakeOverAnotherSession() throws Exception {
        test.start(builder().app(App.resumable(echo)));
        Session dropped = callAndDrop("ada", "");
        call("ada", "").awaitText("keys=");
        call("ada", "").awaitText("keys=");
        Session menu = test.awaitSession(2);
        Session.Resumable offer = menu.resumable().orElseThrow();
        assertEquals(dropped.id(), offer.id());
        ((LiveSession) dropped).disconnect("");
        assertFalse(menu.resume(offer));
    }

    @Test
    void aSessionWithNothingToKeepDoesNotPushOutAnother() throws Exception {
        test.start(builder().app(App.resumable(echo)).app("offer", App.resumable(session -> {
            session.keepIfDropped(false);
            echo.run(session);
        })));
        Session wanted = callAndDrop("ada", "");
        for (int i = 0; i < 4; i++) {
            awaitEnded(callAndDrop("ada", "offer"));
        }
        assertTrue(wanted.isDropped());
    }

    @Test
    void namingAnAppStartsANewSessionAndAnAppNamedResumeWins() throws Exception {
        test.start(builder().app("echo", App.resumable(echo)).app("resume", echo));
        Session dropped = callAndDrop("ada", "echo");
        call("ada", "echo").awaitText("keys=");
        call("ada", "resume").awaitText("keys=");
        assertEquals(3, Set.copyOf(test.opened).size());
        assertFalse(ended.contains(dropped.id()));
    }

    @Test
    void aSessionIsKeptOnlyIfEveryAppInItHasOptedIn() throws Exception {
        test.start(builder()
                .app("plain", echo)
                .app("kept", App.resumable(echo))
                .app("outer", App.resumable(session -> session.open("plain")))
                .app("inner", session -> session.open("kept")));
        for (String app : List.of("plain", "outer", "inner")) {
            awaitEnded(callAndDrop("ada", app));
        }
        call("ada", "plain").awaitText("keys=");
        assertNothingToResume("ada");
    }

    @Test
    void aSessionEndsWhenItsTimeIsUp() throws Exception {
        start(Limit.RESUME_TIME, Duration.ofMillis(50));
        awaitEnded(callAndDrop("ada", ""));
        assertNothingToResume("ada");
    }

    @Test
    void aSessionThatTheIdleLimitEndsIsNotKept() throws Exception {
        start(Limit.IDLE_TIME, Duration.ofSeconds(1));
        assertTrue(call("ada", "").awaitEnd().contains("without input"));
        awaitEnded(test.awaitSession(0));
    }

    @Test
    void anOwnersOldestDroppedSessionGoesFirst() throws Exception {
        start(Limit.DROPPED_SESSIONS_PER_OWNER, 2);
        List<Session> sessions = new ArrayList<>();
        for (String name : List.of("bob", "ada", "ada", "ada")) {
            sessions.add(callAndDrop(name, ""));
        }
        awaitEnded(sessions.get(1));
        assertEquals(Set.of(sessions.get(1).id()), ended);
    }

    @Test
    void theOldestOfAllGoesPastTheTotal() throws Exception {
        start(Limit.DROPPED_SESSIONS, 1);
        Session bobs = callAndDrop("bob", "");
        callAndDrop("ada", "");
        awaitEnded(bobs);
        call("ada", "resume").awaitText("keys=");
    }

    @Test
    void aDroppedSessionGivesItsMemoryToANewcomer() throws Exception {
        test.start(builder()
                .app(App.resumable(echo))
                .limits(Limits.DEFAULT.with(Limit.MEMORY_MIB, 4).with(Limit.CONNECTIONS_PER_ADDRESS, 100)));
        Session dropped = callAndDrop("ada", "");
        while (dropped.isDropped()) {
            test.call(Protocol.TELNET).awaitText("keys=");
        }
        awaitEnded(dropped);
        assertEquals(List.of(), test.refusals);
    }

    @Test
    void aStopTellsADroppedAppAndThenEndsIt() throws Exception {
        test.start(builder().app(App.resumable(session -> {
            session.screen().window().put(0, 0, "keys=");
            while (!(session.screen().read() instanceof Shutdown)) {
                session.screen().refresh();
            }
            ended.add("told");
            echo.run(session);
        })));
        Session dropped = callAndDrop("ada", "");
        Thread stop = new Thread(() -> test.server.stop(Duration.ofSeconds(1)));
        stop.start();
        awaitEnded(dropped);
        stop.join();
        assertTrue(ended.contains("told"));
    }
}
