package dev.wirecurses.server;

import static dev.wirecurses.server.TestServer.ANIMATION;
import static dev.wirecurses.server.TestServer.ECHO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.DisconnectedException;
import dev.wirecurses.curses.Shutdown;
import dev.wirecurses.testing.Prerequisites;
import dev.wirecurses.testing.Tmux;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What holds on both protocols. */
class TransportTest {
    @RegisterExtension
    final TestServer test = new TestServer();

    @ParameterizedTest
    @EnumSource
    void eachCallerHasTheirOwnTerminal(Protocol protocol) throws Exception {
        test.start(ECHO);
        Client one = test.call(protocol, test.port(protocol), "XTERM-256COLOR", 100, 30);
        Client two = test.call(protocol, test.port(protocol), "vt100", 60, 12);
        one.send("a\033[A");
        two.send("b\r");
        one.awaitText("size=100x30;\nkeys=a UP;");
        one.awaitText("term=xterm-256color");
        two.awaitText("size=60x12;\nkeys=b ENTER;");
        two.awaitText("term=vt100 colors=0");
        assertEquals(protocol, test.awaitSession(0).protocol());
        assertNotEquals(test.awaitSession(0).id(), test.awaitSession(1).id());
        test.await(
                "both logins",
                () -> test.logins.equals(List.of(ServerListener.Login.GUEST, ServerListener.Login.GUEST)));
    }

    @ParameterizedTest
    @EnumSource
    void theLastOfManyResizesWins(Protocol protocol) throws Exception {
        test.start(ECHO);
        Client client = test.call(protocol);
        client.awaitText("size=80x24;");
        for (int columns = 100; columns < 255; columns++) {
            client.sendSize(columns, 25);
        }
        client.resize(255, 25);
        client.awaitText("size=255x25;");
    }

    @ParameterizedTest
    @EnumSource
    void resizesThatEndAtTheSizeLastPassedOnStillRepaint(Protocol protocol) throws Exception {
        test.start(ECHO);
        Client client = test.call(protocol);
        client.awaitText("size=80x24;");
        for (int columns = 81; columns < 86; columns++) {
            client.resize(columns, 24);
            client.awaitText("size=" + columns + "x24;");
            // These follow within the interval to which resizes are thinned, so the screen hears only of the last.
            client.resize(2, 2);
            client.resize(columns, 24);
            client.awaitText("size=" + columns + "x24;");
        }
    }

    @ParameterizedTest
    @CsvSource({"SSH,0,80x24", "TELNET,0,80x24", "SSH,65535,800x250", "TELNET,65535,800x250", "SSH,-1,800x250"})
    void sizesAreDefaultedAndClamped(Protocol protocol, int size, String expected) throws Exception {
        test.start(ECHO);
        Client client = test.call(protocol, test.port(protocol), "xterm", size, size);
        client.awaitText("size=" + expected + ";");
        client.resize(90, 20);
        client.awaitText("size=90x20;");
    }

    @ParameterizedTest
    @EnumSource
    void termIsNeverAPath(Protocol protocol) throws Exception {
        test.start(ECHO);
        test.call(protocol, test.port(protocol), "../../x\033[2J", 80, 24).awaitText("term=../../x?[2j");
    }

    @ParameterizedTest
    @EnumSource
    void noBreakSpaceInCp437IsOneByteOfData(Protocol protocol) throws Exception {
        test.start(session -> {
            session.screen().window().put(0, 0, "<\u00A0\u2500>");
            session.screen().readKey();
        });
        Client client = protocol == Protocol.SSH ? test.ssh("ada").logIn().open("", "syncterm", 80, 24) : null;
        if (client == null) {
            SocketClient telnet = test.raw(protocol);
            telnet.send("\377\373\030\377\372\030\000syncterm\377\360");
            client = telnet;
        }
        client.awaitBytes(protocol == Protocol.SSH ? "<\377\304>" : "<\377\377\304>");
    }

