package dev.wirecurses.apps.bbs.store;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Statements on one connection, and the signals to send if they are committed. */
final class Sql {
    private static final int ROWS_AT_ONCE = 1000;

    interface Work<T> {
        T run(Sql sql) throws SQLException, IOException;
    }

    interface Change {
        void run(Sql sql) throws SQLException, IOException;
    }

    interface Reader<T> {
        T read(ResultSet row) throws SQLException;
    }

    interface Visitor {
        void visit(ResultSet row) throws SQLException, IOException;
    }

    final Connection connection;
    final Engine engine;
    final Set<Signal> signals = new LinkedHashSet<>();
    final List<Runnable> afterCommit = new ArrayList<>();
    private final Set<Object> done = new HashSet<>();
    private final @Nullable CompiledQueries compiled;

    Sql(Connection connection, Engine engine) {
        this(connection, engine, null);
    }

    Sql(Connection connection, Engine engine, @Nullable CompiledQueries compiled) {
        this.compiled = compiled;
        this.connection = connection;
        this.engine = engine;
    }

    /** Returns how many rows changed. */
    int update(String sql, Object... parameters) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, parameters);
            return statement.execute() ? 0 : statement.getUpdateCount();
        }
    }

    void batch(String sql, List<Object[]> rows) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (Object[] row : rows) {
                bind(statement, row);
                statement.addBatch();
            }
            statement.executeBatch();
        }
    }

    <T> List<T> list(String sql, Reader<T> reader, Object... parameters) throws SQLException {
        CompiledQueries.Use<List<T>> query = statement -> {
            bind(statement, parameters);
            List<T> all = new ArrayList<>();
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    all.add(reader.read(rows));
                }
            }
            return all;
        };
        // SQLite does the work of some pragmas as it compiles them.
        if (compiled != null && sql.startsWith("SELECT")) {
            return compiled.run(sql, query);
        }
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            return query.run(statement);
        }
    }

    <T> Optional<T> first(String sql, Reader<T> reader, Object... parameters) throws SQLException {
        return list(sql, reader, parameters).stream().findFirst();
    }

    /** The first column of the first row; 0 if there is no row, or it is null. */
    long number(String sql, Object... parameters) throws SQLException {
        return first(sql, row -> row.getLong(1), parameters).orElse(0L);
    }

    /** The first column of each row. */
    List<String> texts(String sql, Object... parameters) throws SQLException {
        return list(sql, row -> row.getString(1), parameters);
    }

    /** Visits more rows than would fit in memory. */
    void each(String sql, Visitor visitor) throws SQLException, IOException {
        try (Statement statement = connection.createStatement()) {
            statement.setFetchSize(ROWS_AT_ONCE);
            try (ResultSet rows = statement.executeQuery(sql)) {
                while (rows.next()) {
                    visitor.visit(rows);
                }
            }
        }
    }

    void signal(Signal signal) {
        signals.add(signal);
    }

    /** Whether this is the first time in this transaction that something equal is asked about. */
    boolean isFirst(Object step) {
        return done.add(step);
    }

    /** So many parameters, in brackets. */
    static String places(int count) {
        return "(" + String.join(",", Collections.nCopies(count, "?")) + ")";
    }

    /** Some parameters, with others before them. */
    static Object[] before(Object[] rest, Object... first) {
        return Stream.concat(Stream.of(first), Stream.of(rest)).toArray();
    }

    /** A time for which 0 stands for none. */
    static Optional<Instant> optionalTime(ResultSet row, String column) throws SQLException {
        return flag(row, column) ? Optional.of(time(row, column)) : Optional.empty();
    }

    static boolean flag(ResultSet row, String column) throws SQLException {
        return row.getLong(column) != 0;
    }

    static Instant time(ResultSet row, String column) throws SQLException {
        return Instant.ofEpochMilli(row.getLong(column));
    }

    private static void bind(PreparedStatement statement, Object[] parameters) throws SQLException {
        for (int index = 0; index < parameters.length; index++) {
            Object value = parameters[index];
            if (value instanceof Boolean flag) {
                statement.setLong(index + 1, flag ? 1 : 0);
            } else if (value instanceof Instant time) {
                statement.setLong(index + 1, time.toEpochMilli());
            } else if (value instanceof Number number) {
                statement.setLong(index + 1, number.longValue());
            } else {
                statement.setString(index + 1, Texts.storable(value.toString()));
            }
        }
    }
}
