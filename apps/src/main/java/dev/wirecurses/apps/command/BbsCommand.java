package dev.wirecurses.apps.command;

import dev.wirecurses.apps.accounts.AccountFile;
import dev.wirecurses.apps.bbs.BbsSettings;
import dev.wirecurses.apps.bbs.store.Archives;
import dev.wirecurses.apps.bbs.store.Member;
import dev.wirecurses.apps.bbs.store.Store;
import dev.wirecurses.apps.config.Configuration;
import dev.wirecurses.apps.config.ConfigurationException;
import dev.wirecurses.apps.config.Settings;
import dev.wirecurses.apps.logging.Logging;
import dev.wirecurses.server.Account;
import dev.wirecurses.server.AccountAdmin;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wirecurses bbs}. Each subcommand finds the database as {@code serve} would. */
@Command(name = "bbs", description = "Look after the bulletin board: its sysops, members and data.")
final class BbsCommand {
    private static final int PAGE = 1000;

    private interface Transfer {
        void run(Archives archives, Path file) throws IOException;
    }

    @Command(
            description = "Make a member a sysop. They sign up in the BBS first, or have an account from \"user add\".")
    void sysop(
            @Parameters(paramLabel = "NAME") String name,
            @Option(names = "--remove", description = "Make them an ordinary member again.") boolean remove,
            @Mixin ConfigurationOptions options)
            throws IOException {
        Configuration configuration = configure(options);
        Optional<Account> account = new AccountFile(configuration.get(Settings.DATA_DIR)).find(name);
        try (Store store = store(configuration)) {
            account.ifPresent(known -> store.members().enrol(known.name()));
            Member member = store.members().appoint(member(store, name).name(), !remove);
            if (member.signedUp()) {
                tellServer(configuration, name);
            }
            Wirecurses.print(options.command(), member.name() + (remove ? " is not a sysop" : " is a sysop"));
        }
    }

    @Command(description = "Set the password of a member who has lost theirs." + User.PASSWORD)
    void passwd(@Parameters(paramLabel = "NAME") String name, @Mixin ConfigurationOptions options) throws IOException {
        Configuration configuration = configure(options);
        try (Store store = store(configuration)) {
            Member member = member(store, name);
            if (!member.signedUp()) {
                throw new ConfigurationException(member.name() + " did not sign up in the BBS; use \"user passwd\"");
            }
            String hash = User.withNewPassword(Account.named(member.name()), options)
                    .passwordHash()
                    .orElseThrow();
            if (!store.accounts().update(name, account -> account.withPasswordHash(hash))) {
                throw new ConfigurationException("the account of " + member.name() + " has been removed");
            }
            tellServer(configuration, name);
            Wirecurses.print(options.command(), "changed the password of " + member.name());
        }
    }

    @Command(description = "List the members, one a line, marking sysops and the banned.")
    void members(@Mixin ConfigurationOptions options) {
        try (Store store = existing(store(configure(options)))) {
            List<Member> page = store.members().after("", PAGE);
            while (!page.isEmpty()) {
                for (Member member : page) {
                    String mark = member.sysop() ? " (sysop)" : member.banned() ? " (banned)" : "";
                    Wirecurses.print(options.command(), member.name() + mark);
                }
                page = store.members().after(page.get(page.size() - 1).name(), PAGE);
            }
        }
    }

    @Command(description = "Copy the BBS, as it is at one moment, to a new SQLite database.")
    void backup(@Parameters(paramLabel = "FILE") Path file, @Mixin ConfigurationOptions options) {
        try (Store store = existing(store(configure(options)))) {
            transfer(store, Archives::backup, "back up to", file);
            Wirecurses.print(options.command(), "backed up " + store + " to " + file);
        }
    }

    @Command(description = "Write the BBS, as it is at one moment, to a new file of JSON Lines.")
    void export(@Parameters(paramLabel = "FILE") Path file, @Mixin ConfigurationOptions options) {
        try (Store store = existing(store(configure(options)))) {
            transfer(store, Archives::export, "export to", file);
            Wirecurses.print(options.command(), "exported " + store + " to " + file);
        }
    }

    @Command(
            name = "import",
            description = "Fill a BBS that has no members from an export or a backup, or change nothing.")
    void load(@Parameters(paramLabel = "FILE") Path file, @Mixin ConfigurationOptions options) {
        try (Store store = store(configure(options))) {
            transfer(store, Archives::load, "import", file);
            Wirecurses.print(options.command(), "imported " + file + " into " + store);
        }
    }

    /** SQLite cannot tell a running server that an account has changed, but any change made this way does. */
    private static void tellServer(Configuration configuration, String name) throws IOException {
        try (AccountAdmin accounts = ServerPlan.allAccounts(configuration)) {
            accounts.update(name, account -> account);
        }
    }

    private static void transfer(Store store, Transfer transfer, String verb, Path file) {
        try {
            transfer.run(store.archives(), file);
        } catch (IOException e) {
            throw new ConfigurationException("cannot " + verb + " " + file + ": " + ConfigurationException.reason(e));
        }
    }

    private static Configuration configure(ConfigurationOptions options) {
        Configuration configuration = options.loadAndWarn();
        Logging.start(configuration);
        return configuration;
    }

    private static Store store(Configuration configuration) {
        return BbsSettings.of(
                        configuration,
                        InstalledApps.find(configuration).byName().keySet())
                .store(configuration.get(Settings.DATA_DIR));
    }

    /** A mistyped folder must not give an empty backup. */
    private static Store existing(Store store) {
        if (!store.exists()) {
            throw new ConfigurationException(
                    "there is no BBS at " + store + "; call it once, or give the server's --data-dir or --config");
        }
        return store;
    }

    private static Member member(Store store, String name) {
        return existing(store)
                .members()
                .find(name)
                .orElseThrow(() -> new ConfigurationException(
                        "there is no member \"" + name + "\" in " + store + "; they must sign up in the BBS first"));
    }
}
