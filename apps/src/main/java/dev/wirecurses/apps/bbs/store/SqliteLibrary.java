package dev.wirecurses.apps.bbs.store;

import dev.wirecurses.apps.config.NativeLibraries;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.sqlite.SQLiteJDBCLoader;
import org.sqlite.util.LibraryLoaderUtil;

/** The SQLite driver's native code, which is unpacked once for the process. */
final class SqliteLibrary {
    private static final String FOLDER = "org.sqlite.tmpdir";
    private static final String INSTALLED = "org.sqlite.lib.path";

    private static boolean loaded;

    private SqliteLibrary() {}

    static synchronized Optional<String> obstacle(Path dataDirectory) {
        return loaded
                ? Optional.empty()
                : NativeLibraries.chooseFolder(FOLDER, dataDirectory).filter(obstacle -> !isInstalled());
    }

    /** The driver tries only once, and fails with errors that name nothing, so it is not asked until it can succeed. */
    static synchronized void load(Path dataDirectory) throws IOException {
        Optional<String> obstacle = obstacle(dataDirectory);
        if (obstacle.isPresent()) {
            throw new IOException(obstacle.get());
        }
        try {
            loaded = loaded || (isInstalled() ? SQLiteJDBCLoader.initialize() : unpackAndLoad());
        } catch (Exception | LinkageError e) {
            throw new IOException("its native library cannot be loaded: " + e.getMessage(), e);
        }
    }

    /** The driver would unpack it too, but then compares the copy byte by byte, which is a twentieth of a start. */
    private static boolean unpackAndLoad() throws Exception {
        String name = LibraryLoaderUtil.getNativeLibName();
        String resource = LibraryLoaderUtil.getNativeLibResourcePath() + "/" + name;
        try (InputStream library = SQLiteJDBCLoader.class.getResourceAsStream(resource)) {
            // Windows cannot delete a library that is loaded.
            if (library == null || File.separatorChar != '/' || System.getProperty("org.sqlite.lib.name") != null) {
                return SQLiteJDBCLoader.initialize();
            }
            Path folder = Files.createTempDirectory(Path.of(System.getProperty(FOLDER)), "sqlite");
            try {
                Files.copy(library, folder.resolve(name));
                System.setProperty(INSTALLED, folder.toString());
                return SQLiteJDBCLoader.initialize();
            } finally {
                System.clearProperty(INSTALLED);
                Files.deleteIfExists(folder.resolve(name));
                Files.delete(folder);
            }
        }
    }

    private static boolean isInstalled() {
        String name = System.mapLibraryName("sqlitejdbc");
        return System.getProperty(INSTALLED) != null
                || Stream.of(System.getProperty("java.library.path", "").split(File.pathSeparator, -1))
                        .anyMatch(folder -> new File(folder, name).isFile());
    }
}
