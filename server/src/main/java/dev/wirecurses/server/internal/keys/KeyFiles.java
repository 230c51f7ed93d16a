package dev.wirecurses.server.internal.keys;

import dev.wirecurses.server.SshKey;
import dev.wirecurses.server.internal.config.Settings;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The operator's files of keys: the admins', the other callers' and the revoked. Only {@link #refresh} blocks. */
public final class KeyFiles {
    /** A line of one of the files. */
    record Line(KeyOptions options, boolean admin) {}

    /** A line's {@code command=}, with the file and the key that it stands beside. */
    public record ForcedCommand(String file, SshKey key, String line, boolean terminal, boolean admin) {}

    private final KeyFile adminKeys;
    private final List<KeyFile> files;
    private final RevocationFile revoked;
    private final InstantSource clock;

    public KeyFiles(Settings.Admitting settings) {
        adminKeys = new KeyFile(settings.adminKeys());
        files = List.of(adminKeys, new KeyFile(settings.authorizedKeys()));
        revoked = new RevocationFile(settings.revokedKeys());
        clock = settings.keyClock();
    }

    Instant now() {
        return clock.instant();
    }

    /** Picks up changes, and returns whether the listed keys have any. */
    public boolean refresh() {
        revoked.refresh();
        boolean changed = false;
        for (KeyFile file : files) {
            changed |= file.refresh();
        }
        return changed;
    }

    public List<String> warnings() {
        return Stream.concat(lists().flatMap(keys -> keys.warnings().stream()), revoked.warnings().stream())
                .toList();
    }

    public List<ForcedCommand> forcedCommands() {
        List<ForcedCommand> forced = new ArrayList<>();
        for (KeyFile file : files) {
            boolean admin = file.equals(adminKeys);
            file.keys().lines().forEach((key, lines) -> {
                for (KeyOptions options : lines) {
                    String line = options.command();
                    if (line != null) {
                        forced.add(new ForcedCommand(file.toString(), key, line, options.terminal(), admin));
                    }
                }
            });
        }
        return forced;
    }

    /** Whether any line lets a key or a certificate in. */
    public boolean hasKeys() {
        return lists().flatMap(keys -> keys.lines().values().stream()).anyMatch(lines -> !lines.isEmpty());
    }

    /** The keys that have a line of their own, which authorities have not. */
    public Stream<SshKey> listed() {
        return lists().flatMap(keys -> keys.owners().keySet().stream()).distinct();
    }

    /** The listed key that has this fingerprint. */
    public @Nullable SshKey listed(String fingerprint) {
        return files.stream()
                .map(file -> file.withFingerprint(fingerprint))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    public boolean isAdmin(SshKey key) {
        return adminKeys.keys().owners().containsKey(key);
    }

    /** The name in the comment of a listed key, "" if it has none, or null if the key is not listed. */
    public @Nullable String listedOwner(SshKey key) {
        KeyFile file = listing(key);
        return file == null ? null : file.keys().owners().get(key);
    }

    public boolean isListedOwner(String name) {
        return lists().anyMatch(keys -> keys.names().contains(name.toLowerCase(Locale.ROOT)));
    }

    /** The path of the file that lists a key. */
    public @Nullable String fileListing(SshKey key) {
        return Objects.toString(listing(key), null);
    }

    private @Nullable KeyFile listing(SshKey key) {
        return files.stream()
                .filter(file -> file.keys().owners().containsKey(key))
                .findFirst()
                .orElse(null);
    }

    /** Whether any line has this key, if only as an authority or with options that refuse it. */
    boolean mention(SshKey key) {
        return lists().anyMatch(keys -> keys.lines().containsKey(key));
    }

    /** The lines for a key or for its certificates, in the order in which they are tried. */
    List<Line> lines(SshKey key, boolean authority) {
        return files.stream()
                .flatMap(file -> file.keys().lines().getOrDefault(key, List.of()).stream()
                        .filter(options -> options.authority() == authority)
                        .map(options -> new Line(options, file.equals(adminKeys))))
                .toList();
    }

    RevocationFile revoked() {
        return revoked;
    }

    private Stream<KeyList> lists() {
        return files.stream().map(KeyFile::keys);
    }
}
