package dev.wirecurses.server;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Runs the guide's first example as a program of its own, with no terminal, no logging back end and no epoll. */
class EmbeddingGuideTest {
    @RegisterExtension
    final TestServer test = new TestServer();

    @Test
    void theExampleServesAndRestoresTerminalsOnSigterm(@TempDir Path directory) throws Exception {
        String example = GuideProgram.source("embedding.md")
                .replace(".ssh(2222)", "")
                .replace("telnet(2323)", "telnet(0).grace(java.time.Duration.ZERO)")
                .replace(
                        ".start().awaitShutdown();",
                        ".start(); System.out.println(server.address(Protocol.TELNET).get().getPort()); server.awaitShutdown();")
                .replace("CursesServer.builder()", "var server = CursesServer.builder()");
        GuideProgram program = test.closing(GuideProgram.start(example, directory, "-epoll-", "-unix-common-"));

        Client client = test.call(Protocol.TELNET, Integer.parseInt(program.firstLine()), "xterm", 80, 24);
        client.awaitText("\n  Hello, guest");
        program.process().destroy();
        assertEquals("The server is shutting down.", client.awaitEnd().strip());
        client.assertRestored();
        program.process().waitFor();
    }
}
