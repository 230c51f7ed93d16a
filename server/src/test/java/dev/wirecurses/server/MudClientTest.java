package dev.wirecurses.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.wirecurses.curses.Style;
import dev.wirecurses.testing.Await;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** MUD clients, which send whole lines and say by MTTS what they can show. */
class MudClientTest {
    @RegisterExtension
    final TestServer test = new TestServer();

    private Client call(int abilities) throws IOException {
        Client client = test.raw(Protocol.TELNET);
        client.send("\377\373\030");
        for (String name : List.of("SOMEMUD", "ANSI", "MTTS " + abilities, "MTTS " + abilities)) {
            client.send("\377\372\030\000" + name + "\377\360");
        }
        return client;
    }

    @Test
    void oneWithoutAnsiIsSentNoEscapeSequence() throws Exception {
        test.start(session -> {
            session.screen().window().put(0, 0, "Heading", Style.DEFAULT.bold());
            session.screen().readKey();
        });
        Client client = call(4);
        client.awaitText("Heading");
        assertFalse(client.received().contains("\033"), client::received);
    }

    @Test
    void theRestOfALineDoesNotReachTheNextAppAndADoubledReturnIsOneEnter() throws Exception {
        List<String> keys = new CopyOnWriteArrayList<>();
        test.start(session -> {
            session.screen().window().put(0, 0, "ready");
            session.screen().readKey();
            session.screen().reset();
            while (true) {
                keys.add(session.screen().readKey().toString());
            }
        });
        Client client = call(269);
        client.awaitText("ready");
        client.send("quit\r\na\r\r\nz");
        Await.until("the last key", () -> keys.contains("z"));
        assertEquals(List.of("a", "ENTER", "z"), keys);
    }
}
