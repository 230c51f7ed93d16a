package dev.wirecurses.server.internal.keys;

import dev.wirecurses.server.SshKey;
import dev.wirecurses.server.internal.config.SharedFile;
import dev.wirecurses.server.internal.text.Wording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The file of revoked keys, read again when it has changed. As in sshd, no key gets in while it cannot be read. */
final class RevocationFile {
    private static final Logger LOG = LoggerFactory.getLogger(RevocationFile.class);

    private final @Nullable SharedFile file;
    private volatile @Nullable Revocations revocations = new Revocations();
    private volatile List<String> warnings = List.of();
    private List<Object> stamp = List.of();

    RevocationFile(@Nullable Path path) {
        file = path == null ? null : new SharedFile(path);
        read();
    }

    /** Blocks on the file system. */
    synchronized void refresh() {
        List<String> before = warnings;
        read();
        if (!warnings.equals(before)) {
            warnings.forEach(LOG::warn);
        }
    }

    private void read() {
        if (file == null) {
            return;
        }
        try {
            List<Object> latest = file.settledStamp();
            if (latest.isEmpty() || !latest.equals(stamp)) {
                byte[] bytes = file.readBytes();
                revocations = KrlReader.isKrl(bytes) ? KrlReader.read(bytes) : RevokedKeysText.read(bytes);
                warnings = List.of();
                stamp = latest;
            }
        } catch (IOException | IllegalArgumentException e) {
            stamp = List.of();
            revocations = null;
            warnings = List.of(file.path() + ": " + Wording.reason(e)
                    + "; no key gets in until this file of revoked keys can be read, and an empty one will do");
        }
    }

    List<String> warnings() {
        return warnings;
    }

    /** Why this file keeps a key or its certificate out, or null. */
    @Nullable
    String objection(SshKey key, @Nullable Certificate certificate) {
        Revocations known = revocations;
        if (known == null) {
            return "the file of revoked keys cannot be read";
        }
        return known.has(key) || (certificate != null && known.has(certificate)) ? "it is revoked" : null;
    }
}
