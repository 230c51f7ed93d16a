package dev.wirecurses.apps.bbs;

import dev.wirecurses.apps.bbs.look.LookFolder;
import dev.wirecurses.apps.bbs.store.Store;
import dev.wirecurses.apps.config.Configuration;
import dev.wirecurses.apps.config.ConfigurationException;
import dev.wirecurses.apps.config.Settings;
import dev.wirecurses.curses.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The {@code [bbs]} section of the configuration, for the app and for its commands. */
public final class BbsSettings {
    public static final String APP = "bbs";

    private static final List<String> KEYS = List.of("name", "art", "folder", "database");
    private static final int MAX_NAME_WIDTH = 40;

    private final Map<String, String> values;

    public BbsSettings(Map<String, String> values) {
        for (String key : values.keySet()) {
            if (!KEYS.contains(key)) {
                throw new ConfigurationException(
                        "the BBS has no setting \"" + key + "\"; under [bbs] it takes " + String.join(", ", KEYS));
            }
        }
        this.values = Map.copyOf(values);
    }

    public static BbsSettings of(Configuration configuration, Collection<String> installedApps) {
        return new BbsSettings(configuration.appSettings(installedApps).getOrDefault(APP, Map.of()));
    }

    /**
     * Finds the mistakes that would keep the BBS from starting, without touching its database.
     *
     * @return a warning, if it would start but could not make its database for the first caller
     */
    public Optional<String> check(Path dataDirectory) throws IOException {
        name();
        try (Store store = store(dataDirectory)) {
            Optional<String> obstacle = store.obstacle().map(cause -> "the BBS cannot use " + store + ": " + cause);
            if (obstacle.isPresent() && store.exists()) {
                throw new ConfigurationException(obstacle.get());
            }
            return obstacle;
        }
    }

    public String name() {
        String name =
                values.getOrDefault("name", Settings.BBS_NAME.defaultValue()).strip();
        if (name.isEmpty() || Text.width(name) > MAX_NAME_WIDTH) {
            throw new ConfigurationException("bbs.name must be 1 to " + MAX_NAME_WIDTH + " columns wide");
        }
        return name;
    }

    /** A mistake in a file of the folder is only logged: it is no reason to keep the board shut. */
    public LookFolder look() {
        Optional<Path> folder = path("folder");
        if (folder.isPresent() && !Files.isDirectory(folder.get())) {
            throw new ConfigurationException("bbs.folder names " + folder.get() + ", which is not a folder");
        }
        LookFolder.check(Optional.empty(), path("art"));
        return LookFolder.open(folder, path("art"));
    }

    /** Finds the mistakes in the theme, the art, the rules and the bulletins, and returns the warnings. */
    public List<String> checkLook() {
        return LookFolder.check(path("folder"), path("art"));
    }

    private Optional<Path> path(String key) {
        return Optional.ofNullable(values.get(key)).map(Path::of);
    }

    /** The store that the settings name. Nothing is opened or created yet. */
    public Store store(Path dataDirectory) {
        String url = values.get("database");
        return url == null ? Store.sqlite(dataDirectory.resolve("bbs.db")) : Store.postgres(url);
    }
}
