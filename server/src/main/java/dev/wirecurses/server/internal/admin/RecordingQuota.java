package dev.wirecurses.server.internal.admin;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * Keeps a folder's recordings, old and growing, within a total size. It deletes nothing. The folder is measured again
 * before every refusal, so the room that the operator makes counts at once. Thread-safe.
 */
final class RecordingQuota {
    /** With less room than this, a recording would end within its first frames. */
    private static final long WORTH_STARTING = 64 << 10;

    private final Path directory;
    private final RecordingSettings settings;
    private final Map<Path, Long> growing = new HashMap<>();
    private long used;

    RecordingQuota(Path directory, RecordingSettings settings) {
        this.directory = directory;
        this.settings = settings;
    }

    /** Checks that there is room for another recording. */
    synchronized void checkRoom() throws IOException {
        measure();
        if (settings.totalBytes() - used < Math.min(WORTH_STARTING, settings.maxBytes())) {
            throw new FullException(directory, settings);
        }
    }

    /** Sets room aside for a file to reach a size. */
    synchronized void reserve(Path file, long size) throws IOException {
        long more = size - growing.computeIfAbsent(file, unused -> 0L);
        if (used + more > settings.totalBytes()) {
            measure();
            if (used + more > settings.totalBytes()) {
                throw new FullException(directory, settings);
            }
        }
        growing.put(file, size);
        used += more;
    }

    /** From now on the file counts for what it takes on the disk. */
    synchronized void finished(Path file) {
        growing.remove(file);
    }

    private void measure() throws IOException {
        long total = growing.values().stream().mapToLong(Long::longValue).sum();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(directory, "*.cast")) {
            for (Path file : files) {
                total += growing.containsKey(file) ? 0 : sizeIfThere(file);
            }
        } catch (DirectoryIteratorException e) {
            throw new IOException(e.getMessage(), e);
        }
        used = total;
    }

    private static long sizeIfThere(Path file) throws IOException {
        try {
            return Files.size(file);
        } catch (NoSuchFileException e) {
            return 0;
        }
    }

    /** The total is reached. The message says what to do. */
    static final class FullException extends IOException {
        private static final long serialVersionUID = 1;

        private FullException(Path directory, RecordingSettings settings) {
            super("the recordings fill the " + (settings.totalBytes() >> 20) + " MiB that they may take in all."
                    + " Move or delete some in " + directory + ", or raise " + RecordingSettings.TOTAL);
        }
    }
}
