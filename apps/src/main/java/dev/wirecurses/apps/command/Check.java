package dev.wirecurses.apps.command;

import dev.wirecurses.apps.bbs.BbsSettings;
import dev.wirecurses.apps.config.Configuration;
import dev.wirecurses.apps.config.ConfigurationException;
import dev.wirecurses.apps.config.ProgramSection;
import dev.wirecurses.apps.config.Setting;
import dev.wirecurses.apps.config.Settings;
import dev.wirecurses.apps.config.WriteAccess;
import dev.wirecurses.apps.logging.Logging;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;

/** {@code wirecurses check}. It opens no port, so it can be run beside the server that it is about. */
@Command(
        name = "check",
        description =
                "Check the configuration, key files, accounts, plugins and programs, and say what serve would do.")
final class Check implements Callable<Integer> {
    @Mixin
    final ServerOptions options = new ServerOptions();

    @Override
    public Integer call() throws IOException {
        Configuration configuration = options.load();
        Logging.start(configuration);
        ServerPlan plan = ServerPlan.of(configuration);
        if (!plan.obstacles().isEmpty()) {
            Wirecurses.warn(options.command(), plan.warnings());
            throw new ConfigurationException(plan.obstacles());
        }
        List<String> warnings = new ArrayList<>(plan.warnings());
        warnings.addAll(plan.builder().check());
        Path data = configuration.get(Settings.DATA_DIR).toAbsolutePath().normalize();
        checkDataFolder(configuration, data).ifPresent(warnings::add);
        if (plan.apps().contains(BbsSettings.APP)) {
            BbsSettings bbs = BbsSettings.of(
                    configuration, InstalledApps.find(configuration).byName().keySet());
            warnings.addAll(bbs.checkLook());
            bbs.check(data).ifPresent(warnings::add);
        }
        Wirecurses.warn(options.command(), warnings);

        print("ssh", listener(configuration, Settings.SSH_ENABLED, Settings.BIND, Settings.SSH_PORT));
        print("telnet", listener(configuration, Settings.TELNET_ENABLED, Settings.BIND, Settings.TELNET_PORT));
        print(
                "monitor",
                listener(configuration, Settings.MONITOR_ENABLED, Settings.MONITOR_BIND, Settings.MONITOR_PORT));
        print("guests", configuration.admitsGuests() ? "on" : "off");
        print("apps", String.join(", ", plan.apps()));
        String doors = configuration.programs().stream()
                .filter(ProgramSection::door)
                .map(ProgramSection::name)
                .collect(Collectors.joining(", "));
        if (!doors.isEmpty()) {
            print("doors", doors);
        }
        print("data", data.toString());
        Wirecurses.print(options.command(), warnings.isEmpty() ? "ok" : "ok, with warnings");
        return ExitCode.OK;
    }

    /** A server that has its host keys can run on a folder that it cannot write, so that is only a warning. */
    private static Optional<String> checkDataFolder(Configuration configuration, Path data) {
        Optional<String> obstacle = WriteAccess.obstacle(data);
        boolean lacksKeys = configuration.get(Settings.SSH_ENABLED)
                && !Stream.of("ed25519", "ecdsa", "rsa")
                        .allMatch(type -> Files.exists(data.resolve("ssh_host_" + type + "_key")));
        if (obstacle.isPresent() && lacksKeys) {
            throw new ConfigurationException("the host keys cannot be made in " + data + ": " + obstacle.get());
        }
        return obstacle.map(cause -> "no account, ban or recording can be saved in the data folder: " + cause);
    }

    private static String listener(
            Configuration configuration, Setting<Boolean> enabled, Setting<InetAddress> bind, Setting<Integer> port) {
        return configuration.get(enabled)
                ? configuration.get(bind).getHostAddress() + " port " + configuration.get(port)
                : "off";
    }

    private void print(String label, String value) {
        Wirecurses.print(options.command(), String.format("%-8s %s", label, value));
    }
}
