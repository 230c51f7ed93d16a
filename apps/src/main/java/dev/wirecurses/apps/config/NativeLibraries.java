package dev.wirecurses.apps.config;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a folder that a library can unpack its native code into and load it from: /tmp may be read-only or noexec. */
public final class NativeLibraries {
    private static final long ROOM = 4 << 20;

    private NativeLibraries() {}

    /**
     * Sets the system property that names a library's folder, unless the operator has.
     *
     * @return what is wrong and what to do, if no folder will do
     */
    public static synchronized Optional<String> chooseFolder(String property, Path dataDirectory) {
        String given = System.getProperty(property);
        List<Path> candidates = given != null
                ? List.of(Path.of(given))
                : Stream.of(
                                System.getProperty("java.io.tmpdir"),
                                dataDirectory.toString(),
                                "/var/tmp",
                                System.getProperty("user.home"))
                        .map(folder -> Path.of(folder).toAbsolutePath().normalize())
                        .distinct()
                        .toList();
        for (Path folder : candidates) {
            if (canRunCodeFrom(folder)) {
                System.setProperty(property, folder.toString());
                return Optional.empty();
            }
        }
        return Optional.of("its native library needs a folder that is writable, has room and is not mounted noexec, and"
                + " none of " + candidates + " is; name one with JAVA_OPTS=-D" + property + "=FOLDER");
    }

    /** On a noexec mount, the kernel says that a file is not executable whatever its mode. */
    private static boolean canRunCodeFrom(Path folder) {
        try {
            Path probe = Files.createTempFile(folder, ".wirecurses", ".tmp");
            try {
                return probe.toFile().setExecutable(true)
                        && Files.isExecutable(probe)
                        && probe.toFile().getUsableSpace() > ROOM;
            } finally {
                Files.delete(probe);
            }
        } catch (IOException e) {
            return false;
        }
    }
}
