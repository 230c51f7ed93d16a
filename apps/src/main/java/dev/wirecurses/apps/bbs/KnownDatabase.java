package dev.wirecurses.apps.bbs;

import dev.wirecurses.apps.bbs.store.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Remembers the PostgreSQL that a server has started on. A host name that does not resolve is a slip the first time,
 * and an outage once it has been seen to work.
 */
final class KnownDatabase {
    private static final Logger LOG = LoggerFactory.getLogger(KnownDatabase.class);

    private final Path file;
    private final Store store;

    KnownDatabase(Path dataDirectory, Store store) {
        file = dataDirectory.resolve("bbs.reached");
        this.store = store;
    }

    boolean wasReached() {
        try {
            return Files.readString(file).strip().equals(store.toString());
        } catch (IOException none) {
            return false;
        }
    }

    /** Call after the store has started. */
    void remember() {
        if (store.isShared() && !store.isDown() && !wasReached()) {
            try {
                Files.writeString(file, store + "\n");
            } catch (IOException e) {
                LOG.debug("Cannot note the database in {}: {}", file, e.toString());
            }
        }
    }
}
