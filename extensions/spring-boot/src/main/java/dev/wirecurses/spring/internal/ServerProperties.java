package dev.wirecurses.spring.internal;

import static dev.wirecurses.spring.internal.ValueParsers.range;

import dev.wirecurses.server.CursesServer;
import dev.wirecurses.server.Limit;
import dev.wirecurses.server.Limits;
import dev.wirecurses.server.NamedApp;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Applies each property to a builder. A test holds the keys to config/wirecurses.toml and to the IDE metadata. */
final class ServerProperties {
    private static final String CONSOLE = "admin";
    private static final int SSH_PORT = 2222;
    private static final int TELNET_PORT = 2323;
    private static final int MOST_RECORDED = 2_000_000_000;

    private final PropertyReader properties;
    private final CursesServer.Builder builder;

    ServerProperties(PropertyReader properties, CursesServer.Builder builder) {
        this.properties = properties;
        this.builder = builder;
    }

    /** @param apps those that may be served, with the console first */
    void apply(List<NamedApp> apps) {
        properties.value("enabled", ValueParsers::onOrOff);
        properties.value("data_dir", ValueParsers::path).ifPresent(builder::dataDirectory);
        properties.value("grace", ValueParsers::timeUpToADay).ifPresent(builder::grace);
        applyListening();
        boolean hasAdmins = applyAccess();
        Limits limits = Limits.DEFAULT;
        for (Limit<?> limit : Limit.all()) {
            limits = with(limits, limit);
        }
        builder.limits(limits);
        applyApps(apps, hasAdmins);
    }

    private void applyListening() {
        properties.value("bind", ValueParsers::address).ifPresent(builder::bind);
        Optional<Integer> ssh = port("ssh", true, SSH_PORT);
        Optional<Integer> telnet = port("telnet", false, TELNET_PORT);
        ssh.ifPresent(builder::ssh);
        telnet.ifPresent(builder::telnet);
        if (ssh.isEmpty() && telnet.isEmpty()) {
            properties.mistake("wirecurses.ssh.enabled is false, and so is wirecurses.telnet.enabled; turn one on");
        }
        properties.value("ssh.legacy_algorithms", ValueParsers::onOrOff).ifPresent(builder::legacyAlgorithms);
        properties.value("compression", ValueParsers::onOrOff).ifPresent(builder::compression);
        properties.list("proxy.trusted", ValueParsers::network).forEach(builder::trustProxy);
    }

    private Optional<Integer> port(String protocol, boolean usuallyOn, int usualPort) {
        boolean on =
                properties.value(protocol + ".enabled", ValueParsers::onOrOff).orElse(usuallyOn);
        int port = properties
                .value(protocol + ".port", range("a port number", 0, 65_535))
                .orElse(usualPort);
        if (!on) {
            return Optional.empty();
        }
        // Spring keeps several test contexts alive at once, and the service itself may be running too.
        return Optional.of(properties.isLeftOpenByATest(protocol + ".port") ? 0 : port);
    }

    /** Returns whether there are admin keys. */
    private boolean applyAccess() {
        properties.value("auth.guests", ValueParsers::onOrOff).ifPresent(builder::guests);
        properties.value("auth.comment_opens_account", ValueParsers::onOrOff).ifPresent(builder::commentOpensAccount);
        properties.value("auth.authorized_keys", ValueParsers::path).ifPresent(builder::authorizedKeys);
        properties.value("auth.revoked_keys", ValueParsers::path).ifPresent(builder::revokedKeys);
        Optional<Path> adminKeys = properties.value("auth.admin_keys", ValueParsers::path);
        adminKeys.ifPresent(builder::adminKeys);
        return adminKeys.isPresent();
    }

    private <T extends Comparable<T>> Limits with(Limits limits, Limit<T> limit) {
        return properties
                .value("limits." + limit.name(), text -> ValueParsers.limit(limit, text))
                .map(value -> limits.with(limit, value))
                .orElse(limits);
    }

    private void applyApps(List<NamedApp> apps, boolean hasAdmins) {
        List<String> names = apps.stream().map(NamedApp::name).toList();
        List<String> served = new ArrayList<>(properties.list("app", name -> {
            if (!names.contains(name)) {
                throw new IllegalArgumentException("among " + names);
            }
            return name;
        }));
        if (served.isEmpty()) {
            served.addAll(names);
            // Callers who name no app should not be sent to a console that nobody can open.
            builder.defaultApp(names.get(hasAdmins || names.size() == 1 ? 0 : 1));
        }
        // Two apps of one name both reach the builder, which says so.
        served.stream()
                .distinct()
                .flatMap(name -> apps.stream().filter(app -> app.name().equals(name)))
                .forEach(builder::app);
        properties
                .sections(
                        "apps",
                        names.stream().filter(name -> !name.equals(CONSOLE)).toList())
                .forEach(builder::settings);
        builder.settings(CONSOLE, consoleSettings());
    }

    private Map<String, String> consoleSettings() {
        Map<String, String> settings = new HashMap<>();
        properties
                .value("admin.recording_dir", ValueParsers::path)
                .ifPresent(folder -> settings.put("recording_dir", folder.toString()));
        properties
                .value("admin.recording_bytes", range("a number of bytes", 1024, MOST_RECORDED))
                .ifPresent(bytes -> settings.put("recording_bytes", bytes.toString()));
        properties
                .value("admin.recording_total_mib", range("a number of MiB", 1, MOST_RECORDED))
                .ifPresent(total -> settings.put("recording_total_mib", total.toString()));
        return settings;
    }
}
