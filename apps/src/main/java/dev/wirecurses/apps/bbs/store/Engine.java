package dev.wirecurses.apps.bbs.store;

import com.zaxxer.hikari.HikariConfig;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** What differs between the two databases. Its {@code toString} names the database, and never holds a password. */
sealed interface Engine permits SqliteEngine, PostgresEngine {
    enum Transaction {
        WRITE,
        /** Writes with no limit on its time. */
        LONG_WRITE,
        /** Reads one moment's state, with no limit on its time. */
        SNAPSHOT
    }

    /** Where deleted text may linger. */
    enum Residue {
        /** The write-ahead log. */
        LOG,
        /** The search index, and the log. */
        INDEX,
        /** Whatever a crash or an earlier release left. Only for a server that has no callers yet. */
        OLD,
        /** What an earlier wipe had to leave, because the database was being read. */
        POSTPONED
    }

    /** The board of the post whose id is in a column "found". */
    String BOARD_OF_FOUND = "(SELECT t.board FROM posts p JOIN topics t ON t.id = p.topic WHERE p.id = found)";

    /** What would keep the database from working, as far as can be told without opening it. */
    Optional<String> obstacle();

    /** Keeps other servers away if they could not share the database, until the result is run. */
    Runnable claim() throws IOException;

    /** Lets a server know that a command has changed an account, if signals cannot. */
    void noteOutsideChange() throws IOException;

    /** Something that is different after each such note, and quick to read. */
    String outsideChange();

    /** Whether a failure to connect is one that time may mend, rather than a mistake in the settings. */
    boolean isTemporary(SQLException failure);

    /** The schema that holds the tables, or null where there are no schemas. */
    @Nullable
    String schema(Sql sql) throws SQLException;

    /** Notes, in the transaction that removes posts, that {@link Residue#INDEX} is to be wiped. */
    void markRemoval(Sql sql) throws SQLException;

    /** Gets deleted text out of the database's files, as far as it can. Not in a transaction. */
    void wipe(Sql sql, Residue residue) throws SQLException;

    /** False if there is no database yet, and connecting would make one. */
    boolean exists();

    /** Connections that change nothing by being opened. */
    DataSource connections() throws IOException;

    /** Changes {@link #connections} so that they avoid a failure, if it can, and returns whether it has. */
    boolean worksAround(SQLException failure);

    /** Connections for a migration, which may take any time. */
    DataSource patientConnections() throws IOException;

    /** Keeps other processes from migrating until this connection is closed, where the database can. */
    void lockSchema(Sql sql) throws SQLException;

    /** Settings for the database as a whole, once it is known to be one that this release may use. */
    void adopt(Sql sql) throws SQLException;

    void configure(HikariConfig pool);

    /** The folder of this engine's own migrations. */
    String migrations();

    /** The type of a key that numbers its rows, and never uses a number twice. */
    String idColumn();

    /** An expression for the database's time in milliseconds: one clock for all nodes. */
    String now();

    /** Starts a transaction. Once this returns, {@link #end} must be called. */
    void begin(Sql sql, Transaction kind) throws SQLException;

    /** Ends a transaction. If it commits, other nodes get its signals. */
    void end(Sql sql, Transaction kind, boolean commit) throws SQLException;

    /** After {@link #end} has failed: whether the connection is in no transaction, and fit to be used again. */
    boolean recover(Sql sql);

    /** Passes on other processes' signals, until the result is run. */
    Runnable listen(Consumer<Signal> listener);

    /** A statement that takes a post's id and its words, and makes those the words that find it. */
    String indexing();

    /** The ids of the newest posts below an id, in boards that the reader sees, that have every phrase. */
    List<Long> search(Sql sql, String reader, List<Phrase> phrases, long before, int limit) throws SQLException;

    /** Keeps every other writer out until the transaction ends. */
    void lockOut(Sql sql, List<String> tables) throws SQLException;

    /** Catches up after rows were inserted in bulk, with ids of their own, into these tables. */
    void loaded(Sql sql, List<String> tables) throws SQLException;
}
