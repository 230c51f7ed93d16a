package dev.wirecurses.programs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.server.Account;
import dev.wirecurses.server.CursesServer;
import dev.wirecurses.server.Limit;
import dev.wirecurses.server.Limits;
import dev.wirecurses.server.Protocol;
import dev.wirecurses.testing.Await;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A real server ends a session whose program is busy writing, and would be kept if the line had only dropped. */
@EnabledOnOs(OS.LINUX)
@Tag("slow")
class SessionEndTest {
    private static final String TICKER =
            "trap 'touch hung-up; exit' HUP; touch started; while :; do date +%N; sleep 0.2; done";

    @TempDir
    Path folder;

    private final ProgramRunner runner = new ProgramRunner(1, 1);

    private CursesServer.Builder server() {
        return CursesServer.builder()
                .bind("127.0.0.1")
                .telnet(0)
                .dataDirectory(folder.resolve("data"))
                .app(runner.app(Scripts.script(TICKER).withDirectory(folder).withResume(true)));
    }

    private static Socket call(CursesServer server) throws IOException {
        InetSocketAddress address = server.address(Protocol.TELNET).orElseThrow();
        return new Socket(address.getAddress(), address.getPort());
    }

    private static void type(Socket caller, String keys) {
        try {
            caller.getOutputStream().write(keys.getBytes(ISO_8859_1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void assertHungUp(Socket caller, String lastLine) throws IOException {
        Await.until("the program's end", () -> runner.copiesOf("script") == 0);
        assertTrue(Files.exists(folder.resolve("hung-up")));
        String received = new String(caller.getInputStream().readAllBytes(), ISO_8859_1);
        assertTrue(received.contains(lastLine), received);
    }

    @Test
    void theIdleLimitHangsItUp() throws IOException {
        Limits limits = Limits.DEFAULT.with(Limit.IDLE_TIME, Duration.ofSeconds(3));
        try (CursesServer server = server().guests(true).limits(limits).start();
                Socket caller = call(server)) {
            Await.until("the program's start", () -> {
                type(caller, "x");
                return Files.exists(folder.resolve("started"));
            });
            assertHungUp(caller, "without input");
        }
    }

    @Test
    void disablingTheAccountHangsItUp() throws IOException {
        try (CursesServer server = server().guests(false).start()) {
            server.accounts().add(Account.named("ada").withPassword("a password"));
            try (Socket caller = call(server)) {
                type(caller, "ada\r\na password\r\n");
                Await.until("the program's start", () -> Files.exists(folder.resolve("started")));
                server.accounts().disable("ada");
                assertHungUp(caller, "Your account has been disabled.");
            }
        }
    }
}
