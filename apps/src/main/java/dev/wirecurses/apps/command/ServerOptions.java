package dev.wirecurses.apps.command;

import dev.wirecurses.apps.config.Settings;
import java.util.List;
import picocli.CommandLine.Option;

/** The flags of {@code serve} and {@code check}. Values stay text here, so that they are judged as variables are. */
final class ServerOptions extends ConfigurationOptions {
    static final String PLUGINS_HELP = "A jar with more apps, or a folder of such jars.";

    @Option(
            names = "--app",
            paramLabel = "NAME",
            order = 1,
            description = "Serve this app and no other. Of several, the first is the default.")
    void apps(List<String> names) {
        set(Settings.APP, String.join(",", names));
    }

    @Option(
            names = "--bind",
            paramLabel = "ADDRESS",
            order = 2,
            description = "Where to listen (default: 127.0.0.1). 0.0.0.0 is every address.")
    void bind(String address) {
        set(Settings.BIND, address);
    }

    @Option(names = "--ssh-port", paramLabel = "N", order = 3, description = "Default: 2222. 0 takes any free port.")
    void sshPort(String port) {
        set(Settings.SSH_PORT, port);
    }

    @Option(names = "--telnet-port", paramLabel = "N", order = 4, description = "Default: 2323. 0 takes any free port.")
    void telnetPort(String port) {
        set(Settings.TELNET_PORT, port);
    }

    @Option(names = "--plugins", paramLabel = "PATH", order = 6, description = PLUGINS_HELP)
    void plugins(List<String> paths) {
        set(Settings.PLUGINS, String.join(",", paths));
    }
}
