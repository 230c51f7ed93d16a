package dev.wirecurses.apps.bbs.store;

import dev.wirecurses.testing.Postgres;
import dev.wirecurses.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** The databases that tests run on. One PostgreSQL serves the whole run, with a schema for each test. */
public enum Backend {
    SQLITE,
    POSTGRESQL;

    private static final AtomicInteger SCHEMAS = new AtomicInteger();
    private static Postgres server;
    private static String database;

    public static synchronized Postgres server() throws IOException {
        Prerequisites.require(Postgres.programs().isPresent(), "PostgreSQL");
        if (server == null) {
            server = Postgres.start("fsync = off");
            database = server.newDatabase();
        }
        return server;
    }

    /** The URL of an empty PostgreSQL schema. */
    public static String newUrl() throws IOException {
        server();
        String schema = "test" + SCHEMAS.incrementAndGet();
        execute(new PostgresEngine(database), "CREATE SCHEMA " + schema);
        return database + "?sslmode=disable&currentSchema=" + schema;
    }

    static void execute(Engine engine, String sql) throws IOException {
        try (Connection connection = engine.connections().getConnection()) {
            new Sql(connection, engine).update(sql);
        } catch (SQLException e) {
            throw new IOException(e);
        }
    }

    /** Opens one new database again and again, as separate processes would. */
    public Supplier<Store> newDatabase(Path folder) throws IOException {
        if (this == SQLITE) {
            Path file = folder.resolve(UUID.randomUUID() + " odd?name#%.db");
            return () -> Store.sqlite(file);
        }
        String url = newUrl();
        return () -> Store.postgres(url);
    }
}
