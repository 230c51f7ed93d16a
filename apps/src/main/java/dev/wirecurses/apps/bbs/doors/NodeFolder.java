package dev.wirecurses.apps.bbs.doors;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.wirecurses.apps.config.ConfigurationException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The private folder of one run. It is a temporary one, so that a door needs no way into the data folder. */
record NodeFolder(Path path) {
    private static final Logger LOG = LoggerFactory.getLogger(NodeFolder.class);

    /**
     * Makes a folder with these files in it.
     *
     * @param group may use the folder as its owner does
     */
    static NodeFolder create(int node, Map<String, String> files, Optional<String> group) throws IOException {
        NodeFolder folder = null;
        try {
            Path path = Files.createTempDirectory("wirecurses-node" + node + "-");
            folder = new NodeFolder(path.toAbsolutePath());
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
            delete(path);
        } catch (IOException e) {
            LOG.warn("Cannot remove a door's folder, {}: {}", path, ConfigurationException.reason(e));
        }
    }

    private static void delete(Path file) throws IOException {
        if (Files.isDirectory(file, NOFOLLOW_LINKS)) {
            File folder = file.toFile();
            boolean unused = folder.setReadable(true) && folder.setWritable(true) && folder.setExecutable(true);
            List<Path> inside;
            try (Stream<Path> listing = Files.list(file)) {
                inside = listing.toList();
            }
            for (Path each : inside) {
                delete(each);
            }
        }
        Files.deleteIfExists(file);
    }
}
