package dev.wirecurses.apps.bbs.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompiledQueriesTest {
    private static final String NAMES = "SELECT name FROM boards WHERE id <= ? ORDER BY id";

    @AutoClose
    private Store store;

    @BeforeEach
    void open(@TempDir Path folder) {
        store = Store.sqlite(folder.resolve("bbs.db"));
    }

    private static Statement statementOf(Sql sql, String query) throws SQLException {
        return sql.first(query, row -> row.getStatement()).orElseThrow();
    }

    @Test
    void aQueryIsCompiledOnceUntilOthersPushItOut() {
        store.database.change(sql -> {
            Statement first = statementOf(sql, "SELECT 0");
            assertSame(first, statementOf(sql, "SELECT 0"));
            for (int other = 1; other <= CompiledQueries.KEPT; other++) {
                assertFalse(first.isClosed());
                assertEquals(other, sql.number("SELECT " + other));
            }
            assertTrue(first.isClosed());
            assertNotSame(first, statementOf(sql, "SELECT 0"));
        });
    }

    @Test
    void aQueryCanRunInsideItself() {
        store.database.change(sql -> {
            assertEquals(1, sql.texts(NAMES, 1).size());
            assertEquals(
                    List.of(3, 3), sql.list(NAMES, row -> sql.texts(NAMES, 3).size(), 2));
        });
    }

    @Test
    void aKeptQueryHoldsNoOldStateOfTheDatabaseEvenAfterAFailure() throws IOException {
        assertEquals(List.of("General"), store.database.read(sql -> sql.texts(NAMES, 1)));
        assertThrows(
                StoreException.Failed.class,
                () -> store.database.read(sql -> sql.list(NAMES, row -> row.getString("no such column"), 3)));
        Backend.execute(store.database.engine, "UPDATE boards SET name = 'Renamed' WHERE id = 1");
        assertEquals(List.of("Renamed"), store.database.read(sql -> sql.texts(NAMES, 1)));
    }
}
