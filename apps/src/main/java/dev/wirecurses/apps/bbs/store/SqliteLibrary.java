package dev.wirecurses.apps.bbs.store;

import dev.wirecurses.apps.config.NativeLibraries;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.sqlite.SQLiteJDBCLoader;

/** The SQLite driver's native code, which it unpacks once for the process. */
final class SqliteLibrary {
    private static boolean loaded;

    private SqliteLibrary() {}

    static synchronized Optional<String> obstacle(Path dataDirectory) {
        return loaded
                ? Optional.empty()
                : NativeLibraries.chooseFolder("org.sqlite.tmpdir", dataDirectory)
                        .filter(obstacle -> !isInstalled());
    }

    /** The driver tries only once, and fails with errors that name nothing, so it is not asked until it can succeed. */
    static synchronized void load(Path dataDirectory) throws IOException {
        Optional<String> obstacle = obstacle(dataDirectory);
        if (obstacle.isPresent()) {
            throw new IOException(obstacle.get());
        }
        try {
            loaded = loaded || SQLiteJDBCLoader.initialize();
        } catch (Exception | LinkageError e) {
            throw new IOException("its native library cannot be loaded: " + e.getMessage(), e);
        }
    }

    private static boolean isInstalled() {
        String name = System.mapLibraryName("sqlitejdbc");
        return System.getProperty("org.sqlite.lib.path") != null
                || Stream.of(System.getProperty("java.library.path", "").split(File.pathSeparator, -1))
                        .anyMatch(folder -> new File(folder, name).isFile());
    }
}
