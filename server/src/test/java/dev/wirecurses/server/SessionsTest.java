package dev.wirecurses.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.server.internal.HostedApp;
import dev.wirecurses.server.internal.net.Network;
import dev.wirecurses.server.internal.session.LiveSession;
import dev.wirecurses.server.internal.session.Sessions;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The list of who is on, as the admin console uses it. */
class SessionsTest {
    @RegisterExtension
    final TestServer test = new TestServer();

    private Sessions sessions;
    private Client client;
    private LiveSession session;

    @BeforeEach
    void call() throws Exception {
        test.start(new NamedApp() {
            @Override
            public String name() {
                return "echo";
            }

            @Override
            public void start(AppContext context) {
                sessions = ((HostedApp) context).server().sessions();
            }

            @Override
            public void run(Session caller) throws Exception {
                TestServer.ECHO.run(caller);
            }
        });
        client = test.call(Protocol.SSH, test.port(Protocol.SSH), "xterm", 90, 20);
        client.awaitText("keys=;");
        session = (LiveSession) sessions.list().get(0);
    }

    @Test
    void describesASession() throws Exception {
        assertEquals(
                List.of("ada", "xterm", "echo", new LiveSession.Size(20, 90)),
                List.of(session.user(), session.term(), session.app(), session.size()));
        session.notice("Back in five", Duration.ofMinutes(1));
        client.awaitText("Back in five");
        assertTrue(session.traffic().bytesSent() >= client.received().length());
    }

    @Test
    void aFullHeapCutsOffWhoeverHasSentTheMost() throws Exception {
        for (int i = 0; i < 4; i++) {
            test.call(Protocol.TELNET).awaitText("keys=;");
        }
        client.send("\033[200~" + "x".repeat(5000) + "\033[201~x");
        client.awaitText("keys=x;");
        sessions.shed();
        assertTrue(client.awaitEnd().contains("short of memory"));
        test.await("the close", () -> test.closed.size() == 1);
        sessions.shed();
        assertEquals(List.of(Refusal.MEMORY), test.refusals);
    }

    @Test
    void aConnectionFromBeforeABanOpensNoSession() throws Exception {
        SshCaller caller = test.ssh("guest").logIn();
        sessions.ban(Network.ofCaller(session.address().getAddress()), Duration.ofHours(1));
        caller.open("", "xterm", 80, 24).awaitEnd();
        test.awaitRefusal(Refusal.BANNED);
    }

    @Test
    void aBanDisconnectsAndKeepsOut() throws Exception {
        sessions.ban(Network.ofCaller(session.address().getAddress()), Duration.ofHours(1));
        assertEquals(
                "Your address has been banned for 1 hour.", client.awaitEnd().strip());
        client.assertRestored();
        test.raw(Protocol.TELNET).awaitText("banned");
        test.await("the close", () -> test.closed.size() == 1);
        assertEquals(List.of(), sessions.list());
    }
}
