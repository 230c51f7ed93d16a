package dev.wirecurses.server;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Runs the program of docs/console-tabs.md as it stands. */
class ConsoleGuideTest extends AdminTestBase {
    @Test
    void theExampleIsShortAndWorksWithoutLogback() throws Exception {
        String source = GuideProgram.source("console-tabs.md");
        assertTrue(source.lines().count() < 60);
        Path hostKeys = Files.createDirectories(TestServer.HOST_KEYS).toAbsolutePath();
        Path data = Files.createSymbolicLink(directory.resolve("data"), hostKeys);
        test.closing(() -> Files.delete(data));
        GuideProgram program = test.closing(GuideProgram.start(source, directory));
        int port = Integer.parseInt(program.firstLine().split(" ", -1)[2]);

        Client admin = admin(port, "xterm");
        admin.send("5");
        awaitRow(admin, "new-checkout +10 +default");
        admin.send("adark-mode\r\025101\r");
        admin.awaitText("Enter 0 to 100");
        admin.send("\02525\r");
        awaitRow(admin, "dark-mode +25 +ops-1");

        admin(port, "xterm");
        admin.send("4");
        admin.awaitText("need Logback");
        admin.awaitText("audit ops-1 set dark-mode to 25%");
        awaitRow(admin, "server ops-1 \\(session .* came");

        program.process().destroy();
        admin.awaitEnd();
        admin.assertRestored();
    }
}
