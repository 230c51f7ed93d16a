package dev.wirecurses.apps.bbs.store;

import static java.util.Objects.requireNonNull;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import dev.wirecurses.apps.config.ConfigurationException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.UnknownHostException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Predicate;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A pool of connections that is opened when first needed. Once the database cannot be reached, every request fails at
 * once, so that callers do not each wait out a timeout, while one thread tries until it is back.
 */
final class Database implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Database.class);
    private static final Duration BETWEEN_TRIES = Duration.ofMillis(500);
    private static final String DEADLOCK = "40P01";
    private static final int DEADLOCK_TRIES = 3;
    private static final Duration AFTER_REFUSAL = Duration.ofSeconds(5);

    final Engine engine;
    final Watchers watchers = new Watchers();

    final BanEnds banEnds = new BanEnds(watchers);

    private final BackgroundWipe indexWipe = new BackgroundWipe(() -> wipe(Engine.Residue.INDEX));
    private final CompiledQueries.ByConnection compiled = new CompiledQueries.ByConnection();
    private final Lock opening = new ReentrantLock();
    private final AtomicBoolean down = new AtomicBoolean();
    private volatile @Nullable HikariDataSource pool;
    private volatile boolean closed;
    private volatile boolean serving;

    Database(Engine engine) {
        this.engine = engine;
    }

    boolean isDown() {
        return down.get();
    }

    /** Whether the server started without the database, which has not come yet. */
    boolean isAwaited() {
        return down.get() && pool == null;
    }

    /** Notes that this is a server's, which needs no word of its own changes. */
    void serve() {
        serving = true;
    }

    /** Opens the database, or if it is only out of reach for now, goes on trying in the background and returns false. */
    boolean openOrAwait(Predicate<SQLException> alsoTemporary) {
        try {
            open();
            return true;
        } catch (StoreException.Failed e) {
            if (e.getCause() instanceof SQLException cause
                    && (engine.isTemporary(cause) || alsoTemporary.test(cause))) {
                goDown(cause);
                return false;
            }
            throw e;
        }
    }

    private void goDown(SQLException cause) {
        if (!down.getAndSet(true)) {
            LOG.warn(
                    "The database {} cannot be reached, so the BBS is unavailable until it can: {}",
                    engine,
                    reason(cause));
            Thread thread = new Thread(this::awaitRecovery, "bbs-recovery");
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** Runs statements that need no transaction. */
    <T> T read(Sql.Work<T> work) {
        if (down.get()) {
            throw new StoreException.Failed(engine + ": it cannot be reached", null);
        }
        HikariDataSource open = open();
        try (Connection connection = open.getConnection()) {
            return work.run(
                    new Sql(connection, engine, engine instanceof SqliteEngine ? compiled.of(connection) : null));
        } catch (SQLException e) {
            if (isOutage(e)) {
                goDown(e);
            }
            throw failed(e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    <T> T write(Sql.Work<T> work) {
        return transaction(Engine.Transaction.WRITE, work);
    }

    void change(Sql.Change change) {
        write(sql -> {
            change.run(sql);
            return true;
        });
    }

    /** Runs a transaction. A short one that PostgreSQL picks as the victim of a deadlock is run again. */
    <T> T transaction(Engine.Transaction kind, Sql.Work<T> work) {
        for (int tries = 1; ; tries++) {
            try {
                return read(sql -> transaction(sql, kind, work));
            } catch (StoreException.Failed e) {
                boolean deadlock = e.getCause() instanceof SQLException cause && DEADLOCK.equals(cause.getSQLState());
                if (!deadlock || kind != Engine.Transaction.WRITE || tries == DEADLOCK_TRIES) {
                    throw e;
                }
            }
        }
    }

    private <T> T transaction(Sql sql, Engine.Transaction kind, Sql.Work<T> work) throws SQLException, IOException {
        engine.begin(sql, kind);
        T result;
        try {
            result = work.run(sql);
        } catch (SQLException | IOException | RuntimeException | Error e) {
            try {
                end(sql, kind, false);
            } catch (SQLException also) {
                e.addSuppressed(also);
            }
            throw e;
        }
        end(sql, kind, true);
        sql.afterCommit.forEach(Runnable::run);
        sql.signals.forEach(watchers::tell);
        if (!serving && sql.signals.stream().anyMatch(signal -> signal.kind() == Signal.Kind.ACCOUNT)) {
            noteOutsideChange();
        }
        wipe(sql, Engine.Residue.POSTPONED);
        return result;
    }

    private void noteOutsideChange() {
        try {
            engine.noteOutsideChange();
        } catch (IOException e) {
            LOG.warn(
                    "A running server may not see this change until it restarts: {}", ConfigurationException.reason(e));
        }
    }

    /** Runs a transaction that removes posts, and then gets their text out of the database's files. */
    void removePosts(Engine.Transaction kind, Sql.Change removal) {
        erasing(kind, sql -> {
            removal.run(sql);
            return true;
        });
    }

    /** Runs a member's own edit or deletion. The words of the old text leave the search index's files soon after. */
    void replaceText(Sql.Change change) {
        change(sql -> {
            change.run(sql);
            engine.markRemoval(sql);
        });
        if (engine instanceof SqliteEngine) {
            wipe(Engine.Residue.LOG);
            indexWipe.ask();
        }
    }

    /** The same as {@link #removePosts}, with a result. */
    <T> T erasing(Engine.Transaction kind, Sql.Work<T> removal) {
        T result = transaction(kind, sql -> {
            T outcome = removal.run(sql);
            engine.markRemoval(sql);
            return outcome;
        });
        wipe(Engine.Residue.INDEX);
        return result;
    }

    /** Gets deleted text out of the database's files. The deletion stands even if this fails. */
    void wipe(Engine.Residue residue) {
        try (Connection connection = open().getConnection()) {
            wipe(new Sql(connection, engine), residue);
        } catch (SQLException e) {
            warnOfResidue(e);
        }
    }

    private void wipe(Sql sql, Engine.Residue residue) {
        try {
            engine.wipe(sql, residue);
        } catch (SQLException e) {
            warnOfResidue(e);
        }
    }

    private void warnOfResidue(SQLException e) {
        LOG.warn("Deleted text may still be in {}; the next start tries again to clear it: {}", engine, reason(e));
    }

    /** A connection whose transaction may still be open must not go back to the pool. */
    private void end(Sql sql, Engine.Transaction kind, boolean commit) throws SQLException {
        try {
            engine.end(sql, kind, commit);
        } catch (SQLException e) {
            if (!engine.recover(sql)) {
                requireNonNull(pool).evictConnection(sql.connection);
            }
            throw e;
        }
    }

    /** Connects, and creates or upgrades the tables, unless that has been done. */
    HikariDataSource open() {
        HikariDataSource open = pool;
        if (open != null) {
            return open;
        }
        opening.lock();
        try {
            open = pool;
            if (open == null) {
                open = connect();
                pool = open;
            }
            return open;
        } catch (SQLException e) {
            throw failed(e);
        } catch (IOException e) {
            throw new StoreException.Failed(engine + ": " + ConfigurationException.reason(e), e);
        } finally {
            opening.unlock();
        }
    }

    private HikariDataSource connect() throws SQLException, IOException {
        if (closed) {
            throw new SQLException("it is closed");
        }
        DataSource source = workingConnections();
        Schema.prepare(engine, source);
        HikariConfig config = new HikariConfig();
        config.setDataSource(source);
        config.setPoolName("bbs");
        config.setMinimumIdle(1);
        config.setInitializationFailTimeout(-1);
        engine.configure(config);
        return new HikariDataSource(config);
    }

    /** Connections outside the pool, of which one has just been opened. */
    DataSource workingConnections() throws SQLException, IOException {
        DataSource source = engine.connections();
        try (Connection connection = source.getConnection()) {
            new Sql(connection, engine).number("SELECT 1");
            return source;
        } catch (SQLException e) {
            if (engine.worksAround(e)) {
                return engine.connections();
            }
            throw e;
        }
    }

    /** A lost connection (class 08), a server that is stopping (57P), or no connection to be had in time. */
    private static boolean isOutage(SQLException e) {
        String state = String.valueOf(e.getSQLState());
        return e instanceof SQLTransientConnectionException || state.startsWith("08") || state.startsWith("57P");
    }

    private void awaitRecovery() {
        watchers.tell(Signal.ANYTHING);
        String lastRefusal = "";
        while (!closed) {
            try {
                reconnect();
                LOG.info("The database {} is back", engine);
                down.set(false);
                watchers.tell(Signal.ANYTHING);
                return;
            } catch (SQLException | IOException | StoreException e) {
                String refusal = refusal(e instanceof StoreException ? e.getCause() : e);
                if (!closed && !refusal.isEmpty() && !refusal.equals(lastRefusal)) {
                    LOG.error("The BBS cannot use the database {}: {}", engine, refusal);
                    lastRefusal = refusal;
                }
                LockSupport.parkNanos((refusal.isEmpty() ? BETWEEN_TRIES : AFTER_REFUSAL).toNanos());
            }
        }
    }

    /** Why the database is of no use, if waiting will not help: a wrong password shows only once it is up. */
    private String refusal(@Nullable Throwable failure) {
        return failure instanceof SQLException e
                        && !(e instanceof SQLTransientConnectionException)
                        && !(e.getCause() instanceof UnknownHostException)
                        && !engine.isTemporary(e)
                ? reason(e)
                : "";
    }

    private void reconnect() throws SQLException, IOException {
        // Not through the pool, which waits ever longer between its own tries.
        workingConnections();
        HikariDataSource open = open();
        open.getHikariPoolMXBean().softEvictConnections();
        open.getConnection().close();
    }

    StoreException failed(SQLException e) {
        return new StoreException.Failed(engine + ": " + reason(e), e);
    }

    /** The first line only: PostgreSQL's details quote rows, which may be someone's mail. */
    static String reason(SQLException e) {
        SQLException inner = e.getNextException() == null ? e : e.getNextException();
        if (inner.getCause() instanceof UnknownHostException unknown) {
            return "its host is not known: " + unknown.getMessage();
        }
        return String.valueOf(inner.getMessage()).lines().findFirst().orElse("");
    }

    @Override
    public void close() {
        indexWipe.close();
        closed = true;
        opening.lock();
        try {
            if (pool != null) {
                pool.close();
            }
        } finally {
            opening.unlock();
        }
    }
}
