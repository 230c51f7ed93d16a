package dev.wirecurses.apps.bbs.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.wirecurses.apps.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The files in {@code bbs/7a17b22} come from that commit's server, on each database, after the same evening of calls by
 * ssh and telnet: its database (PostgreSQL's as a dump), its exports, and a backup. Never make them afresh.
 */
@Tag("slow")
class UpgradeTest {
    private static final Path FILES = FormatTest.FIXTURES.resolve("7a17b22");

    @TempDir
    Path folder;

    /** The place of a new copy of the old database. */
    private String oldDatabase(Backend backend) throws IOException {
        if (backend == Backend.SQLITE) {
            return Files.copy(FILES.resolve("sqlite.db"), folder.resolve("bbs.db"))
                    .toString();
        }
        String url = Backend.server().newDatabase();
        Backend.execute(new PostgresEngine(url), Files.readString(FILES.resolve("postgresql.sql")));
        return url;
    }

    /** Read with no help from the store, which would upgrade it. */
    private static List<String> column(String place, String query) throws IOException, SQLException {
        try (Store store = DyingUpgrade.open(place);
                Connection connection = store.database.engine.connections().getConnection()) {
            return new Sql(connection, store.database.engine).texts(query);
        }
    }

    private static List<String> versions(String place) throws IOException, SQLException {
        return column(place, "SELECT version FROM flyway_schema_history ORDER BY version");
    }

    private static Map<String, List<JsonObject>> tables(Path export) throws IOException {
        return Files.readAllLines(export).stream()
                .map(line -> JsonParser.parseString(line)
                        .getAsJsonObject()
                        .entrySet()
                        .iterator()
                        .next())
                .filter(row -> row.getValue().isJsonObject())
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey,
                        Collectors.mapping(row -> row.getValue().getAsJsonObject(), Collectors.toList())));
    }

    /** Every value of every old row is there, and the BBS works with them. */
    private void assertWhole(Store store, String origin) throws IOException {
        Path now = folder.resolve(UUID.randomUUID().toString());
        store.archives().export(now);
        Map<String, List<JsonObject>> present = tables(now);
        tables(FILES.resolve(origin + ".jsonl")).forEach((table, rows) -> {
            assertEquals(rows.size(), present.get(table).size(), table);
            for (JsonObject row : rows) {
                assertTrue(
                        present.get(table).stream()
                                .anyMatch(kept -> kept.entrySet().containsAll(row.entrySet())),
                        row::toString);
            }
        });
        for (String query : List.of("lodz", "strasse", "\"night wire\"", "電話", "lucky")) {
            assertEquals(1, store.posts().search("", query, Long.MAX_VALUE, 9).size(), query);
        }
        assertEquals(SignUps.Mode.OPEN, store.signUps().mode());
        assertEquals(
                Set.of(MemberAccounts.ROLE),
                store.accounts().find("ada").orElseThrow().roles());
        assertEquals(
                Optional.empty(),
                store.members().find("eve").orElseThrow().ban().orElseThrow().end());
        List<Draft> drafts = store.drafts().of("bob");
        assertEquals(3, drafts.size());
        store.posts().send("bob", drafts.get(2), "sent");
        assertEquals(drafts.subList(0, 2), store.drafts().of("bob"));
    }

    private static String origin(Backend backend) {
        return backend.name().toLowerCase(Locale.ROOT);
    }

    @ParameterizedTest
    @EnumSource
    void nodesThatStartTogetherUpgradeItOnce(Backend backend) throws Exception {
        String place = oldDatabase(backend);
        OnBothDatabases.together(3, index -> {
            try (Store store = DyingUpgrade.open(place)) {
                // On SQLite only one can be a server, and the others are commands.
                Store ready = backend == Backend.POSTGRESQL || index == 0 ? store.start() : store;
                assertEquals(4, ready.boards().all("").size());
            }
        });
        assertEquals(Schema.VERSIONS.stream().sorted().toList(), versions(place));
        try (Store store = DyingUpgrade.open(place)) {
            assertWhole(store, origin(backend));
        }
    }

    @ParameterizedTest
    @EnumSource
    void anUpgradeThatDiesInItsLastStepChangesNothing(Backend backend) throws Exception {
        String place = oldDatabase(backend);
        String java = Path.of(System.getProperty("java.home"), "bin/java").toString();
        Outcome died = Outcome.of(
                new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        DyingUpgrade.class.getName(),
                        place),
                "");
        assertEquals(DyingUpgrade.HALTED, died.status(), died::toString);
        assertEquals(List.of("1", "1.1"), versions(place));
        assertEquals(List.of("LETTER", "REPLY", "TOPIC"), column(place, "SELECT kind FROM drafts ORDER BY kind"));
        try (Store store = DyingUpgrade.open(place)) {
            assertWhole(store.start(), origin(backend));
        }
    }

    @ParameterizedTest
    @EnumSource
    void itsExportsAndBackupsAreImportedWhole(Backend backend) throws IOException {
        for (String name : List.of("sqlite.db", "sqlite.jsonl", "postgresql-backup.db", "postgresql.jsonl")) {
            try (Store store = backend.newDatabase(folder).get()) {
                store.archives().load(FILES.resolve(name));
                assertWhole(store, name.replaceFirst("[-.].*", ""));
            }
        }
    }

    @Test
    void aBackupOfSqliteUpgradesNeitherItNorTheCopy() throws Exception {
        String place = oldDatabase(Backend.SQLITE);
        try (Store store = DyingUpgrade.open(place)) {
            store.archives().backup(folder.resolve("copy.db"));
        }
        assertEquals(List.of("1", "1.1"), versions(place));
        assertEquals(List.of("1", "1.1"), versions(folder.resolve("copy.db").toString()));
    }
}
