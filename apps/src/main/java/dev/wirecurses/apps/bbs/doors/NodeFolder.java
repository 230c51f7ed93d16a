package dev.wirecurses.apps.bbs.doors;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.wirecurses.apps.config.ConfigurationException;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SecureDirectoryStream;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The private folder of one run. It is a temporary one, so that a door needs no way into the data folder. */
record NodeFolder(Path path, boolean shared) {
    private static final Logger LOG = LoggerFactory.getLogger(NodeFolder.class);
    private static final int DEEPEST = 64;

    /**
     * Makes a folder with these files in it.
     *
     * @param group may use the folder as its owner does
     */
    static NodeFolder create(int node, Map<String, String> files, Optional<String> group) throws IOException {
        NodeFolder folder = null;
        try {
            Path path = Files.createTempDirectory("wirecurses-node" + node + "-");
            folder = new NodeFolder(path.toAbsolutePath(), group.isPresent());
            for (Map.Entry<String, String> file : files.entrySet()) {
                share(folder.write(file.getKey(), file.getValue()), group, "rw-rw----");
            }
            // Last, so that no other door of the group's can put a link in a file's place.
            share(path, group, "rwxrwx---");
            return folder;
        } catch (IOException e) {
            if (folder != null) {
                folder.delete();
            }
            throw new IOException(
                    "its folder cannot be made in " + System.getProperty("java.io.tmpdir") + ": "
                            + ConfigurationException.reason(e),
                    e);
        }
    }

    /** Under both spellings: doors from DOS ask for capitals, and DOOR32's specification says lower case on Unix. */
    private Path write(String name, String text) throws IOException {
        Path file = Files.writeString(path.resolve(name), text, US_ASCII);
        Path lowerCase = path.resolve(name.toLowerCase(Locale.ROOT));
        if (!Files.exists(lowerCase)) {
            Files.createLink(lowerCase, file);
        }
        return file;
    }

    private static void share(Path file, Optional<String> group, String permissions) throws IOException {
        if (group.isEmpty()) {
            return;
        }
        try {
            UserPrincipalLookupService names = file.getFileSystem().getUserPrincipalLookupService();
            Files.setAttribute(file, "posix:group", names.lookupPrincipalByGroupName(group.get()));
        } catch (IOException e) {
            throw new IOException("the group \"" + group.get() + "\" must exist, and have the server's user in it", e);
        }
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(permissions));
    }

    /** Removes it with all that the door has left there, but nothing that a link points to. */
    void delete() {
        try {
            unlock(path);
            try (DirectoryStream<Path> folder = Files.newDirectoryStream(path)) {
                if (!(folder instanceof SecureDirectoryStream<Path> secure)) {
                    throw new IOException("this system cannot do so safely");
                }
                empty(secure, 0);
            }
            Files.delete(path);
        } catch (IOException | DirectoryIteratorException e) {
            LOG.warn("Cannot remove a door's folder, {}: {}", path, e.toString());
        }
    }

    /** By open folders, not by paths: another user's process could swap a folder for a link to the server's data. */
    private void empty(SecureDirectoryStream<Path> folder, int depth) throws IOException {
        if (depth > DEEPEST) {
            throw new IOException("it has folders more than " + DEEPEST + " deep");
        }
        for (Path file : folder) {
            Path name = file.getFileName();
            if (Files.isDirectory(file, NOFOLLOW_LINKS)) {
                unlock(file);
                try (SecureDirectoryStream<Path> inner = folder.newDirectoryStream(name, NOFOLLOW_LINKS)) {
                    empty(inner, depth + 1);
                }
                folder.deleteDirectory(name);
            } else {
                folder.deleteFile(name);
            }
        }
    }

    /** A door may have taken away its own right to a folder. */
    private void unlock(Path folder) throws IOException {
        if (!shared) {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
    }
}
