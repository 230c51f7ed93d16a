package dev.wirecurses.server;

import static dev.wirecurses.server.TestServer.ECHO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Shutdown;
import dev.wirecurses.testing.Await;
import dev.wirecurses.testing.Prerequisites;
import dev.wirecurses.testing.Tmux;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** When the server ends a connection, and what the real clients show then. */
class DeadlinesTest {
    /** Long enough for a handshake on a busy machine. */
    private static final Duration SHORT = Duration.ofSeconds(4);

    @RegisterExtension
    final TestServer test = new TestServer();

    private Tmux ssh(String... arguments) {
        List<String> command = OpenSsh.command(test.port(Protocol.SSH), arguments);
        return test.closing(Tmux.start(24, 200, command.toArray(String[]::new)));
    }

    private Tmux atTheFingerprintQuestion() {
        Tmux ssh = ssh("-o", "StrictHostKeyChecking=ask", "127.0.0.1");
        ssh.await("Are you sure you want to continue connecting");
        return ssh;
    }

    /** A later connection that says nothing runs into a deadline after every earlier one would have. */
    private void outlastDeadline() throws Exception {
        test.raw(Protocol.SSH).awaitEnd();
    }

    @Test
    void theFingerprintQuestionMayOutlastTheTimeToNegotiate() throws Exception {
        test.start(ECHO, Limit.NEGOTIATION_TIME, SHORT);
        Tmux ssh = atTheFingerprintQuestion();
        outlastDeadline();
        ssh.type("yes\r");
        ssh.await("keys=;");
        assertEquals(List.of(Refusal.NEGOTIATION_TIMEOUT), test.refusals);
    }

    @Test
    void theFingerprintQuestionCountsTowardsTheTimeToLogIn() throws Exception {
        test.start(ECHO, Limit.LOGIN_TIME, SHORT);
        atTheFingerprintQuestion();
        test.awaitRefusal(Refusal.LOGIN_TIMEOUT);
    }

    @Test
    void aMasterOutlastsTheTimeToLogInBeforeAndBetweenItsSessions(@TempDir Path folder) throws Exception {
        test.start(ECHO, Limit.LOGIN_TIME, SHORT);
        Path socket = folder.resolve("master");
        ssh("-N", "-M", "-S", socket.toString(), "127.0.0.1");
        Await.until("the master", () -> Files.exists(socket));
        for (int session = 0; session < 2; session++) {
            outlastDeadline();
            Tmux shared = ssh("-S", socket.toString(), "127.0.0.1");
            shared.await("keys=;");
            shared.type("q");
            assertEquals(0, shared.awaitExit());
        }
        assertEquals(1, test.logins.size(), "both sessions went through the master");
    }

    @Test
    void aMasterWithNoSessionIsClosedWhenIdle(@TempDir Path folder) {
        test.start(ECHO, Limit.IDLE_TIME, Duration.ofSeconds(1));
        ssh("-o", "LogLevel=INFO", "-N", "-M", "-S", folder.resolve("master").toString(), "127.0.0.1")
                .await("Closed after 1 second without input.");
    }

    @ParameterizedTest
    @EnumSource
    void aCallerWhoseAppReturnsInTimeIsToldOfTheStop(Protocol protocol) {
        test.start(session -> {
            do {
                session.screen().window().put(0, 0, "waiting");
            } while (!(session.screen().read() instanceof Shutdown));
        });
        Tmux client = protocol == Protocol.SSH
                ? ssh("127.0.0.1")
                : test.closing(Tmux.start(
                        24, 80, Prerequisites.command("telnet").toString(), "127.0.0.1", "" + test.port(protocol)));
        client.await("waiting");
        test.server.stop(Duration.ofHours(1));
        String screen = client.await("The server is shutting down.");
        assertTrue(screen.lines().anyMatch("The server is shutting down."::equals), screen);
        assertEquals("0", client.variable("alternate_on"));
    }
}