    @ParameterizedTest
    @EnumSource
    void anAppThatReturnsLeavesTheTerminalRestored(Protocol protocol) throws Exception {
        test.start(ECHO);
        Client client = test.call(protocol);
        client.awaitText("keys=;");
        client.send("q");
        client.awaitEnd();
        client.assertRestored();
        if (client instanceof SshCaller.Shell shell) {
            assertEquals(0, shell.awaitStatus());
        }
        test.await(
                "the count",
                () -> test.closed.size() == 1
                        && test.bytesSent == client.received().length());
    }

    @ParameterizedTest
    @EnumSource
    void anAppThatThrowsIsLoggedAndItsCallerGetsOneLine(Protocol protocol) throws Exception {
        test.start(session -> {
            ECHO.run(session);
            throw new IOException("a secret path");
        });
        Client client = test.call(protocol);
        client.send("q");
        String id = test.awaitSession(0).id();
        assertEquals(
                "Sorry, the app has failed. The operator can look up session " + id + ".",
                client.awaitEnd().strip());
        client.assertRestored();
        if (client instanceof SshCaller.Shell shell) {
            assertEquals(1, shell.awaitStatus());
        }
        var event = test.awaitLog("Session " + id + ": the app default failed");
        assertEquals("a secret path", event.getThrowableProxy().getMessage());
        assertEquals(id, event.getMDCPropertyMap().get("session"));
    }

    @ParameterizedTest
    @EnumSource
    void aDroppedLineEndsTheApp(Protocol protocol) throws Exception {
        CompletableFuture<Thread> ended = new CompletableFuture<>();
        test.start(session -> {
            assertThrows(DisconnectedException.class, () -> ECHO.run(session));
            ended.complete(Thread.currentThread());
        });
        Client client = test.call(protocol);
        client.awaitText("keys=;");
        client.hangUp();
        ended.get().join();
        test.await("the close", () -> test.closed.equals(test.opened));
    }

    @ParameterizedTest
    @EnumSource
    void stoppingTellsAppsAndWaitsForThem(Protocol protocol) throws Exception {
        AtomicReference<Duration> told = new AtomicReference<>();
        test.start(session -> {
            session.screen().window().put(0, 0, "waiting");
            while (told.get() == null) {
                if (session.screen().read() instanceof Shutdown shutdown) {
                    told.set(shutdown.grace());
                }
            }
        });
        Client client = test.call(protocol);
        client.awaitText("waiting");
        test.server.stop(Duration.ofHours(1));
        assertEquals(Duration.ofHours(1), told.get());
        assertFalse(test.server.isReady());
        client.awaitEnd();
        client.assertRestored();
        assertThrows(IOException.class, () -> test.raw(protocol));
    }

    @ParameterizedTest
    @EnumSource
    void stoppingRestoresTheTerminalOfAnAppThatIgnoresIt(Protocol protocol) throws Exception {
        test.start(ECHO);
        Client client = test.call(protocol);
        client.awaitText("keys=;");
        test.server.stop(Duration.ofMillis(20));
        assertEquals("The server is shutting down.", client.awaitEnd().strip());
        client.assertRestored();
    }

    @ParameterizedTest
    @EnumSource
    void aStalledClientSkipsFramesAndEndsOnTheRightPicture(Protocol protocol) throws Exception {
        test.start(ANIMATION);
        Relay relay = test.closing(new Relay(test.port(protocol), new byte[0]));
        Client stalled = test.call(protocol, relay.port(), "xterm", 80, 24);
        stalled.awaitText("last=none;");
        relay.freeze(true);
        long skipped = test.framesSkipped;
        test.await("skipped frames", () -> test.framesSkipped > skipped + 300);
        assertTrue(test.bytesSent - stalled.received().length() < 256 * 1024, "little is on its way");

        Client other = test.call(protocol);
        other.send("x");
        other.awaitText("last=x;");
        other.hangUp();

        stalled.send("s");
        relay.freeze(false);
        stalled.await("the last picture", () -> stalled.screen().strip().equals("the last picture"));
    }

