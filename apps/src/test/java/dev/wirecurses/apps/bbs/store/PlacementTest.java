package dev.wirecurses.apps.bbs.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Databases that share their place with others. */
class PlacementTest {
    @Test
    void oneServerHasASqliteFileByWhateverName(@TempDir Path folder) throws IOException {
        Path real = Files.createDirectory(folder.resolve("real"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), real);
        try (Store first = Store.sqlite(real.resolve("bbs.db")).start();
                Store second = Store.sqlite(link.resolve("bbs.db"))) {
            OnBothDatabases.assertRefused("another server is using", second::start);
            second.members().enrol("ada");
            assertTrue(first.members().find("ada").isPresent());
        }
        Store.sqlite(link.resolve("bbs.db")).start().close();
    }

    @Test
    void aMissingSchemaIsNamedWithAStatementThatMakesIt() throws IOException {
        String other = Backend.newUrl();
        Engine neighbour = new PostgresEngine(other);
        Backend.execute(neighbour, "CREATE SCHEMA myxbbs; CREATE TABLE myxbbs.theirs (id INT)");
        try (Store store = Store.postgres(other.replaceFirst("currentSchema=.*", "currentSchema=my_bbs"))) {
            String message =
                    assertThrows(StoreException.Failed.class, store::start).getMessage();
            assertTrue(message.contains("the schema my_bbs does not exist"), message);
            Backend.execute(neighbour, message.substring(message.indexOf("CREATE SCHEMA")));
            assertEquals(3, store.start().boards().all("").size());
        }
    }
}
