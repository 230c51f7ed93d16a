package dev.wirecurses.apps.command;

import dev.wirecurses.apps.config.Settings;
import java.util.List;
import picocli.CommandLine.Option;

/** The flags of {@code serve} that decide which accounts there are, and which of them get in. */
final class AccountOptions extends ConfigurationOptions {
    @Option(
            names = "--bind",
            paramLabel = "ADDRESS",
            order = 2,
            description = "As for serve. With no configuration, it decides whether guests are on.")
    void bind(String address) {
        set(Settings.BIND, address);
    }

    @Option(
            names = "--plugins",
            paramLabel = "PATH",
            order = 6,
            description = "As for serve, to reach those apps' accounts.")
    void plugins(List<String> paths) {
        set(Settings.PLUGINS, String.join(",", paths));
    }
}
