package dev.wirecurses.apps.bbs.store;

import java.sql.SQLException;
import java.util.List;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.migration.Context;
import org.flywaydb.core.api.migration.JavaMigration;
import org.jspecify.annotations.Nullable;

/** The migration that indexes old posts by today's words. Folding is {@link Phrase}'s, so SQL cannot do it. */
record Reindexing(Engine engine) implements JavaMigration {
    static final String VERSION = "3.2";

    @Override
    public MigrationVersion getVersion() {
        return MigrationVersion.fromVersion(VERSION);
    }

    @Override
    public String getDescription() {
        return "words";
    }

    @Override
    public @Nullable Integer getChecksum() {
        return null;
    }

    @Override
    public boolean canExecuteInTransaction() {
        return true;
    }

    @Override
    public void migrate(Context context) throws SQLException {
        Sql sql = new Sql(context.getConnection(), engine);
        // PostgreSQL's index has just been emptied. In SQLite's, the words of plain ASCII are still right.
        boolean emptied = engine instanceof PostgresEngine;
        if (SearchIndex.rebuild(sql, text -> emptied || text.chars().anyMatch(unit -> unit > 0x7f)) > 0) {
            engine.loaded(sql, List.of());
        }
    }
}
