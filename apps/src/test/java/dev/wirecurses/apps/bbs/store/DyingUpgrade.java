package dev.wirecurses.apps.bbs.store;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;

/** Halts, as SIGKILL would, when the tables have been changed and the posts are about to be indexed again. */
final class DyingUpgrade {
    static final int HALTED = 137;

    private DyingUpgrade() {}

    /** The store at a URL or a path. */
    static Store open(String place) {
        return place.startsWith("postgresql:") ? Store.postgres(place) : Store.sqlite(Path.of(place));
    }

    public static void main(String[] arguments) throws IOException {
        Engine engine = open(arguments[0]).database.engine;
        DataSource source = engine.connections();
        Schema.flyway(engine, proxy(DataSource.class, (self, method, given) -> {
                    Object result = method.invoke(source, given);
                    return result instanceof Connection connection ? dying(engine, connection) : result;
                }))
                .migrate();
    }

    private static Connection dying(Engine engine, Connection connection) throws SQLException {
        if (engine instanceof SqliteEngine) {
            // So that the half-done work reaches the disk, as a large board's would.
            new Sql(connection, engine).update("PRAGMA cache_size = 1");
        }
        return proxy(Connection.class, (self, method, given) -> {
            if (given != null && engine.indexing().equals(given[0])) {
                Runtime.getRuntime().halt(HALTED);
            }
            return method.invoke(connection, given);
        });
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }
}
