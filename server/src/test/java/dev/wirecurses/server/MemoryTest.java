package dev.wirecurses.server;

import static dev.wirecurses.server.TestServer.ECHO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Paste;
import dev.wirecurses.testing.Await;
import dev.wirecurses.testing.Prerequisites;
import dev.wirecurses.testing.Tmux;
import java.io.IOException;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.function.LongSupplier;
import org.apache.sshd.common.SshConstants;
import org.apache.sshd.common.util.buffer.Buffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The memory budget, over real sockets. {@code bin/bench soak} tries it against a real heap. */
class MemoryTest implements ServerListener {
    private static final String FULL = "The server is full: it is short of memory.";
    private static final App PASTES = session -> {
        session.screen().window().put(0, 0, "keys=;");
        while (true) {
            if (session.screen().read() instanceof Paste paste) {
                session.screen().window().put(9, 0, "pasted " + paste.text().length() + ";  ");
            }
        }
    };

    @RegisterExtension
    final TestServer test = new TestServer();

    private LongSupplier used = () -> -1;

    @Override
    public void memoryBudgeted(long bytes, LongSupplier used) {
        this.used = used;
    }

    private void start(App app, int mebibytes) {
        Limits limits = Limits.DEFAULT.with(Limit.MEMORY_MIB, mebibytes).with(Limit.CONNECTIONS_PER_ADDRESS, 100);
        test.start(test.builder().app(app).listener(this).limits(limits));
    }

    /** Calls until one is refused, and returns those who got in. */
    private List<Client> fill(Protocol protocol) throws Exception {
        List<Client> callers = new ArrayList<>();
        while (true) {
            Client client;
            try {
                client = test.call(protocol);
            } catch (IOException refusedInTheHandshake) {
                test.awaitRefusal(Refusal.MEMORY);
                return callers;
            }
            client.await("an answer", () -> client.screen().matches("(?s).*(keys=;|short of memory).*"));
            if (client.screen().contains(FULL)) {
                return callers;
            }
            callers.add(client);
        }
    }

    private static void paste(Client client, int length) throws IOException {
        client.send("\033[200~" + "x".repeat(length) + "\033[201~");
    }

    @ParameterizedTest
    @EnumSource
    void asManyFitAsTheLogSaysAndALeaverMakesRoom(Protocol protocol) throws Exception {
        start(ECHO, 2);
        test.awaitLog("About 3 callers fit");
        List<Client> callers = fill(protocol);
        assertEquals(3, callers.size());
        test.awaitRefusal(Refusal.MEMORY);
        test.awaitLog("Memory is short");

        long full = used.getAsLong();
        callers.get(0).hangUp();
        Await.until("the memory to come back", () -> used.getAsLong() < full - 400_000);
        test.call(protocol).awaitText("keys=;");
    }

    @Test
    void theRealClientsShowTheRefusal() throws Exception {
        start(ECHO, 1);
        fill(Protocol.TELNET);
        OpenSsh.Result ssh = OpenSsh.run(test.port(Protocol.SSH), "-o", "LogLevel=INFO", "-tt", "127.0.0.1");
        assertTrue(ssh.output().contains(FULL), ssh.output());
        String telnet = Prerequisites.command("telnet").toString();
        test.closing(Tmux.start(24, 80, telnet, "127.0.0.1", "" + test.port(Protocol.TELNET)))
                .await(FULL);
    }

    @ParameterizedTest
    @EnumSource
    void screensGetSmallerAndThoseWhoAreInKeepTheirs(Protocol protocol) throws Exception {
        start(ECHO, 8);
        List<Client> callers = new ArrayList<>();
        for (String size : List.of("400x120", "250x80", "80x24")) {
            callers.add(test.call(protocol, test.port(protocol), "xterm", 400, 120));
            callers.get(callers.size() - 1).awaitText("size=" + size + ";");
        }
        test.awaitRefusal(Refusal.SCREEN_MEMORY);

        Client first = callers.get(0);
        first.resize(100, 30);
        first.awaitText("size=100x30;");
        first.resize(400, 120);
        first.awaitText("size=400x120;");
    }

