package dev.wirecurses.apps.command;

import dev.wirecurses.apps.accounts.AccountFile;
import dev.wirecurses.apps.config.Configuration;
import dev.wirecurses.apps.config.Setting;
import dev.wirecurses.apps.config.Settings;
import dev.wirecurses.server.CursesServer;
import dev.wirecurses.server.NamedApp;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The server that a configuration describes, not yet started. {@code serve} and {@code check} share it, so that they
 * cannot disagree.
 *
 * @param apps the names of those that it will serve, the default first
 * @param loader the class loader that sees the plugins
 */
record ServerPlan(CursesServer.Builder builder, List<String> apps, ClassLoader loader, List<String> warnings) {
    private static final String HOME = "home";

    static ServerPlan of(Configuration configuration) throws IOException {
        AccountFile accounts = new AccountFile(configuration.get(Settings.DATA_DIR));
        accounts.all();
        CursesServer.Builder builder = CursesServer.builder()
                .bind(configuration.get(Settings.BIND).getHostAddress())
                .dataDirectory(configuration.get(Settings.DATA_DIR))
                .grace(configuration.get(Settings.GRACE))
                .legacyAlgorithms(configuration.get(Settings.LEGACY_ALGORITHMS))
                .guests(configuration.admitsGuests())
                .accounts(accounts)
                .limits(configuration.limits());
        configuration.get(Settings.AUTHORIZED_KEYS).ifPresent(builder::authorizedKeys);
        configuration.get(Settings.ADMIN_KEYS).ifPresent(builder::adminKeys);
        configuration.get(Settings.TRUSTED_PROXIES).forEach(builder::trustProxy);
        addPorts(builder, configuration);

        InstalledApps installed = InstalledApps.find(configuration);
        List<String> apps = addApps(builder, configuration, installed.byName());
        List<String> warnings = new ArrayList<>(configuration.warnings());
        warnings.addAll(installed.warnings());
        return new ServerPlan(builder, apps, installed.loader(), warnings);
    }

    private static void addPorts(CursesServer.Builder builder, Configuration configuration) {
        List<Setting<Integer>> ports = new ArrayList<>();
        if (configuration.get(Settings.SSH_ENABLED)) {
            builder.ssh(configuration.get(Settings.SSH_PORT));
            ports.add(Settings.SSH_PORT);
        }
        if (configuration.get(Settings.TELNET_ENABLED)) {
            builder.telnet(configuration.get(Settings.TELNET_PORT));
            ports.add(Settings.TELNET_PORT);
        }
        if (ports.isEmpty()) {
            throw configuration.mistake(Settings.TELNET_ENABLED, "is false, and so is ssh.enabled; turn one on");
        }
        if (configuration.get(Settings.MONITOR_ENABLED) && configuration.isGiven(Settings.MONITOR_PORT)) {
            ports.add(Settings.MONITOR_PORT);
        }
        Map<Integer, Setting<Integer>> taken = new HashMap<>();
        for (Setting<Integer> setting : ports) {
            int port = configuration.get(setting);
            Setting<Integer> other = taken.put(port, setting);
            if (other != null && port != 0) {
                boolean given = configuration.isGiven(setting);
                throw configuration.mistake(
                        given ? setting : other,
                        "is " + port + ", and so is " + (given ? other : setting) + "; give each a port of its own");
            }
        }
    }

    private static List<String> addApps(
            CursesServer.Builder builder, Configuration configuration, Map<String, NamedApp> installed) {
        List<String> asked = configuration.get(Settings.APP);
        Stream<String> names =
                asked.isEmpty() ? Stream.concat(Stream.of(HOME), installed.keySet().stream()) : asked.stream();
        List<String> served = names.distinct().toList();
        Map<String, Map<String, String>> settings = configuration.appSettings(installed.keySet());
        for (String name : served) {
            NamedApp app = installed.get(name);
            if (app == null) {
                throw configuration.mistake(
                        Settings.APP, "names " + Configuration.unknownApp(name, installed.keySet()));
            }
            builder.app(app).settings(name, settings.getOrDefault(name, Map.of()));
        }
        return served;
    }
}
