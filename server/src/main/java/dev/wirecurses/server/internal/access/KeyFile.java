package dev.wirecurses.server.internal.access;

import dev.wirecurses.server.internal.text.TextFile;
import dev.wirecurses.server.internal.text.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A key file, read again when it has changed. One that is missing or unreadable lets nobody in. */
final class KeyFile {
    private static final Logger LOG = LoggerFactory.getLogger(KeyFile.class);
    private static final long MAX_BYTES = 64 << 20;
    /** File systems round time stamps, so a file this young may change again and keep its stamp. */
    private static final long SETTLING_MILLIS = 2000;

    private final @Nullable Path path;
    private volatile KeyList keys = KeyList.EMPTY;
    private List<Object> settledStamp = List.of();
    private @Nullable String text;

    KeyFile(@Nullable Path path) {
        this.path = path;
        read();
    }

    KeyList keys() {
        return keys;
    }

    /** Blocks on the file system. */
    synchronized void refresh() {
        KeyList before = keys;
        read();
        if (!keys.equals(before)) {
            LOG.info("Read {} again: {} keys", path, keys.owners().size());
            keys.warnings().forEach(LOG::warn);
        }
    }

    private void read() {
        if (path == null) {
            return;
        }
        try {
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
            List<Object> stamp = Arrays.asList(file.lastModifiedTime(), file.size(), file.fileKey());
            if (stamp.equals(settledStamp)) {
                return;
            }
            if (file.isDirectory() || file.size() > MAX_BYTES) {
                throw new IOException(file.isDirectory() ? "this is a folder" : "the file is larger than 64 MiB");
            }
            boolean settled =
                    System.currentTimeMillis() - file.lastModifiedTime().toMillis() > SETTLING_MILLIS;
            String latest = TextFile.decode(Files.readAllBytes(path));
            if (!latest.equals(text)) {
                keys = KeyList.parse(path.toString(), latest);
            }
            text = settled ? null : latest;
            settledStamp = settled ? stamp : List.of();
        } catch (IOException e) {
            text = null;
            settledStamp = List.of();
            keys = new KeyList(Map.of(), Set.of(), List.of(path + ": " + Wording.reason(e) + "; it lets no key in"));
        }
    }
}