    @ParameterizedTest
    @EnumSource
    void inAFullServerAnOrdinaryPasteIsWholeAndAHugeOneIsCut(Protocol protocol) throws Exception {
        start(PASTES, 2);
        List<Client> callers = fill(protocol);
        for (Client client : callers) {
            paste(client, 30_000);
            client.awaitText("pasted 30000;");
        }
        assertFalse(test.refusals.contains(Refusal.PASTE_MEMORY));
        Client first = callers.get(0);
        paste(first, 500_000);
        first.awaitText("your paste was cut");
        paste(first, 5);
        first.awaitText("pasted 5;");
    }

    @Test
    void aPasteThatWasReadIsNoLongerCounted() throws Exception {
        start(PASTES, 4);
        Client client = test.call(Protocol.TELNET);
        for (int length = 500_000; length < 500_005; length++) {
            paste(client, length);
            client.awaitText("pasted " + length + ";");
        }
    }

    @Test
    void aPacketThatDoesNotFitEndsOnlyItsOwnConnection() throws Exception {
        start(ECHO, 1);
        List<SocketClient> strangers = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            SocketClient stranger = test.raw(Protocol.SSH);
            stranger.awaitText("SSH-2.0");
            strangers.add(stranger);
        }
        Client in = fill(Protocol.TELNET).get(0);
        test.change(test.refusals::clear);
        for (SocketClient stranger : strangers) {
            try {
                stranger.send("SSH-2.0-large\r\n\0\3\377\374" + "\0".repeat(200_000));
            } catch (SocketException refused) {
                // The server may hang up before all of it is sent.
            }
        }
        test.awaitRefusal(Refusal.MEMORY);
        in.send("x");
        in.awaitText("keys=x;");
    }

    @Test
    void whatAClientSendsAfterLoggingInIsCountedUntilItLeaves() throws Exception {
        start(ECHO, 8);
        SshCaller caller = test.ssh("ada");
        caller.open().awaitText("keys=;");
        long before = used.getAsLong();
        Buffer ignored = caller.session.createBuffer(SshConstants.SSH_MSG_IGNORE);
        ignored.putBytes(new byte[200_000]);
        caller.session.writePacket(ignored);
        Await.until("the buffer to count", () -> used.getAsLong() > before + 200_000);
        caller.close();
        Await.until("only the address to count", () -> used.getAsLong() < 1024);
    }

    @Test
    void anAppThatOutlastsItsCallerStaysCounted() throws Exception {
        CountDownLatch end = new CountDownLatch(1);
        start(session -> end.await(), 8);
        Client client = test.call(Protocol.TELNET);
        test.awaitSession(0);
        client.hangUp();
        test.await("the close", () -> test.closed.size() == 1);
        assertTrue(used.getAsLong() > 400_000);
        end.countDown();
        Await.until("only the address to count", () -> used.getAsLong() < 1024);
    }

    @Test
    void aNumberOfConnectionsThatIsSetIsHonouredWithAWarning() throws Exception {
        test.start(test.builder()
                .app(ECHO)
                .limits(Limits.DEFAULT.with(Limit.MEMORY_MIB, 1).with(Limit.CONNECTIONS, 6)));
        test.awaitLog("the limit connections is 6, but only about 1 callers fit");
        for (int i = 0; i < 6; i++) {
            test.call(Protocol.TELNET).awaitText("keys=;");
        }
        assertEquals(List.of(), test.refusals);
    }

    @Test
    void aCostlyHashFromAnotherToolIsCheckedOnlyIfItFits() throws Exception {
        AccountStore accounts = AccountStore.inMemory(Account.named("ada")
                .withPasswordHash("$argon2id$v=19$m=262144,t=1,p=1$" + "A".repeat(22) + "$" + "A".repeat(43)));
        test.start(test.builder()
                .app(ECHO)
                .guests(false)
                .accounts(accounts)
                .limits(Limits.DEFAULT.with(Limit.MEMORY_MIB, 8)));
        Client client = test.call(Protocol.TELNET);
        client.send("ada\rsesame\r");
        client.awaitText("The server is short of memory.");
    }
}
