package dev.wirecurses.apps.bbs.store;

import static java.util.Objects.requireNonNull;

import com.zaxxer.hikari.HikariConfig;
import dev.wirecurses.apps.accounts.PrivateFiles;
import dev.wirecurses.apps.config.WriteAccess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;

/** One file, with a write-ahead log that is on the disk before a commit returns. */
final class SqliteEngine implements Engine {
    static final int PATIENCE_MILLIS = 5000;

    private static final Logger LOG = LoggerFactory.getLogger(SqliteEngine.class);
    private static final int CONNECTIONS = 6;

    /** Statements that write. */
    interface Writes {
        void run() throws SQLException;
    }

    private final Path file;
    private volatile boolean indexInMemory;
    private final SqliteEraser eraser = new SqliteEraser(this);
    // SQLite's own wait for its lock is a sleep in native code: unfair, and it pins a virtual thread.
    private final Lock writing = new ReentrantLock(true);

    SqliteEngine(Path file) {
        this.file = file.toAbsolutePath().normalize();
    }

    @Override
    public boolean exists() {
        return Files.exists(file);
    }

    @Override
    public DataSource connections() throws IOException {
        if (!exists()) {
            // It holds mail and password hashes. SQLite gives its log the permissions of the file.
            PrivateFiles.createFolder(folder());
            PrivateFiles.open(file).close();
        }
        SqliteLibrary.load(folder());
        SQLiteConfig config = new SQLiteConfig();
        config.enforceForeignKeys(true);
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        config.setBusyTimeout(PATIENCE_MILLIS);
        config.setPragma(SQLiteConfig.Pragma.SECURE_DELETE, "true");
        config.setGetGeneratedKeys(false);
        SQLiteDataSource source = new SQLiteDataSource(config);
        // As a URI, so that a question mark in the path is not read as the start of options.
        source.setUrl("jdbc:sqlite:" + file.toUri() + (indexInMemory ? "?vfs=unix-excl" : ""));
        return source;
    }

    /** Even reading needs a file for the log's index, unless one process has the database to itself. */
    @Override
    public boolean worksAround(SQLException failure) {
        if (indexInMemory
                || !(failure instanceof SQLiteException sqlite)
                || sqlite.getResultCode() != SQLiteErrorCode.SQLITE_IOERR_SHMSIZE) {
            return false;
        }
        LOG.warn("The disk of {} is full. It can be read, but no other process can open it until this one ends", file);
        indexInMemory = true;
        return true;
    }

    @Override
    public void adopt(Sql sql) throws SQLException {
        sql.update("PRAGMA journal_mode = WAL");
        if (sql.number("PRAGMA schema_version") == 0) {
            SqliteEraser.markClean(sql);
        }
    }

    @Override
    public Optional<String> obstacle() {
        return Stream.of(folder(), file, Path.of(file + "-wal"), Path.of(file + "-shm"))
                .flatMap(place -> WriteAccess.obstacle(place).stream())
                .findFirst()
                .or(() -> SqliteLibrary.obstacle(folder()));
    }

    private Path folder() {
        return requireNonNull(file.getParent());
    }

    @Override
    public Runnable claim() throws IOException {
        return ServerLock.take(file);
    }

    @Override
    public void noteOutsideChange() throws IOException {
        if (ServerLock.wasTaken(file)) {
            new ChangeNote(file).write();
        }
    }

    @Override
    public String outsideChange() {
        return new ChangeNote(file).read();
    }

    @Override
    public boolean isTemporary(SQLException failure) {
        return false;
    }

    @Override
    public DataSource patientConnections() throws IOException {
        return connections();
    }

    /** A migration is one transaction, so of two at once the second fails whole, and {@link Schema} looks again. */
    @Override
    public void lockSchema(Sql sql) {}

    @Override
    public @Nullable String schema(Sql sql) {
        return null;
    }

    @Override
    public void markRemoval(Sql sql) throws SQLException {
        SqliteEraser.markRemoval(sql);
    }

