package dev.wirecurses.testing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/** What a test needs of the machine. Without it the test is skipped, except in CI, where it fails. */
public final class Prerequisites {
    private Prerequisites() {}

    /** Requires a program on the PATH, in /usr/sbin or in /usr/games, and returns where it is. */
    public static Path command(String name) {
        Optional<Path> found = find(name);
        require(found.isPresent(), name);
        return found.orElseThrow();
    }

    /** Looks for a program as {@link #command} does, for those who are not tests. */
    public static Optional<Path> find(String name) {
        String folders =
                String.join(File.pathSeparator, System.getenv().getOrDefault("PATH", ""), "/usr/sbin", "/usr/games");
        return Stream.of(folders.split(File.pathSeparator))
                .map(folder -> Path.of(folder, name))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst();
    }

    /** Requires what {@link Vterm} needs. */
    public static void libvterm() {
        require(Vterm.isAvailable(), "libvterm (Debian: libvterm0)");
    }

    /** Requires anything else; {@code what} names it in the message. */
    public static void require(boolean present, String what) {
        if (!present) {
            String message = what + " is not installed";
            if (!System.getenv().getOrDefault("CI", "").isEmpty()) {
                Assertions.fail(message);
            }
            Assumptions.abort(message);
        }
    }
}
