package dev.wirecurses.apps.config;

import dev.wirecurses.server.Limit;
import java.net.InetAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Every setting, with its default. Tests hold config/wirecurses.toml and docs/configuration.md to this list.
 *
 * <p>A section named after an app is that app's: its settings are checked like the rest, and those that were given
 * reach it through {@link dev.wirecurses.server.AppContext#settings}.
 */
public final class Settings {
    private static final Map<String, Setting<?>> BY_KEY = new LinkedHashMap<>();

    public static final Setting<InetAddress> BIND = add("bind", Kind.address(), InetAddress.getLoopbackAddress());
    public static final Setting<Path> DATA_DIR = add("data_dir", Kind.path(), Path.of("data"));
    public static final Setting<List<String>> APP = add("app", Kind.text().list(), List.of());
    public static final Setting<List<Path>> PLUGINS = add("plugins", Kind.path().list(), List.of());
    public static final Setting<Duration> GRACE = add("grace", Kind.timeUpToADay(), Duration.ofSeconds(3));
    public static final Setting<Boolean> COMPRESSION = add("compression", Kind.onOrOff(), true);

    public static final Setting<Boolean> SSH_ENABLED = add("ssh.enabled", Kind.onOrOff(), true);
    public static final Setting<Integer> SSH_PORT = add("ssh.port", Kind.port(), 2222);
    public static final Setting<Boolean> LEGACY_ALGORITHMS = add("ssh.legacy_algorithms", Kind.onOrOff(), false);

    public static final Setting<Boolean> TELNET_ENABLED = add("telnet.enabled", Kind.onOrOff(), true);
    public static final Setting<Integer> TELNET_PORT = add("telnet.port", Kind.port(), 2323);

    /** Ask {@link Configuration#admitsGuests}, which knows the exception to this default. */
    static final Setting<Boolean> GUESTS = add("auth.guests", Kind.onOrOff(), false);

    public static final Setting<Optional<Path>> AUTHORIZED_KEYS = optional("auth.authorized_keys", Kind.path());
    public static final Setting<Optional<Path>> ADMIN_KEYS = optional("auth.admin_keys", Kind.path());
    public static final Setting<Optional<Path>> REVOKED_KEYS = optional("auth.revoked_keys", Kind.path());

    public static final Setting<Boolean> COMMENT_OPENS_ACCOUNT =
            add("auth.comment_opens_account", Kind.onOrOff(), true);
    public static final Setting<List<String>> TRUSTED_PROXIES =
            add("proxy.trusted", Kind.network().list(), List.of());

    public static final Setting<Boolean> MONITOR_ENABLED = add("monitor.enabled", Kind.onOrOff(), true);
    public static final Setting<InetAddress> MONITOR_BIND =
            add("monitor.bind", Kind.address(), InetAddress.getLoopbackAddress());
    public static final Setting<Integer> MONITOR_PORT = add("monitor.port", Kind.port(), 2424);

    public static final Setting<String> LOG_LEVEL =
            add("log.level", Kind.oneOf("trace", "debug", "info", "warn", "error", "off"), "info");
    public static final Setting<String> LOG_FORMAT = add("log.format", Kind.oneOf("text", "json"), "text");
    public static final Setting<Optional<Path>> LOGBACK = optional("log.logback", Kind.path());

    public static final Setting<Optional<Path>> RECORDING_DIR = optional("admin.recording_dir", Kind.path());
    public static final Setting<Integer> RECORDING_BYTES =
            add("admin.recording_bytes", Kind.range("a number of bytes", 1024, 2_000_000_000), 64 << 20);
    public static final Setting<Integer> RECORDING_TOTAL_MIB =
            add("admin.recording_total_mib", Kind.range("a number of MiB", 1, 2_000_000_000), 1024);

    public static final Setting<String> BBS_NAME = add("bbs.name", Kind.text(), "The Night Wire");
    public static final Setting<Optional<Path>> BBS_ART = optional("bbs.art", Kind.path());
    public static final Setting<Optional<Path>> BBS_FOLDER = optional("bbs.folder", Kind.path());
    public static final Setting<Optional<String>> BBS_DATABASE = optional("bbs.database", Kind.text());

    public static final Setting<Integer> PROGRAMS = add("limits.programs", Kind.copies(), 64);
    public static final Setting<Integer> PROGRAMS_PER_CALLER = add("limits.programs_per_caller", Kind.copies(), 4);

    static {
        Limit.all().forEach(limit -> register(of(limit)));
    }

    private Settings() {}

    static <T extends Comparable<T>> Setting<T> of(Limit<T> limit) {
        return new Setting<>("limits." + limit.name(), Kind.limit(limit), limit.defaultValue());
    }

    static Collection<Setting<?>> all() {
        return BY_KEY.values();
    }

    static @Nullable Setting<?> withKey(String key) {
        return BY_KEY.get(key);
    }

    private static <T> Setting<Optional<T>> optional(String key, Kind<T> kind) {
        return add(key, kind.optional(), Optional.empty());
    }

    private static <T> Setting<T> add(String key, Kind<T> kind, T defaultValue) {
        Setting<T> setting = new Setting<>(key, kind, defaultValue);
        register(setting);
        return setting;
    }

    private static void register(Setting<?> setting) {
        BY_KEY.put(setting.key(), setting);
    }
}
