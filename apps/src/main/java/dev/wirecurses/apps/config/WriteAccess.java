package dev.wirecurses.apps.config;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Asks whether a file or folder could be written, or else made, without writing anything. */
public final class WriteAccess {
    private WriteAccess() {}

    /** The place that is in the way, the cause and the way out. */
    public static Optional<String> obstacle(Path path) {
        Path place = path.toAbsolutePath().normalize();
        while (!Files.exists(place) && place.getParent() != null) {
            place = place.getParent();
        }
        try {
            place.getFileSystem().provider().checkAccess(place, AccessMode.WRITE);
            var disk = Files.getFileStore(place);
            return disk.getTotalSpace() > 0 && disk.getUsableSpace() == 0
                    ? Optional.of("the disk that holds " + place + " is full; make room on it")
                    : Optional.empty();
        } catch (AccessDeniedException e) {
            return Optional.of("the user " + System.getProperty("user.name") + " may not write to " + place
                    + "; change its owner or its permissions");
        } catch (IOException e) {
            // Some containers hide their mounts, which says nothing about writing.
            return Files.isWritable(place)
                    ? Optional.empty()
                    : Optional.of(place + " cannot be written (" + ConfigurationException.reason(e)
                            + "); mount it writable, or set data_dir");
        }
    }
}
