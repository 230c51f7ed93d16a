package dev.wirecurses.apps.command;

import static java.util.Objects.requireNonNull;

import dev.wirecurses.apps.config.Configuration;
import dev.wirecurses.apps.config.Setting;
import dev.wirecurses.apps.config.Settings;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags by which any subcommand finds the server's configuration and data. Use it as a picocli mixin. */
public class ConfigurationOptions {
    private final Map<Setting<?>, String> flags = new LinkedHashMap<>();
    private @Nullable String file;

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    /** picocli makes one for each subcommand. */
    public ConfigurationOptions() {}

    @Option(names = "--config", paramLabel = "FILE", order = 0, description = "The configuration file (default: none).")
    void file(String path) {
        file = path;
    }

    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            order = 5,
            description = "The folder for host keys, accounts and apps' data (default: ./data).")
    void dataDirectory(String path) {
        set(Settings.DATA_DIR, path);
    }

    final void set(Setting<?> setting, String value) {
        flags.put(setting, value);
    }

    /**
     * Reads the flags, the variables and the file.
     *
     * @throws dev.wirecurses.apps.config.ConfigurationException with every mistake in them
     */
    public final Configuration load() {
        return Configuration.load(file, flags, Wirecurses.above(command()).environment());
    }

    /** The same, after printing its warnings. */
    final Configuration loadAndWarn() {
        Configuration configuration = load();
        Wirecurses.warn(command(), configuration.warnings());
        return configuration;
    }

    /** Prints one line of the subcommand's result. */
    final void print(String line) {
        Wirecurses.print(command(), line);
    }

    /** The subcommand that has these flags. */
    final CommandSpec command() {
        return requireNonNull(command);
    }
}
