package dev.wirecurses.apps.bbs.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wirecurses.apps.accounts.PrivateFiles;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;

/** The file beside a SQLite database by which a command tells the server that it has changed an account. */
final class ChangeNote {
    private final Path file;

    ChangeNote(Path database) {
        file = Path.of(database + ".changed");
    }

    void write() throws IOException {
        try (FileChannel channel = PrivateFiles.open(file)) {
            channel.write(UTF_8.encode(UUID.randomUUID().toString()), 0);
        }
    }

    /** Something else after each {@link #write}. */
    String read() {
        try {
            return Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
        } catch (IOException unreadable) {
            return "";
        }
    }
}
