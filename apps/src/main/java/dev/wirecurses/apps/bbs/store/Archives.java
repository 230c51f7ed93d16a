package dev.wirecurses.apps.bbs.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.wirecurses.apps.config.SavedText;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;

/** Backups, exports and imports. A file that they make is whole or absent. */
public final class Archives {
    private static final byte[] SQLITE_MARK = "SQLite format 3\0".getBytes(UTF_8);

    private interface Filling {
        void fill(Path file) throws IOException;
    }

    private final Database database;

    Archives(Database database) {
        this.database = database;
    }

    /** Writes one moment's state as a SQLite database, whichever kind this one is. */
    public void backup(Path file) throws IOException {
        create(file, part -> {
            if (database.engine instanceof SqliteEngine) {
                database.read(sql -> sql.update("VACUUM INTO ?", part));
            } else {
                try (Store copy = Store.sqlite(part)) {
                    copy(database, copy.database, requireNonNull(part.getParent()));
                }
            }
        });
    }

    /** Writes one moment's state as JSON Lines. */
    public void export(Path file) throws IOException {
        create(file, part -> Export.write(database, part));
    }

    /** Fills a BBS that has no members from an export or a backup, wholly or not at all. */
    public void load(Path file) throws IOException {
        byte[] start;
        try (InputStream in = Files.newInputStream(file)) {
            start = in.readNBytes(SQLITE_MARK.length);
        }
        if (!Arrays.equals(start, SQLITE_MARK)) {
            Import.read(database, file, SavedText.charsetOf(start));
            return;
        }
        // Opening a database may upgrade it, and a backup must stay as it is.
        Path folder = Files.createTempDirectory("wirecurses");
        Path scratch = folder.resolve("backup.db");
        try (Store backup = Store.sqlite(scratch)) {
            Files.copy(file, scratch);
            Path log = Path.of(file + "-wal");
            if (Files.exists(log)) {
                Files.copy(log, Path.of(scratch + "-wal"));
            }
            copy(backup.database, database, folder);
        } catch (StoreException.Failed e) {
            throw new StoreException.Failed(
                    String.valueOf(e.getMessage()).replace(scratch.toString(), file.toString()), e);
        } finally {
            for (String suffix : List.of("", "-wal", "-shm")) {
                Files.deleteIfExists(Path.of(scratch + suffix));
            }
            Files.delete(folder);
        }
    }

    private static void copy(Database from, Database to, Path scratchFolder) throws IOException {
        Path rows = Files.createTempFile(scratchFolder, "bbs", ".part");
        try {
            Export.write(from, rows);
            Import.read(to, rows, UTF_8);
        } finally {
            Files.delete(rows);
        }
    }

    private static void create(Path file, Filling filling) throws IOException {
        if (Files.exists(file)) {
            throw new IOException("it exists; name a new file");
        }
        // A temporary file is private to its owner, as mail and password hashes should be.
        Path part = Files.createTempFile(requireNonNull(file.toAbsolutePath().getParent()), "bbs", ".part");
        try {
            filling.fill(part);
            try (FileChannel written = FileChannel.open(part, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.move(part, file);
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        } finally {
            Files.deleteIfExists(part);
        }
    }
}