    @ParameterizedTest
    @EnumSource
    void aClientThatStaysStalledIsCutOff(Protocol protocol) throws Exception {
        test.start(ANIMATION, Limit.STALL_TIME, Duration.ofMillis(400));
        Relay relay = test.closing(new Relay(test.port(protocol), new byte[0]));
        test.call(protocol, relay.port(), "xterm", 80, 24);
        test.awaitSession(0);
        relay.freeze(true);
        test.awaitRefusal(Refusal.STALLED);
        test.await("the close", () -> test.closed.size() == 1);
    }

    @ParameterizedTest
    @EnumSource
    void aFloodWaitsForTheAppAndLosesNoKey(Protocol protocol) throws Exception {
        int keys = 300_000;
        CountDownLatch go = new CountDownLatch(1);
        AtomicLong takenMeanwhile = new AtomicLong();
        test.start(session -> {
            if (!session.equals(test.awaitSession(0))) {
                ECHO.run(session);
                return;
            }
            go.await();
            int inOrder = 0;
            while (inOrder < keys && session.screen().readKey().is('a' + inOrder % 10)) {
                inOrder++;
            }
            session.screen().window().put(0, 0, "read " + inOrder);
            session.screen().readKey();
        });
        Client flooder = test.call(protocol);
        flooder.answersProbes = false;
        test.awaitSession(0);
        Future<?> sent = ForkJoinPool.commonPool().submit(() -> {
            flooder.send("abcdefghij".repeat(keys / 10));
            return null;
        });
        test.await("the flood", () -> test.bytesReceived >= 16 * 1024);
        Client other = test.call(protocol);
        other.send("x");
        other.awaitText("keys=x;");
        test.change(() -> takenMeanwhile.set(test.bytesReceived));
        go.countDown();
        flooder.awaitText("read " + keys);
        sent.get();
        assertTrue(takenMeanwhile.get() < 48 * 1024, "the server took " + takenMeanwhile);
    }

    @ParameterizedTest
    @EnumSource
    void outputDoesNotKeepAnIdleSessionOpen(Protocol protocol) throws Exception {
        test.start(ANIMATION, Limit.IDLE_TIME, Duration.ofMillis(200));
        Client client = test.call(protocol);
        assertEquals(
                "Closed after 200 milliseconds without input.",
                client.awaitEnd().strip());
        test.awaitRefusal(Refusal.IDLE);
    }

    @ParameterizedTest
    @EnumSource
    void theRealClientShowsTheAppAndFollowsAResize(Protocol protocol) throws Exception {
        test.start(ECHO);
        List<String> command = protocol == Protocol.SSH
                ? OpenSsh.command(test.port(protocol), "ada@127.0.0.1")
                : List.of(
                        Prerequisites.command("telnet").toString(), "-l", "ada", "127.0.0.1", "" + test.port(protocol));
        Tmux tmux = test.closing(Tmux.start(24, 80, command.toArray(String[]::new)));
        tmux.await("user=ada guest=true");
        tmux.press("Up", "Enter", "C-c");
        tmux.type("\u00E9");
        tmux.await("size=80x24;\nkeys=UP ENTER CTRL+C \u00E9;");
        tmux.resize(30, 100);
        tmux.await("size=100x30;");
        tmux.press("q");
        tmux.awaitExit();
        assertEquals("0", tmux.variable("alternate_on"));
    }

    @ParameterizedTest
    @EnumSource
    void framesWaitForTheClientAndNotOnlyForTheSocket(Protocol protocol) throws Exception {
        test.start(ANIMATION);
        Relay relay = test.closing(new Relay(test.port(protocol), new byte[0]));
        Client client = test.call(protocol, relay.port(), "xterm", 80, 24);
        test.await("frames", () -> test.bytesSent > 20_000);
        relay.hoard();
        // Unpaced, each of these would have been a frame, since the socket takes them all.
        long skipped = test.framesSkipped;
        test.await("skipped frames", () -> test.framesSkipped > skipped + 100 || test.bytesSent > 2_000_000);
        assertTrue(test.bytesSent - client.received().length() < 1_000_000);
    }
}
