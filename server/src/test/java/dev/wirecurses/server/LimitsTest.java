package dev.wirecurses.server;

import static dev.wirecurses.server.TestServer.ECHO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Paste;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.sshd.client.session.ClientSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The limits at the door, each over real sockets. */
class LimitsTest {
    @RegisterExtension
    final TestServer test = new TestServer();

    private void assertBothProtocolsAreTold(String line) throws Exception {
        assertTrue(test.raw(Protocol.TELNET).awaitEnd().contains(line));
        OpenSsh.Result ssh = OpenSsh.run(test.port(Protocol.SSH), "-o", "LogLevel=INFO", "127.0.0.1");
        assertTrue(ssh.output().contains(line), ssh.output());
    }

    @ParameterizedTest
    @CsvSource({"true,SERVER_FULL,The server is full", "false,ADDRESS_FULL,Too many connections from your address"})
    void oneConnectionTooManyIsToldWhyAndTheOthersGoOn(boolean inAll, Refusal refusal, String line) throws Exception {
        test.start(ECHO, inAll ? Limit.CONNECTIONS : Limit.CONNECTIONS_PER_ADDRESS, 2);
        Client first = test.call(Protocol.TELNET);
        SshCaller second = test.ssh("ada");
        second.open().awaitText("keys=;");
        first.awaitText("keys=;");
        assertBothProtocolsAreTold(line);
        assertThrows(IOException.class, () -> second.open("", "xterm", 80, 24));
        assertEquals(List.of(refusal, refusal, refusal), test.refusals);
        first.send("x");
        first.awaitText("keys=x;");
        first.hangUp();
        test.await("the close", () -> test.closed.size() == 1);
        test.call(Protocol.TELNET).awaitText("keys=;");
    }

    @Test
    void connectingTooOftenIsRefused() throws Exception {
        test.start(ECHO, Limit.CONNECTIONS_PER_MINUTE, 1);
        test.call(Protocol.TELNET).awaitText("keys=;");
        assertBothProtocolsAreTold("Too many new connections");
        test.awaitRefusal(Refusal.CONNECTION_RATE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "SSH-2.0-slow\r\n"})
    void aHandshakeThatNeverEndsIsCutOff(String sent) throws Exception {
        test.start(ECHO, Limit.NEGOTIATION_TIME, Duration.ofMillis(200));
        SocketClient client = test.raw(Protocol.SSH);
        client.send(sent);
        client.awaitEnd();
        assertTrue(client.received().contains("No handshake within 200 milliseconds."));
        test.awaitRefusal(Refusal.NEGOTIATION_TIMEOUT);
    }

    @Test
    void aLoginThatNeverComesIsCutOff() throws Exception {
        test.start(test.builder()
                .app(ECHO)
                .guests(false)
                .limits(Limits.DEFAULT.with(Limit.LOGIN_TIME, Duration.ofSeconds(1))));
        Client telnet = test.call(Protocol.TELNET);
        SshCaller ssh = test.ssh("ada");
        assertEquals("No login within 1 second.", telnet.awaitEnd().strip());
        assertTrue(ssh.session
                .waitFor(Set.of(ClientSession.ClientSessionEvent.CLOSED), SshCaller.PATIENCE)
                .contains(ClientSession.ClientSessionEvent.CLOSED));
        assertEquals(List.of(Refusal.LOGIN_TIMEOUT, Refusal.LOGIN_TIMEOUT), test.refusals);
    }

    @Test
    void passwordsBeyondTheQueueAreRefusedAtOnce() throws Exception {
        CountDownLatch release = new CountDownLatch(1);
        AtomicInteger checking = new AtomicInteger();
        test.start(test.builder()
                .app(ECHO)
                .guests(false)
                .limits(Limits.DEFAULT.with(Limit.PASSWORD_CHECKS, 1))
                .authenticator((name, password) -> {
                    checking.incrementAndGet();
                    release.await();
                    return Optional.of(Account.named(name));
                }));
        test.closing(release::countDown);
        for (int i = 0; i < 1 + 64 + 1; i++) {
            test.call(Protocol.TELNET).send("ada\rsesame\r");
        }
        test.awaitRefusal(Refusal.BUSY);
        assertEquals(1, checking.get());
    }

    @Test
    void pastesAndEscapeSequencesAreBounded() throws Exception {
        test.start(test.builder()
                .limits(Limits.DEFAULT.with(Limit.PASTE_BYTES, 100).with(Limit.SEQUENCE_BYTES, 64))
                .app(session -> {
                    Event event = session.screen().read();
                    while (!(event instanceof Paste)) {
                        assertFalse(event instanceof Key, "an overlong sequence is no key");
                        event = session.screen().read();
                    }
                    session.screen()
                            .window()
                            .put(0, 0, "pasted " + ((Paste) event).text().length() + ";");
                    session.screen().readKey();
                }));
        Client client = test.call(Protocol.TELNET);
        client.answersProbes = false;
        client.send("\033[" + "0".repeat(100) + "1;5A\033[200~" + "x".repeat(5000) + "\033[201~");
        client.awaitText("pasted 100;");
    }

    @Test
    void aValueOutOfRangeNamesTheRange() {
        assertEquals(
                "rows must be from 1 to 4096",
                assertThrows(IllegalArgumentException.class, () -> Limits.DEFAULT.with(Limit.ROWS, 0))
                        .getMessage());
    }

    @Test
    void everyLimitIsDocumented() throws IOException {
        String page = Files.readString(Path.of(System.getProperty("project.root"), "docs", "limits.md"));
        Limit.all().forEach(limit -> assertTrue(page.contains("| `" + limit.name() + "` |"), limit.name()));
    }

    @Test
    void veryLargeScreensShareABudget() throws Exception {
        test.start(ECHO, Limit.LARGE_SCREEN_CELLS, 30_000);
        int port = test.port(Protocol.TELNET);
        Client first = test.call(Protocol.TELNET, port, "xterm", 400, 120);
        first.awaitText("size=400x120;");
        Client second = test.call(Protocol.TELNET, port, "xterm", 400, 120);
        second.awaitText("size=250x80;");
        first.hangUp();
        test.await("the close", () -> test.closed.size() == 1);
        second.resize(401, 120);
        second.awaitText("size=401x120;");
    }
}
