package dev.wirecurses.apps.command;

import dev.wirecurses.apps.config.Configuration;
import dev.wirecurses.apps.config.ConfigurationException;
import dev.wirecurses.apps.config.Settings;
import dev.wirecurses.server.AddressBans;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wirecurses ban}. */
@Command(name = "ban", description = "Keep addresses out. A running server acts on changes at once.")
final class BanCommand {
    private static final String ADDRESS = "An IP address, or a network such as 192.0.2.0/24.";

    @Command(description = "Ban an address and end its sessions, except those of admins.")
    void add(
            @Parameters(paramLabel = "ADDRESS", description = ADDRESS) String address,
            @Option(
                            names = "--for",
                            paramLabel = "TIME",
                            description = "Such as 10m, 12h or 7d (default: until it is removed).")
                    @Nullable
                    String time,
            @Mixin ConfigurationOptions options)
            throws IOException {
        AddressBans bans = open(options);
        try {
            AddressBans.Entry ban =
                    time == null ? bans.add(address) : bans.add(address, Configuration.time("--for", time));
            options.print("banned " + ban.network() + " " + end(ban));
        } catch (IllegalArgumentException e) {
            throw new ConfigurationException(String.valueOf(e.getMessage()));
        }
    }

    @Command(description = "Lift a ban, whether an admin made it or wrong passwords did.")
    void remove(
            @Parameters(paramLabel = "ADDRESS", description = ADDRESS) String address,
            @Mixin ConfigurationOptions options)
            throws IOException {
        AddressBans bans = open(options);
        try {
            boolean lifted = bans.remove(address);
            List<String> wider = bans.covering(address).stream()
                    .map(ban -> address + " is within the ban on " + ban.network() + "; remove that to let it in")
                    .toList();
            if (!lifted) {
                throw new ConfigurationException(
                        wider.isEmpty() ? address + " is not banned; \"ban list\" shows what is" : wider.get(0));
            }
            options.print("lifted the ban on " + address);
            Wirecurses.warn(options.command(), wider);
        } catch (IllegalArgumentException e) {
            throw new ConfigurationException(String.valueOf(e.getMessage()));
        }
    }

    @Command(description = "List the bans in force, one a line.")
    void list(@Mixin ConfigurationOptions options) throws IOException {
        List<AddressBans.Entry> bans = open(options).list();
        int width = bans.stream().mapToInt(ban -> ban.network().length()).max().orElse(1);
        for (AddressBans.Entry ban : bans) {
            options.print(String.format(
                    "%-" + width + "s  %s, %s",
                    ban.network(),
                    ban.byAdmin() ? "by an admin" : "for wrong passwords",
                    end(ban)));
        }
    }

    private static String end(AddressBans.Entry ban) {
        return "until "
                + ban.until()
                        .map(time -> time.truncatedTo(ChronoUnit.SECONDS).toString())
                        .orElse("it is removed");
    }

    /** A ban in a mistyped folder would seem to work, and keep nobody out. */
    private static AddressBans open(ConfigurationOptions options) throws IOException {
        Path folder = options.loadAndWarn().get(Settings.DATA_DIR);
        if (!Files.isDirectory(folder)) {
            throw new ConfigurationException(
                    "there is no data folder " + folder.toAbsolutePath().normalize()
                            + "; give the server's --data-dir or --config, or start it once");
        }
        AddressBans bans = AddressBans.in(folder);
        Wirecurses.warn(options.command(), bans.warnings());
        return bans;
    }
}
