package dev.wirecurses.apps.bbs.store;

import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;

/** Brings a database up to this release's format, or refuses it before anything is written. */
final class Schema {
    /** Every migration. Knowing them here spares a start the second that it takes to load Flyway and hear "none". */
    static final Set<String> VERSIONS = Set.of("1", "1.1", "2", "3", "3.1", Reindexing.VERSION, "4");

    private static final Logger LOG = LoggerFactory.getLogger(Schema.class);
    private static final int MOST_TRIES = 120;
    private static final Duration BETWEEN_TRIES = Duration.ofMillis(250);
    private static final String HISTORY = "flyway_schema_history";
    private static final String FOLDER = "classpath:dev/wirecurses/apps/bbs/store/";

    private Schema() {}

    static void prepare(Engine engine, DataSource source) throws SQLException, IOException {
        try (Connection connection = source.getConnection()) {
            Sql sql = new Sql(connection, engine);
            if (!isCurrent(sql)) {
                engine.adopt(sql);
                upgrade(engine, engine.patientConnections());
            }
            engine.adopt(sql);
        }
    }

    /** Refuses a database that is someone else's, or a newer release's. */
    static boolean isCurrent(Sql sql) throws SQLException {
        Set<String> applied = applied(sql);
        for (String version : applied) {
            if (!VERSIONS.contains(version)) {
                throw new SQLException("it has format " + version + ", from a newer release of wirecurses, and"
                        + " was left untouched; upgrade wirecurses, or restore a backup");
            }
        }
        return applied.equals(VERSIONS);
    }

    private static void upgrade(Engine engine, DataSource source) throws SQLException {
        try (Connection connection = source.getConnection()) {
            Sql sql = new Sql(connection, engine);
            engine.lockSchema(sql);
            for (int tries = 1; !isCurrent(sql); tries++) {
                if (tries == 1 && !applied(sql).isEmpty()) {
                    LOG.info("Upgrading the database {}", engine);
                }
                try {
                    migrate(engine, source);
                    return;
                } catch (SQLException e) {
                    if (!isCurrent(sql) && (tries == MOST_TRIES || !isBusy(e))) {
                        throw e;
                    }
                    LockSupport.parkNanos(BETWEEN_TRIES.toNanos());
                }
            }
        }
    }

    /** Whether another process is writing to a SQLite database. */
    private static boolean isBusy(SQLException e) {
        return e instanceof SQLiteException && e.getErrorCode() == SQLiteErrorCode.SQLITE_BUSY.code;
    }

    static Set<String> tables(Sql sql) throws SQLException {
        Set<String> tables = new HashSet<>();
        String schema = sql.engine.schema(sql);
        String pattern = schema == null ? null : schema.replaceAll("[_%\\\\]", "\\\\$0");
        try (ResultSet found = sql.connection.getMetaData().getTables(null, pattern, "%", new String[] {"TABLE"})) {
            while (found.next()) {
                tables.add(found.getString("TABLE_NAME"));
            }
        }
        return tables;
    }

    private static Set<String> applied(Sql sql) throws SQLException {
        Set<String> tables = tables(sql);
        if (tables.contains(HISTORY)) {
            return Set.copyOf(
                    sql.list("SELECT version FROM " + HISTORY + " WHERE version IS NOT NULL", row -> row.getString(1)));
        }
        if (!tables.isEmpty()) {
            String schema = sql.engine.schema(sql);
            throw new SQLException((schema == null ? "it" : "its schema " + schema)
                    + " has tables that are not the BBS's; give the BBS an empty database of its own"
                    + (schema == null ? "" : ", or an empty schema with ?currentSchema=NAME"));
        }
        return Set.of();
    }

    static Flyway flyway(Engine engine, DataSource source) {
        return Flyway.configure(Schema.class.getClassLoader())
                .dataSource(source)
                .locations(FOLDER + "common", FOLDER + engine.migrations())
                .placeholders(Map.of("id", engine.idColumn()))
                .javaMigrations(new Reindexing(engine))
                // All in one transaction: an upgrade that is killed leaves a database that the old release still opens.
                .group(true)
                .failOnMissingLocations(true)
                .load();
    }

    private static void migrate(Engine engine, DataSource source) throws SQLException {
        try {
            flyway(engine, source).migrate();
        } catch (FlywayException e) {
            // Flyway's own words name only the script, where the database's say that a disk is full or a lock is held.
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof SQLException database) {
                    throw database;
                }
            }
            throw new SQLException(e.getMessage(), e);
        }
    }
}
