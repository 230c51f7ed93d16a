package dev.wirecurses.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Runs the guide's first example as a program of its own, with no terminal and no logging back end. */
class EmbeddingGuideTest {
    @RegisterExtension
    final TestServer test = new TestServer();

    @Test
    void theExampleServesAndRestoresTerminalsOnSigterm(@TempDir Path directory) throws Exception {
        String guide = Files.readString(Path.of(System.getProperty("project.root"), "docs", "embedding.md"));
        String example = guide.split("```(java)?\n", -1)[1]
                .replace(".ssh(2222)", "")
                .replace("telnet(2323)", "telnet(0).grace(java.time.Duration.ZERO)")
                .replace(
                        ".start().awaitShutdown();",
                        ".start(); System.out.println(server.address(Protocol.TELNET).get().getPort()); server.awaitShutdown();")
                .replace("CursesServer.builder()", "var server = CursesServer.builder()");
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.contains("logback"))
                .collect(Collectors.joining(File.pathSeparator));
        ProcessBuilder java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        classPath,
                        Files.writeString(directory.resolve("Hello.java"), example)
                                .toString())
                .redirectError(directory.resolve("errors").toFile());
        java.environment().clear();
        Process program = java.start();
        test.closing(program::destroyForcibly);
        String port = program.inputReader().readLine();
        assertNotNull(port, Files.readString(directory.resolve("errors")));

        Client client = test.call(Protocol.TELNET, Integer.parseInt(port), "xterm", 80, 24);
        client.awaitText("\n  Hello, guest");
        program.destroy();
        assertEquals("The server is shutting down.", client.awaitEnd().strip());
        client.assertRestored();
        program.waitFor();
    }
}
