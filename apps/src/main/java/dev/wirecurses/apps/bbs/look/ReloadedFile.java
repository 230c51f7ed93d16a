package dev.wirecurses.apps.bbs.look;

import dev.wirecurses.apps.config.ConfigurationException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** What a file held when it was last good. It is read again only if it has changed, so a mistake is reported once. */
final class ReloadedFile<T> {
    interface Reader<T> {
        Optional<T> read(Path file) throws IOException;
    }

    private record Reading<T>(List<Object> version, Optional<T> value) {}

    private final Reader<T> reader;
    private final Consumer<String> mistakes;
    private volatile Reading<T> last = new Reading<>(List.of(), Optional.empty());

    ReloadedFile(Reader<T> reader, Consumer<String> mistakes) {
        this.reader = reader;
        this.mistakes = mistakes;
    }

    /** Callers wait for each other only while a changed file is being read. */
    Optional<T> get(Optional<Path> file) {
        List<Object> version = file.map(ReloadedFile::version).orElse(List.of());
        if (!version.equals(last.version())) {
            synchronized (this) {
                if (!version.equals(last.version())) {
                    last = new Reading<>(version, file.flatMap(this::read));
                }
            }
        }
        return last.value();
    }

    private static List<Object> version(Path file) {
        try {
            BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
            return List.of(
                    file, now.lastModifiedTime(), now.size(), String.valueOf(now.fileKey()), Files.isReadable(file));
        } catch (IOException e) {
            return List.of(file);
        }
    }

    private Optional<T> read(Path file) {
        try {
            // Opening a named pipe would never return.
            if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
                throw new IOException("this is not a file");
            }
            return reader.read(file);
        } catch (IOException e) {
            mistakes.accept(file + ": " + ConfigurationException.reason(e));
        } catch (ConfigurationException e) {
            e.problems().forEach(mistakes);
        }
        return last.value();
    }
}
