package dev.wirecurses.apps.command;

import dev.wirecurses.apps.accounts.AccountFile;
import dev.wirecurses.apps.bbs.store.Archives;
import dev.wirecurses.apps.bbs.store.Member;
import dev.wirecurses.apps.bbs.store.Store;
import dev.wirecurses.apps.config.Configuration;
import dev.wirecurses.apps.config.ConfigurationException;
import dev.wirecurses.apps.config.Settings;
import dev.wirecurses.server.Account;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wirecurses bbs}. Each subcommand finds the database as {@code serve} would. */
@Command(
        name = "bbs",
        description = "Look after the bulletin board: its members, their conduct and its data.",
        subcommands = {
            BbsSignUpCommands.Mode.class,
            BbsSignUpCommands.Waiting.class,
            BbsSignUpCommands.Approve.class,
            BbsSignUpCommands.Invite.class,
            BbsSignUpCommands.Codes.class,
            BbsModerationCommands.Ban.class,
            BbsModerationCommands.Mute.class,
            BbsModerationCommands.Remove.class,
            BbsModerationCommands.Reopen.class,
            BbsModerationCommands.BoardList.class,
            BbsModerationCommands.OpenReports.class,
            BbsModerationCommands.Log.class
        })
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
            @Mixin BbsOptions options)
            throws IOException {
        Configuration configuration = options.configure();
        Optional<Account> account = new AccountFile(configuration.get(Settings.DATA_DIR)).find(name);
        try (Store store = BbsOptions.store(configuration)) {
            account.ifPresent(known -> store.members().enrol(known.name()));
            Member member =
                    store.members().appoint(BbsOptions.member(store, name).name(), !remove);

            options.print(member.name() + (remove ? " is not a sysop" : " is a sysop"));
        }
    }

    @Command(description = "Set the password of a member who has lost theirs." + User.PASSWORD)
    void passwd(@Parameters(paramLabel = "NAME") String name, @Mixin BbsOptions options) throws IOException {
        try (Store store = BbsOptions.store(options.configure())) {
            Member member = BbsOptions.member(store, name);
            if (!member.signedUp()) {
                throw new ConfigurationException(member.name() + " did not sign up in the BBS; use \"user passwd\"");
            }
            String hash = User.withNewPassword(Account.named(member.name()), options)
                    .passwordHash()
                    .orElseThrow();
            if (!store.accounts().update(name, account -> account.withPasswordHash(hash))) {
                throw new ConfigurationException("the account of " + member.name() + " has been removed");
            }

            store.log().note("set the password of " + member.name());
            options.print("changed the password of " + member.name());
        }
    }

    @Command(description = "List the members, one a line, marking sysops and the waiting, muted, banned and closed.")
    void members(@Mixin BbsOptions options) {
        try (Store store = BbsOptions.existing(BbsOptions.store(options.configure()))) {
            List<Member> page = store.members().after("", PAGE);
            while (!page.isEmpty()) {
                for (Member member : page) {
                    String mark = member.marks().isEmpty() ? "" : " (" + String.join(", ", member.marks()) + ")";
                    options.print(member.name() + mark);
                }
                page = store.members().after(page.get(page.size() - 1).name(), PAGE);
            }
        }
    }

    @Command(description = "Copy the BBS, as it is at one moment, to a new SQLite database.")
    void backup(@Parameters(paramLabel = "FILE") Path file, @Mixin BbsOptions options) {
        try (Store store = BbsOptions.existing(BbsOptions.store(options.configure()))) {
            transfer(store, Archives::backup, "back up to", file);
            options.print("backed up " + store + " to " + file);
        }
    }

    @Command(description = "Write the BBS, as it is at one moment, to a new file of JSON Lines.")
    void export(@Parameters(paramLabel = "FILE") Path file, @Mixin BbsOptions options) {
        try (Store store = BbsOptions.existing(BbsOptions.store(options.configure()))) {
            transfer(store, Archives::export, "export to", file);
            options.print("exported " + store + " to " + file);
        }
    }

    @Command(
            name = "import",
            description =
                    "Fill a BBS that has no members from an export or a backup, or change nothing. Stop its servers first.")
    void load(@Parameters(paramLabel = "FILE") Path file, @Mixin BbsOptions options) {
        try (Store store = BbsOptions.store(options.configure())) {
            transfer(store, Archives::load, "import", file);
            options.print("imported " + file + " into " + store);
        }
    }

    private static void transfer(Store store, Transfer transfer, String verb, Path file) {
        try {
            transfer.run(store.archives(), file);
        } catch (IOException e) {
            throw new ConfigurationException("cannot " + verb + " " + file + ": " + ConfigurationException.reason(e));
        }
    }
}
