package dev.wirecurses.server;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wirecurses.server.Script.Result;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Runs the program of docs/commands.md as it stands, and calls it with the real ssh. */
class CommandsGuideTest {
    @RegisterExtension
    final TestServer test = new TestServer();

    @TempDir
    Path directory;

    @Test
    void theExampleCountsItsInputAndRefusesArguments() throws Exception {
        Path hostKeys = Files.createDirectories(TestServer.HOST_KEYS).toAbsolutePath();
        Path data = Files.createSymbolicLink(directory.resolve("data"), hostKeys);
        test.closing(() -> Files.delete(data));
        GuideProgram program = test.closing(GuideProgram.start(GuideProgram.source("commands.md"), directory));
        int port = Integer.parseInt(program.firstLine().split(" ", -1)[2]);

        assertEquals(
                new Result(0, "ada sent 5 bytes\n", ""),
                test.closing(new Script(port, "ada", "count")).type("hello").finish());
        assertEquals(
                new Result(2, "", "Usage: count < FILE\n"),
                test.closing(new Script(port, "ada", "count words")).finish());
    }
}
