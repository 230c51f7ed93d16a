package dev.wirecurses.server.internal.keys;

import dev.wirecurses.server.SshKey;
import dev.wirecurses.server.internal.config.SharedFile;
import dev.wirecurses.server.internal.text.Wording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A key file, read again when it has changed. One that is missing or unreadable lets nobody in. */
final class KeyFile {
    private static final Logger LOG = LoggerFactory.getLogger(KeyFile.class);

    private final @Nullable Path path;
    private final @Nullable SharedFile file;
    private volatile KeyList keys = KeyList.EMPTY;
    private volatile Map<String, SshKey> byFingerprint = Map.of();
    private @Nullable String text;

    KeyFile(@Nullable Path path) {
        this.path = path;
        file = path == null ? null : new SharedFile(path);
        read();
    }

    KeyList keys() {
        return keys;
    }

    @Nullable
    SshKey withFingerprint(String fingerprint) {
        return byFingerprint.get(fingerprint);
    }

    /** Blocks on the file system, and returns whether the keys have changed. */
    synchronized boolean refresh() {
        KeyList before = keys;
        read();
        boolean changed = !keys.equals(before);
        if (changed) {
            LOG.info("Read {} again: {} keys", path, keys.lines().size());
            keys.warnings().forEach(LOG::warn);
        }
        return changed;
    }

    private void read() {
        if (file == null) {
            return;
        }
        try {
            String latest = file.readExisting();
            if (!latest.equals(text)) {
                use(KeyList.parse(toString(), latest));
            }
            text = latest;
        } catch (IOException e) {
            text = null;
            use(new KeyList(
                    Map.of(), Set.of(), Map.of(), List.of(path + ": " + Wording.reason(e) + "; it lets no key in")));
        }
    }

    private void use(KeyList latest) {
        byFingerprint = latest.owners().keySet().stream().collect(Collectors.toMap(SshKey::fingerprint, key -> key));
        keys = latest;
    }

    @Override
    public String toString() {
        return String.valueOf(path);
    }
}
