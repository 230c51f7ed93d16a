package dev.wirecurses.apps.training;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainingRunIT {
    private static final String SCRIPT = """
            . "$1/bin/start-cache.sh"
            jar=$1/apps/target/wirecurses.jar
            make_start_cache "$2/bin/java" "$jar" "$3" >&2 && find_start_cache "$3" &&
                "$2/bin/java" "$cache_option" "$quiet_option" -XX:+PrintSharedArchiveAndExit -jar "$jar"
            """;

    @Test
    void makesACacheThatTheJvmAcceptsWithWhatAFirstCallerNeeds(@TempDir Path parent) throws Exception {
        Path folder = Files.createDirectory(parent.resolve("a folder"));
        Path log = parent.resolve("log");
        Process shell = new ProcessBuilder(
                        "sh",
                        "-c",
                        SCRIPT,
                        "sh",
                        System.getProperty("project.root"),
                        System.getProperty("java.home"),
                        folder.toString())
                .redirectError(log.toFile())
                .start();
        String archived = new String(shell.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, shell.waitFor(), Files.readString(log));
        for (String needed :
                List.of("archive is valid", "ssh.SshChannel", "telnet.TelnetConnection", "MainMenu", "org.sqlite")) {
            assertTrue(archived.contains(needed), needed);
        }
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(1, files.count());
        }
    }
}
