package dev.wirecurses.apps.bbs.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.sqlite.SQLiteConnection;

/**
 * The queries that one SQLite connection ran last, still compiled. Compiling one that asks who may see a board takes
 * longer than running it, and unlike PostgreSQL's driver, SQLite's keeps none. They end with their connection.
 */
final class CompiledQueries {
    static final int KEPT = 32;

    /** Those of each connection in a pool. Thread-safe. */
    static final class ByConnection {
        private final Map<Connection, CompiledQueries> all = new ConcurrentHashMap<>();

        CompiledQueries of(Connection pooled) throws SQLException {
            // The pool closes whatever was prepared through its own wrapper.
            Connection own = pooled.unwrap(SQLiteConnection.class);
            if (!all.containsKey(own)) {
                for (Connection other : List.copyOf(all.keySet())) {
                    if (other.isClosed()) {
                        all.remove(other);
                    }
                }
            }
            return all.computeIfAbsent(own, CompiledQueries::new);
        }
    }

    interface Use<T> {
        T run(PreparedStatement statement) throws SQLException;
    }

    private final Connection connection;

    /** The longest unused first. One that is running is not here, since reading a row may run the same query. */
    private final Map<String, PreparedStatement> idle = new LinkedHashMap<>();

    private CompiledQueries(Connection connection) {
        this.connection = connection;
    }

    /** The use must close its result, which would otherwise keep the connection on an old state of the database. */
    <T> T run(String query, Use<T> use) throws SQLException {
        PreparedStatement kept = idle.remove(query);
        PreparedStatement statement = kept == null ? connection.prepareStatement(query) : kept;
        boolean isKept = false;
        try {
            T result = use.run(statement);
            isKept = idle.putIfAbsent(query, statement) == null;
            if (idle.size() > KEPT) {
                closeLongestUnused();
            }
            return result;
        } finally {
            if (!isKept) {
                statement.close();
            }
        }
    }

    private void closeLongestUnused() throws SQLException {
        Iterator<PreparedStatement> statements = idle.values().iterator();
        PreparedStatement oldest = statements.next();
        statements.remove();
        oldest.close();
    }
}
