package dev.wirecurses.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.testing.Await;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** {@link Session#endWith} and {@link Session#lease}. */
class SessionEndingTest {
    @RegisterExtension
    final TestServer test = new TestServer();

    @Test
    void theOutermostAppChoosesTheStatusAndTheLastText() throws Exception {
        test.start(test.builder()
                .app(session -> {
                    assertThrows(IllegalArgumentException.class, () -> session.endWith(256, ""));
                    assertTrue(session.endWith(7, "one\r\ntwo\u001b[2J"));
                    session.open("inner");
                })
                .app("inner", session -> assertFalse(session.endWith(9, "inner"))));
        SshCaller.Shell shell = test.ssh("ada").open();
        assertEquals(7, shell.awaitStatus());
        assertTrue(shell.received().endsWith("one\r\ntwo [2J\r\n"), shell::received);
    }

    @Test
    void aLeaseIsRefusedPastTheBudgetAndItsHolderIsToldWhenTheCallerLeaves() throws Exception {
        test.start(session -> session.screen().readKey());
        Client caller = test.call(Protocol.TELNET);
        Session session = test.awaitSession(0);
        List<String> told = new CopyOnWriteArrayList<>();
        assertTrue(session.lease(1L << 50, () -> told.add("refused")).isEmpty());
        session.lease(1, () -> told.add("closed")).orElseThrow().close();
        assertTrue(session.lease(1, () -> told.add("held")).isPresent());
        caller.close();
        Await.until("the holder to be told", () -> !told.isEmpty());
        assertEquals(List.of("held"), told);
        assertTrue(session.lease(1, () -> told.add("late")).isEmpty());
    }
}
