package dev.wirecurses.server;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wirecurses.server.internal.session.LiveSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Which app is named when one that another has opened throws. */
class OpenedAppTest {
    @RegisterExtension
    final TestServer test = new TestServer();

    private Client call(App outer) throws Exception {
        test.start(test.builder()
                .app(NamedApp.of("outer", "", outer))
                .app(NamedApp.of("middle", "", session -> session.open("inner")))
                .app(NamedApp.of("inner", "", session -> {
                    throw new IllegalStateException("broken");
                })));
        return test.ssh("ada").logIn().open("outer", "xterm", 80, 24);
    }

    @Test
    void theSessionIsBackInTheAppThatCaughtIt() throws Exception {
        call(session -> {
                    try {
                        session.open("middle");
                    } catch (IllegalStateException e) {
                        TestServer.ECHO.run(session);
                    }
                })
                .awaitText("keys=;");
        assertEquals("outer", ((LiveSession) test.awaitSession(0)).app());
    }

    @Test
    void theLogBlamesTheAppThatThrew() throws Exception {
        call(session -> session.open("middle"));
        test.awaitLog("the app inner failed");
    }
}
