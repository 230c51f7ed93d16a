package dev.wirecurses.programs.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(OS.LINUX)
class SpawnerTest {
    @Test
    void descriptorsAreClosedWhereTheCLibraryCannotCloseARange() throws IOException {
        PseudoTerminal terminal = new PseudoTerminal();
        terminal.open(24, 80, true);
        try {
            List<String> command = List.of("ls", "-m", "/proc/self/fd");
            Launch launch =
                    new Launch(Path.of("/bin/ls"), command, Map.of(), Path.of("/"), 24, 80, true, Duration.ZERO);
            ProcessSession session = new ProcessSession(Spawner.spawn(launch, terminal.name(), false));
            assertEquals(0, session.awaitLeader());
            session.reapLeader();
            byte[] output = new byte[4096];
            assertEquals("0, 1, 2, 3\r\n", new String(output, 0, terminal.read(output), UTF_8));
        } finally {
            terminal.close();
        }
    }
}
