package dev.wirecurses.server.internal.config;

import dev.wirecurses.server.ServerException;
import dev.wirecurses.server.internal.text.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;

/** The folder for host keys and apps' files, which only the server's user may enter. */
public final class DataDirectory {
    private DataDirectory() {}

    /** Makes the folder if it is not there, and returns it. */
    public static Path ensure(Path directory) {
        check(directory);
        try {
            return Files.isDirectory(directory)
                    ? directory
                    : Files.createDirectories(directory, permissions(directory, "rwx------"));
        } catch (IOException e) {
            throw new ServerException("cannot make the data folder " + directory + ": " + Wording.reason(e), e);
        }
    }

    /** Throws if something else has the folder's name. */
    public static void check(Path directory) {
        if (Files.exists(directory) && !Files.isDirectory(directory)) {
            throw new ServerException("the data folder " + directory + " is a file; name a folder", null);
        }
    }

    /** POSIX permissions for a new file, where the file system has them. */
    public static FileAttribute<?>[] permissions(Path place, String mode) {
        return place.getFileSystem().supportedFileAttributeViews().contains("posix")
                ? new FileAttribute<?>[] {PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(mode))}
                : new FileAttribute<?>[0];
    }
}
