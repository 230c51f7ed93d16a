package dev.wirecurses.apps.command;

import dev.wirecurses.apps.accounts.AccountFile;
import dev.wirecurses.apps.bbs.Bbs;
import dev.wirecurses.apps.bbs.BbsSettings;
import dev.wirecurses.apps.config.Configuration;
import dev.wirecurses.apps.config.Setting;
import dev.wirecurses.apps.config.Settings;
import dev.wirecurses.apps.logging.Logging;
import dev.wirecurses.server.AccountAdmin;
import dev.wirecurses.server.AdminConsole;
import dev.wirecurses.server.App;
import dev.wirecurses.server.CursesServer;
import dev.wirecurses.server.NamedApp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The server that a configuration describes, not yet started. {@code serve} and {@code check} share it, so that they
 * cannot disagree.
 *
 * @param apps the names of those that it will serve, the default first
 * @param loader the class loader that sees the plugins
 * @param obstacles why some programs cannot be started. The rest of the server can run without them
 */
record ServerPlan(
        CursesServer.Builder builder,
        List<String> apps,
        ClassLoader loader,
        List<String> warnings,
        List<String> obstacles) {
    private static final String HOME = "home";
    private static final Pattern STANDINGS = Pattern.compile("accounts\\.(.+)\\.standing");
    private static final String CONSOLE = "admin";

    static ServerPlan of(Configuration configuration) throws IOException {
        CursesServer.Builder builder = admitting(configuration)
                .bind(configuration.get(Settings.BIND).getHostAddress())
                .grace(configuration.get(Settings.GRACE))
                .compression(configuration.get(Settings.COMPRESSION))
                .legacyAlgorithms(configuration.get(Settings.LEGACY_ALGORITHMS))
                .limits(configuration.limits());
        configuration.get(Settings.TRUSTED_PROXIES).forEach(builder::trustProxy);
        addPorts(builder, configuration);

        InstalledApps installed = InstalledApps.find(configuration);
        ProgramPlan programs = new ProgramPlan(configuration);
        if (installed.byName().get(BbsSettings.APP) instanceof Bbs bbs) {
            bbs.doors(programs.doors());
        }
        List<String> apps = addApps(builder, configuration, programs.addedTo(installed.byName()));
        List<String> warnings = new ArrayList<>(configuration.warnings());
        warnings.addAll(installed.warnings());
        warnings.addAll(programs.warnings(apps));
        if (configuration.get(Settings.ADMIN_KEYS).isPresent() && !apps.contains(CONSOLE)) {
            warnings.add(
                    "auth.admin_keys is set, but the admin console is not among the apps; add \"admin\" to app, or give --app admin too");
        }
        if (configuration.get(Settings.ADMIN_KEYS).isPresent() && !configuration.get(Settings.SSH_ENABLED)) {
            warnings.add("auth.admin_keys is set, but keys and the admin console need SSH; set ssh.enabled = true");
        }
        return new ServerPlan(builder, apps, installed.loader(), warnings, programs.obstacles(apps));
    }

    private static CursesServer.Builder admitting(Configuration configuration) throws IOException {
        AccountFile accounts = new AccountFile(configuration.get(Settings.DATA_DIR));
        accounts.all();
        CursesServer.Builder builder = CursesServer.builder()
                .dataDirectory(configuration.get(Settings.DATA_DIR))
                .guests(configuration.admitsGuests())
                .commentOpensAccount(configuration.get(Settings.COMMENT_OPENS_ACCOUNT))
                .accounts(accounts);
        configuration.get(Settings.AUTHORIZED_KEYS).ifPresent(builder::authorizedKeys);
        configuration.get(Settings.ADMIN_KEYS).ifPresent(builder::adminKeys);
        configuration.get(Settings.REVOKED_KEYS).ifPresent(builder::revokedKeys);
        return builder;
    }

    /** The operator's own accounts. It loads no plugin and opens no database. */
    static AccountAdmin operatorsAccounts(Configuration configuration) throws IOException {
        return admitting(configuration).app(session -> {}).openAccounts();
    }

    /** Those, and the accounts of every installed app, whether or not it is served. */
    static AccountAdmin allAccounts(Configuration configuration) throws IOException {
        Logging.start(configuration);
        CursesServer.Builder builder = admitting(configuration);
        InstalledApps installed = InstalledApps.find(configuration);
        Thread.currentThread().setContextClassLoader(installed.loader());
        Map<String, Map<String, String>> settings =
                configuration.appSettings(installed.byName().keySet());
        installed
                .byName()
                .forEach((name, app) -> builder.app(app).settings(name, settings.getOrDefault(name, Map.of())));
        return builder.openAccounts();
    }

    /** A warning for each app that has had accounts in the data folder, but is not installed as things are configured. */
    static List<String> appsOutOfReach(Configuration configuration) throws IOException {
        Path folder = configuration.get(Settings.DATA_DIR);
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        Set<String> installed = InstalledApps.find(configuration).byName().keySet();
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> STANDINGS.matcher(String.valueOf(file.getFileName())))
                    .filter(name -> name.matches() && !installed.contains(name.group(1)))
                    .map(name -> "the accounts of the app " + name.group(1)
                            + " are left out; give the server's --plugins or --config")
                    .sorted()
                    .toList();
        }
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
            // The console does not opt in by itself, since it is also part of other people's programs.
            builder.app(app instanceof AdminConsole ? App.resumable(app) : app)
                    .settings(name, settings.getOrDefault(name, Map.of()));
        }
        return served;
    }
}
