package dev.wirecurses.apps.bbs.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.wirecurses.apps.config.ConfigurationException;
import dev.wirecurses.apps.config.SavedText;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;

/** Backups, exports and imports. A file that they make is whole or absent. */
public final class Archives {
    private static final byte[] SQLITE_MARK = "SQLite format 3\0".getBytes(UTF_8);
    private static final Set<SQLiteErrorCode> WRITE_ERRORS = Set.of(
            SQLiteErrorCode.SQLITE_IOERR_WRITE,
            SQLiteErrorCode.SQLITE_IOERR_FSYNC,
            SQLiteErrorCode.SQLITE_IOERR_SHMSIZE);

    private interface Filling {
        void fill(Path file) throws IOException;
    }

    private final Database database;

    Archives(Database database) {
        this.database = database;
    }

    /** Writes one moment's state as a SQLite database, whichever kind this one is. */
    public void backup(Path file) throws IOException {
        if (database.engine instanceof SqliteEngine) {
            backUpAsItIs(file);
            return;
        }
        database.open();
        create(file, part -> {
            try (Store copy = Store.sqlite(part)) {
                copy(database, copy.database, requireNonNull(part.getParent()));
            }
        });
    }

    /** Opening the database in the usual way would upgrade it, and this may be the backup that is made before that. */
    private void backUpAsItIs(Path file) throws IOException {
        try (Connection connection = database.workingConnections().getConnection()) {
            Sql sql = new Sql(connection, database.engine);
            Schema.isCurrent(sql);
            create(file, part -> {
                try {
                    sql.update("VACUUM INTO ?", part);
                } catch (SQLException e) {
                    throw database.failed(e);
                }
                clear(part);
            });
        } catch (SQLException e) {
            throw database.failed(e);
        }
    }

    /** A copy has the search index as it was, which may be one that no server of this release has cleared yet. */
    private static void clear(Path copy) throws IOException {
        SqliteEngine engine = new SqliteEngine(copy);
        try (Connection connection = engine.connections().getConnection()) {
            Sql sql = new Sql(connection, engine);
            if (!SqliteEraser.isClean(sql)) {
                SqliteEraser.rewrite(sql);
            }
        } catch (SQLException e) {
            throw new IOException(Database.reason(e), e);
        }
    }

    /** Writes one moment's state as JSON Lines. */
    public void export(Path file) throws IOException {
        database.open();
        create(file, part -> Export.write(database, part));
    }

    /** Fills a BBS that has no members from an export or a backup, wholly or not at all. */
    public void load(Path file) throws IOException {
        byte[] start;
        try (InputStream in = Files.newInputStream(file)) {
            start = in.readNBytes(SQLITE_MARK.length);
        }
        Runnable release = keepServersOut();
        try {
            if (Arrays.equals(start, SQLITE_MARK)) {
                loadBackup(file);
            } else {
                Import.read(database, file, SavedText.charsetOf(start));
            }
        } finally {
            release.run();
        }
    }

    /** An import holds SQLite's one lock for as long as it takes, which would fail every caller's write. */
    private Runnable keepServersOut() throws IOException {
        try {
            return database.engine.claim();
        } catch (StoreException.Refused e) {
            throw new IOException("a server is using " + database.engine + "; stop it first", e);
        }
    }

    private void loadBackup(Path file) throws IOException {
        // Opening a database may upgrade it, and a backup must stay as it is.
        Path folder = Files.createTempDirectory("wirecurses");
        Path scratch = folder.resolve("backup.db");
        try (Store backup = Store.sqlite(scratch)) {
            copyWithLog(file, scratch);
            copy(backup.database, database, folder);
        } catch (StoreException.Failed e) {
            throw new StoreException.Failed(
                    String.valueOf(e.getMessage()).replace(scratch.toString(), file.toString()), e);
        } finally {
            deleteWithLog(scratch);
            Files.delete(folder);
        }
    }

    private static void copyWithLog(Path file, Path scratch) throws IOException {
        try {
            Files.copy(file, scratch);
            Path log = Path.of(file + "-wal");
            if (Files.exists(log)) {
                Files.copy(log, Path.of(scratch + "-wal"));
            }
        } catch (IOException e) {
            throw new IOException(
                    "it cannot be copied to " + scratch + ": " + ConfigurationException.reason(e)
                            + "; make room there, or name another folder with JAVA_OPTS=-Djava.io.tmpdir=FOLDER",
                    e);
        }
    }

    private static void deleteWithLog(Path file) throws IOException {
        for (String suffix : List.of("", "-wal", "-shm", "-journal")) {
            Files.deleteIfExists(Path.of(file + suffix));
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

    /** Call with the database open: whatever fails to be written from here on is taken for the new file. */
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
            throw writeFailure(e).orElse(requireNonNull(e.getCause()));
        } catch (IOException e) {
            throw writeFailure(e).orElse(e);
        } catch (StoreException.Failed e) {
            throw writeFailure(e).orElseThrow(() -> e);
        } finally {
            deleteWithLog(part);
        }
    }

    /** SQLite says "database or disk is full" of whichever file it was writing, and names none. */
    private static Optional<IOException> writeFailure(Exception failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            SQLiteErrorCode code = cause instanceof SQLiteException sqlite ? sqlite.getResultCode() : null;
            if (code == SQLiteErrorCode.SQLITE_FULL || "No space left on device".equals(cause.getMessage())) {
                return Optional.of(new IOException("its disk is full; make room, or name a file on another", failure));
            }
            if (code != null && WRITE_ERRORS.contains(code)) {
                return Optional.of(new IOException(
                        "its disk took no more, and may be full or over a quota; name a file on another", failure));
            }
        }
        return Optional.empty();
    }
}