    @Override
    public void wipe(Sql sql, Residue residue) throws SQLException {
        if (residue == Residue.INDEX) {
            eraser.mergeIndex(sql);
        } else if (residue == Residue.OLD && !SqliteEraser.isClean(sql)) {
            inTurn(() -> SqliteEraser.rewrite(sql));
        }
        if (residue != Residue.POSTPONED || eraser.isRetryDue()) {
            eraser.emptyLog(sql);
        }
    }

    /** Writes outside a transaction, in turn with those who write in one. */
    void inTurn(Writes writes) throws SQLException {
        awaitTurn();
        try {
            writes.run();
        } finally {
            writing.unlock();
        }
    }

    @Override
    public void configure(HikariConfig pool) {
        pool.setMaximumPoolSize(CONNECTIONS);
        pool.setConnectionTimeout(PATIENCE_MILLIS);
        // Closing the last connection deletes the log's index, which could not be made again on a full disk.
        pool.setMaxLifetime(0);
    }

    @Override
    public String migrations() {
        return "sqlite";
    }

    @Override
    public String idColumn() {
        return "INTEGER PRIMARY KEY AUTOINCREMENT";
    }

    @Override
    public String now() {
        return "CAST(unixepoch('subsec') * 1000 AS INTEGER)";
    }

    @Override
    public void begin(Sql sql, Transaction kind) throws SQLException {
        if (kind == Transaction.SNAPSHOT) {
            sql.update("BEGIN");
            return;
        }
        awaitTurn();
        boolean begun = false;
        try {
            sql.update("BEGIN IMMEDIATE");
            begun = true;
        } finally {
            if (!begun) {
                writing.unlock();
            }
        }
    }

    private void awaitTurn() throws SQLException {
        try {
            if (writing.tryLock(PATIENCE_MILLIS, TimeUnit.MILLISECONDS)) {
                return;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new SQLException("another write is taking too long");
    }

    @Override
    public void end(Sql sql, Transaction kind, boolean commit) throws SQLException {
        try {
            sql.update(commit ? "COMMIT" : "ROLLBACK");
        } finally {
            if (kind != Transaction.SNAPSHOT) {
                writing.unlock();
            }
        }
    }

    /**
     * SQLite rolls back by itself when the disk is full. The connection must then be kept: with the last one goes the
     * log's index, which could not be made again, and nothing can be read without it.
     */
    @Override
    public boolean recover(Sql sql) {
        try {
            // This is refused if a transaction is still open.
            sql.update("BEGIN");
            sql.update("ROLLBACK");
            return true;
        } catch (SQLException stillOpen) {
            return false;
        }
    }

    /** SQLite carries no signals. {@link Callers#renew} notices what the command line does to a member. */
    @Override
    public Runnable listen(Consumer<Signal> listener) {
        return () -> {};
    }

    @Override
    public String indexing() {
        return "INSERT OR REPLACE INTO post_words (rowid, words) VALUES (?, ?)";
    }

    @Override
    public List<Long> search(Sql sql, String reader, List<Phrase> phrases, long before, int limit) throws SQLException {
        String query = phrases.stream()
                .map(phrase -> '"' + String.join(" ", phrase.words()) + (phrase.isPrefix() ? "\"*" : "\""))
                .collect(Collectors.joining(" "));
        return sql.list(
                "SELECT rowid AS found FROM post_words WHERE post_words MATCH ? AND rowid < ? AND " + BOARD_OF_FOUND
                        + " IN " + BoardAccess.VISIBLE + " ORDER BY rowid DESC LIMIT ?",
                row -> row.getLong(1),
                query,
                before,
                reader,
                limit);
    }

    /** A transaction that writes has the whole database already. */
    @Override
    public void lockOut(Sql sql, List<String> tables) {}

    /** AUTOINCREMENT keeps up with ids by itself. */
    @Override
    public void loaded(Sql sql, List<String> tables) {}

    @Override
    public String toString() {
        return file.toString();
    }
}
