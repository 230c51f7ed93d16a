package dev.wirecurses.apps.command;

import dev.wirecurses.apps.bbs.BbsSettings;
import dev.wirecurses.apps.bbs.store.Member;
import dev.wirecurses.apps.bbs.store.Store;
import dev.wirecurses.apps.config.Configuration;
import dev.wirecurses.apps.config.ConfigurationException;
import dev.wirecurses.apps.config.Settings;
import dev.wirecurses.apps.logging.Logging;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.function.Consumer;

/** The flags of a {@code bbs} subcommand, and the store that they lead to. */
final class BbsOptions extends ConfigurationOptions {
    /** Reads the configuration, and has the store's warnings logged. */
    Configuration configure() {
        Configuration configuration = loadAndWarn();
        Logging.start(configuration);
        return configuration;
    }

    static Store store(Configuration configuration) {
        return BbsSettings.of(
                        configuration,
                        InstalledApps.find(configuration).byName().keySet())
                .store(configuration.get(Settings.DATA_DIR));
    }

    /** Works on the BBS, which must exist. */
    void with(Consumer<Store> work) {
        try (Store store = store(configure())) {
            work.accept(existing(store));
        }
    }

    /** A mistyped folder must not give an empty backup, or a setting that no server reads. */
    static Store existing(Store store) {
        if (!store.exists()) {
            throw new ConfigurationException(
                    "there is no BBS at " + store + "; call it once, or give the server's --data-dir or --config");
        }
        return store;
    }

    static Member member(Store store, String name) {
        return existing(store)
                .members()
                .find(name)
                .orElseThrow(() -> new ConfigurationException(
                        "there is no member \"" + name + "\" in " + store + "; they must sign up in the BBS first"));
    }

    /** A time in this machine's zone, to the minute. */
    static String time(Instant time) {
        return DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT).format(time.atZone(ZoneId.systemDefault()));
    }
}
