package dev.wirecurses.apps.bbs.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatTest {
    static final Path FIXTURES = Path.of(System.getProperty("project.root"), "apps/src/test/resources/bbs");

    @TempDir
    Path folder;

    static void assertHoldsTheFixture(Store store) throws IOException {
        assertEquals(
                Set.of(MembersTest.KEY),
                store.accounts().find("ada").orElseThrow().keys());
        assertEquals("", store.accounts().find("ada").orElseThrow().standing());
        assertTrue(store.accounts().find("eve").orElseThrow().ban().isPresent());
        assertTrue(store.members().find("ada").orElseThrow().sysop());
        assertEquals("spam", store.members().find("eve").orElseThrow().banReason());
        assertEquals(
                List.of("Café 日本", "A reply", ""),
                store.posts().page("", 1, 1, 9).stream().map(Post::body).toList());
        assertEquals(1, store.posts().search("", "cafe", Long.MAX_VALUE, 9).size());
        assertEquals(
                2,
                store.topics().firstUnread("ada", store.topics().find("ada", 1).orElseThrow()));
        assertEquals(1, store.mail().unread("bob"));
        assertEquals("Half a thought", store.drafts().of("bob").get(0).body());
        assertEquals("hello", store.chat().after("lobby", 0).get(0).body());
        assertEquals(
                4,
                store.posts()
                        .send("bob", Draft.reply(1, "", "Still here"), "later")
                        .number());
    }

    @Test
    void aDatabaseOfTheFirstFormatOpensInPlace() throws IOException {
        try (Store store = Store.sqlite(Files.copy(FIXTURES.resolve("format-1.db"), folder.resolve("bbs.db")))
                .start()) {
            assertHoldsTheFixture(store);
            // Fails if a released migration has been edited, or if a new one is missing from Schema.VERSIONS.
            Flyway flyway = Schema.flyway(store.database.engine, store.database.engine.connections());
            flyway.validate();
            assertEquals(
                    Schema.VERSIONS,
                    Stream.of(flyway.info().all())
                            .map(step -> step.getVersion().getVersion())
                            .collect(Collectors.toSet()));
        }
    }

    @Test
    void aPostgresDatabaseOfTheFirstFormatOpensInPlace() throws IOException {
        String url = Backend.server().newDatabase();
        Backend.execute(new PostgresEngine(url), Files.readString(FIXTURES.resolve("format-1.postgresql.sql")));
        try (Store store = Store.postgres(url).start()) {
            assertHoldsTheFixture(store);
        }
    }

    @Test
    void noFileIsMadeUntilSomeoneCalls() throws IOException {
        Path file = folder.resolve("bbs.db");
        try (Store store = Store.sqlite(file).start()) {
            assertEquals(List.of(), store.accounts().all());
            assertEquals(Optional.empty(), store.accounts().find("ada"));
            assertFalse(Files.exists(file));
            assertEquals(3, store.boards().all("").size());
            assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "postgres://me:hunter2@db:5/bbs",
                "postgresql://me:hunter2@x%2F+@db:5/bbs",
                "jdbc:postgresql://db:5/bbs?user=me&password=hunter2"
            })
    void aUrlIsShownWithoutItsPassword(String url) {
        assertEquals("postgresql://db:5/bbs", Store.postgres(url).toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mysql://me:hunter2@db/bbs",
                "postgresql://me:hunter2@db",
                "postgresql://me:hunter2/x@db/bbs",
                "postgresql://me:hunter2%@db/bbs",
                "postgresql://db/bbs?pasword=hunter2",
                "postgresql://me:hunter2@db:99999/bbs",
                "bbs.db"
            })
    void aMisspeltUrlIsRefusedWithoutItsPassword(String url) {
        String message = assertThrows(StoreException.Refused.class, () -> Store.postgres(url))
                .getMessage();
        assertTrue(message.contains("must look like") && !message.contains("hunter2"), message);
    }
}
