package dev.wirecurses.apps.bbs.store;

import static java.util.Objects.requireNonNull;

import dev.wirecurses.apps.accounts.PrivateFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Keeps a second server off a SQLite database, which carries no signals between them. The lock is the kernel's, so it
 * ends with its process however that ends. The file stays: deleting it would let two servers lock two files.
 */
final class ServerLock {
    /** Closing any channel to a file ends the process's lock on it, so this process must not open one twice. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private ServerLock() {}

    /** Takes the lock, until the result is run. */
    static Runnable take(Path database) throws IOException {
        PrivateFiles.createFolder(requireNonNull(database.getParent()));
        Path file = fileOf(database);
        if (!HELD.add(file)) {
            throw inUse(database);
        }
        try {
            FileChannel channel = lock(file, database);
            return () -> release(file, channel);
        } catch (IOException | RuntimeException e) {
            HELD.remove(file);
            throw e;
        }
    }

    /** Whether a server has ever had this database. */
    static boolean wasTaken(Path database) throws IOException {
        return Files.exists(fileOf(database));
    }

    private static Path fileOf(Path database) throws IOException {
        Path real = Files.exists(database)
                ? database.toRealPath()
                : requireNonNull(database.getParent()).toRealPath().resolve(database.getFileName());
        return Path.of(real + ".lock");
    }

    private static FileChannel lock(Path file, Path database) throws IOException {
        FileChannel channel = PrivateFiles.open(file);
        try {
            if (channel.tryLock() == null) {
                throw inUse(database);
            }
            return channel;
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw e;
        }
    }

    private static void release(Path file, FileChannel channel) {
        if (channel.isOpen()) {
            try {
                channel.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } finally {
                HELD.remove(file);
            }
        }
    }

    private static StoreException inUse(Path database) {
        return new StoreException.Refused("another server is using " + database + ", and their callers would not see"
                + " each other; stop it, give this one its own data_dir, or set bbs.database to share a PostgreSQL");
    }
}
