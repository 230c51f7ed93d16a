package dev.wirecurses.apps.bbs.store;

import java.sql.SQLException;
import java.util.concurrent.TimeUnit;

/**
 * Gets deleted text out of a SQLite database's files. With {@code secure_delete}, SQLite blanks the rows that it
 * frees. That leaves the write-ahead log, and the search index, which only notes a deletion until its parts are merged.
 *
 * <p>The file's {@code user_version} says what is left to do, so that a crash loses none of it: it is odd once all the
 * free space is known to be blank, and rises by two for each removal whose words may still be in the index.
 */
final class SqliteEraser {
    private static final long CLEAN = 1;
    /** Pages of the index that one transaction merges. Other writers get their turns in between. */
    private static final int MERGE_STEP = 250;
    /** Writers wait while the log is emptied, so a long reader, such as a backup, is not waited for. */
    private static final int READER_MILLIS = 200;

    private static final long RETRY_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final SqliteEngine engine;
    private volatile boolean logIsOwed;
    private volatile long lastTry;

    SqliteEraser(SqliteEngine engine) {
        this.engine = engine;
    }

    static boolean isClean(Sql sql) throws SQLException {
        return state(sql) == CLEAN;
    }

    static void markClean(Sql sql) throws SQLException {
        setState(sql, CLEAN);
    }

    /** Call in the transaction that removes posts. */
    static void markRemoval(Sql sql) throws SQLException {
        setState(sql, state(sql) + 2);
    }

    /** Rewrites the whole database, which also clears what was deleted without {@code secure_delete}. */
    static void rewrite(Sql sql) throws SQLException {
        sql.update("INSERT INTO post_words (post_words) VALUES ('optimize')");
        sql.update("VACUUM");
        markClean(sql);
    }

    /** Merges the index into one part, which leaves out the words of removed posts. */
    void mergeIndex(Sql sql) throws SQLException {
        long removals = state(sql);
        // A negative step begins a merge of everything, and positive ones carry it on.
        int step = -MERGE_STEP;
        while (merge(sql, step)) {
            step = MERGE_STEP;
        }
        engine.inTurn(() -> {
            if (state(sql) == removals) {
                setState(sql, removals % 2);
            }
        });
    }

    /** Returns whether there was work to do. The command itself counts as one change. */
    private boolean merge(Sql sql, int step) throws SQLException {
        long before = sql.number("SELECT total_changes()");
        engine.inTurn(() -> sql.update("INSERT INTO post_words (post_words, rank) VALUES ('merge', ?)", step));
        return sql.number("SELECT total_changes()") - before > 1;
    }

    /** Moves the log into the database and empties it, or if a reader prevents that, leaves it for {@link #isRetryDue}. */
    void emptyLog(Sql sql) throws SQLException {
        logIsOwed = true;
        lastTry = System.nanoTime();
        engine.inTurn(() -> {
            sql.update("PRAGMA busy_timeout = " + READER_MILLIS);
            try {
                logIsOwed = sql.number("PRAGMA wal_checkpoint(TRUNCATE)") != 0;
            } finally {
                sql.update("PRAGMA busy_timeout = " + SqliteEngine.PATIENCE_MILLIS);
            }
        });
    }

    /** Whether {@link #emptyLog} should be tried again now. */
    boolean isRetryDue() {
        return logIsOwed && System.nanoTime() - lastTry > RETRY_NANOS;
    }

    private static long state(Sql sql) throws SQLException {
        return sql.number("PRAGMA user_version");
    }

    private static void setState(Sql sql, long state) throws SQLException {
        sql.update("PRAGMA user_version = " + state);
    }
}
