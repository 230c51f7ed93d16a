package dev.wirecurses.apps.bbs.store;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;

/** Brings a database up to this release's format, or refuses it before anything is written. */
final class Schema {
    /** Every migration. Knowing them here spares a start the second that it takes to load Flyway and hear "none". */
    static final Set<String> VERSIONS = Set.of("1", "1.1", "2", "3", "3.1", Reindexing.VERSION);

    private static final String HISTORY = "flyway_schema_history";
    private static final String FOLDER = "classpath:dev/wirecurses/apps/bbs/store/";

    private Schema() {}

    static void prepare(Engine engine, DataSource source) throws SQLException {
        try (Connection connection = source.getConnection()) {
            Sql sql = new Sql(connection, engine);
            Set<String> applied = applied(sql);
            for (String version : applied) {
                if (!VERSIONS.contains(version)) {
                    throw new SQLException("it has format " + version + ", from a newer release of wirecurses, and"
                            + " was left untouched; upgrade wirecurses, or restore a backup");
                }
            }
            if (!applied.equals(VERSIONS)) {
                engine.adopt(sql);
                migrate(engine, source);
            }
            engine.adopt(sql);
        }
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
 .failOnMissingLocations(true)
                .load();
    }

    private static void migrate(Engine engine, DataSource source) throws SQLException {
        try {
            flyway(engine, source).migrate();
        } catch (FlywayException e) {
            throw e.getCause() instanceof SQLException cause ? cause : new SQLException(e.getMessage(), e);
        }
    }
}
