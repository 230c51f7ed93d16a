package dev.wirecurses.apps.command;

import dev.wirecurses.apps.bbs.BbsSettings;
import dev.wirecurses.apps.config.Configuration;
import dev.wirecurses.apps.config.Setting;
import dev.wirecurses.apps.config.Settings;
import dev.wirecurses.apps.logging.Logging;
import java.io.IOException;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;

/** {@code wirecurses check}. It opens no port, so it can be run beside the server that it is about. */
@Command(
        name = "check",
        description = "Check the configuration, key files, accounts and plugins, and say what serve would do.")
final class Check implements Callable<Integer> {
    @Mixin
    final ServerOptions options = new ServerOptions();

    @Override
    public Integer call() throws IOException {
        Configuration configuration = options.load();
        Logging.start(configuration);
        ServerPlan plan = ServerPlan.of(configuration);
        List<String> warnings = new ArrayList<>(plan.warnings());
        warnings.addAll(plan.builder().check());
        Wirecurses.warn(options.command(), warnings);

        if (plan.apps().contains(BbsSettings.APP)) {
            BbsSettings.of(
                            configuration,
                            InstalledApps.find(configuration).byName().keySet())
                    .check();
        }
        print("ssh", listener(configuration, Settings.SSH_ENABLED, Settings.BIND, Settings.SSH_PORT));
        print("telnet", listener(configuration, Settings.TELNET_ENABLED, Settings.BIND, Settings.TELNET_PORT));
        print(
                "monitor",
                listener(configuration, Settings.MONITOR_ENABLED, Settings.MONITOR_BIND, Settings.MONITOR_PORT));
        print("guests", configuration.admitsGuests() ? "on" : "off");
        print("apps", String.join(", ", plan.apps()));
        print(
                "data",
                configuration
                        .get(Settings.DATA_DIR)
                        .toAbsolutePath()
                        .normalize()
                        .toString());
        Wirecurses.print(options.command(), warnings.isEmpty() ? "ok" : "ok, with warnings");
        return ExitCode.OK;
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
