package dev.wirecurses.apps.bbs.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What becomes of a SQLite connection whose transaction cannot be ended. The pool gives a thread its last one. */
class FailedWriteTest {
    private Store store;

    @BeforeEach
    void open(@TempDir Path folder) {
        store = Store.sqlite(folder.resolve("bbs.db"));
    }

    @AfterEach
    void close() {
        store.close();
    }

    private void fail(String... statements) {
        assertThrows(
                StoreException.Failed.class,
                () -> store.database.change(sql -> {
                    sql.update("PRAGMA cache_size = 123");
                    for (String statement : statements) {
                        sql.update(statement);
                    }
                }));
    }

    @Test
    void oneThatRolledBackByItselfAsOnAFullDiskIsKept() {
        fail("INSERT OR ROLLBACK INTO settings VALUES ('twice', ''), ('twice', '')");
        long mark = store.database.read(sql -> sql.number("PRAGMA cache_size"));
        assertEquals(123, mark);
    }

    @Test
    void oneThatIsStillInItsTransactionIsDropped() {
        fail("PRAGMA defer_foreign_keys = ON", "INSERT INTO ignores VALUES ('nobody', 'nobody')");
        store.members().enrol("ada");
        assertEquals(List.of(), store.database.read(sql -> sql.texts("SELECT member FROM ignores")));
    }
}
