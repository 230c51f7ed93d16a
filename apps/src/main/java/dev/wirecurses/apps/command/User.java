package dev.wirecurses.apps.command;

import dev.wirecurses.apps.accounts.AccountFile;
import dev.wirecurses.apps.bbs.store.Member;
import dev.wirecurses.apps.bbs.store.MemberAccounts;
import dev.wirecurses.apps.bbs.store.Store;
import dev.wirecurses.apps.bbs.store.StoreException;
import dev.wirecurses.apps.config.Configuration;
import dev.wirecurses.apps.config.ConfigurationException;
import dev.wirecurses.apps.config.Settings;
import dev.wirecurses.apps.logging.Logging;
import dev.wirecurses.server.Account;
import dev.wirecurses.server.AccountAdmin;
import dev.wirecurses.server.Session;
import dev.wirecurses.server.SshKey;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wirecurses user}. A password is never an argument, which other users and the shell's history would see. */
@Command(name = "user", description = "Manage accounts and their keys. A running server acts on changes at once.")
final class User {
    static final String PASSWORD = " The password is asked for, or read from standard input.";
    private static final String NAME = "The account's name, in any case.";
    private static final String SEE_ALL = "\"user list --all\" shows every account and its keys";
    private static final int ADVISED_LENGTH = 8;

    @Command(description = "Add an account." + PASSWORD)
    void add(
            @Parameters(paramLabel = "NAME", description = NAME) String name,
            @Option(names = "--role", paramLabel = "ROLE", split = ",", description = "A role that apps can require.")
                    @Nullable
                    List<String> roles,
            @Mixin AccountOptions options)
            throws IOException {
        Configuration configuration = options.loadAndWarn();
        AccountFile file = fileOf(configuration);
        Account account = named(name).withRoles(checked(roles));
        try (AccountAdmin accounts = ServerPlan.operatorsAccounts(configuration)) {
            if (file.find(name).isPresent() || !accounts.add(withNewPassword(account, options))) {
                throw new ConfigurationException("there is an account \"" + name + "\" in " + file.path()
                        + "; \"user passwd\" changes its password");
            }
        }
        Wirecurses.print(options.command(), "added " + name + " to " + file.path());
        warnOfNamesake(configuration, name, "which this one now hides", options);
        askBbs(
                configuration,
                options,
                store -> store.members()
                        .find(name)
                        .flatMap(member -> inheritance(member, account))
                        .ifPresent(warning -> Wirecurses.warn(options.command(), List.of(warning))));
    }

    /** What a new account gets of a BBS member who once had its name, if that may be a surprise. */
    private static Optional<String> inheritance(Member member, Account account) {
        String name = member.name();
        if (member.closed()) {
            return Optional.of("the BBS member " + name + " is closed; if this is the same person, run \"bbs reopen\"");
        }
        if (!member.signedUp()) {
            return Optional.of("the BBS has a member " + name + ", whose mail and rank this account now has");
        }
        return account.roles().contains(MemberAccounts.ROLE)
                ? Optional.empty()
                : Optional.of("the BBS refuses this account, since it has had a member " + name
                        + "; if this is the same person, give it --role bbs");
    }

    /** The command has done its work by now, so a BBS that cannot be asked is no failure. */
    private static void askBbs(Configuration configuration, ConfigurationOptions options, Consumer<Store> request) {
        Logging.start(configuration);
        try (Store store = BbsOptions.store(configuration)) {
            if (store.exists()) {
                request.accept(store);
            }
        } catch (StoreException | ConfigurationException e) {
            Wirecurses.warn(
                    options.command(), List.of("could not look for a BBS member of that name: " + e.getMessage()));
        }
    }

    @Command(description = "Change an account's password." + PASSWORD)
    void passwd(@Parameters(paramLabel = "NAME", description = NAME) String name, @Mixin AccountOptions options)
            throws IOException {
        Configuration configuration = options.loadAndWarn();
        AccountFile file = fileOf(configuration);
        Account account = file.find(name).orElseThrow(() -> noPassword(configuration, name));
        String hash = withNewPassword(account, options).passwordHash().orElseThrow();
        update(configuration, name, current -> current.withPasswordHash(hash));
        Wirecurses.print(options.command(), "changed the password of " + account.name());
    }

    @Command(description = "Give an account these roles and no others.")
    void roles(
            @Parameters(paramLabel = "NAME", description = NAME) String name,
            @Option(
                            names = "--role",
                            paramLabel = "ROLE",
                            split = ",",
                            description = "A role. With none, all are taken away.")
                    @Nullable
                    List<String> roles,
            @Mixin AccountOptions options)
            throws IOException {
        Configuration configuration = options.loadAndWarn();
        List<String> wanted = checked(roles);
        update(configuration, name, current -> current.withRoles(wanted));
        Wirecurses.print(
                options.command(),
                "roles of " + name + ": " + (wanted.isEmpty() ? "none" : AccountListing.roles(wanted)));
    }

    @Command(description = "Remove an account, the operator's or an app's, and end its sessions.")
    void remove(@Parameters(paramLabel = "NAME", description = NAME) String name, @Mixin AccountOptions options)
            throws IOException {
        Configuration configuration = options.loadAndWarn();
        AccountFile file = fileOf(configuration);
        boolean own = file.find(name).isPresent();
        try (AccountAdmin accounts =
                own ? ServerPlan.operatorsAccounts(configuration) : allAccounts(configuration, options)) {
            require(accounts.remove(name), name);
        }
        if (own) {
            // Or the next account of this name, whoever it is for, would have the member's mail and rank.
            askBbs(configuration, options, store -> store.members().disown(name));
        }
        options.print("removed " + name + (own ? " from " + file.path() : ""));
        warnOfNamesake(
                configuration, name, "which is no longer hidden; disable or remove it too to keep it out", options);
    }

    @Command(
            description =
                    "Shut an account out and end its sessions. With guests off, accounts created through it stop working too.")
    void disable(@Parameters(paramLabel = "NAME", description = NAME) String name, @Mixin AccountOptions options)
            throws IOException {
        try (AccountAdmin accounts = allAccounts(options.loadAndWarn(), options)) {
            require(accounts.disable(name), name);
            options.print("disabled " + name);
        }
    }

    @Command(description = "Let a disabled account in again.")
    void enable(@Parameters(paramLabel = "NAME", description = NAME) String name, @Mixin AccountOptions options)
            throws IOException {
        try (AccountAdmin accounts = allAccounts(options.loadAndWarn(), options)) {
            require(accounts.enable(name), name);
            options.print("enabled " + name);
            warnOfObstacle(accounts, name, options);
        }
    }

    @Command(
            description =
                    "Keep accounts that were made in apps working after the key or account used to create them is gone.")
    void approve(
            @Parameters(paramLabel = "NAME", arity = "1..*", description = NAME) List<String> names,
            @Mixin AccountOptions options)
            throws IOException {
        try (AccountAdmin accounts = allAccounts(options.loadAndWarn(), options)) {
            for (String name : names) {
                require(accounts.find(name).isPresent(), name);
            }
            for (String name : names) {
                require(accounts.approve(name), name);
                options.print("approved " + name);
                warnOfObstacle(accounts, name, options);
            }
        }
    }

    @Command(description = "Let a key log in to an account.")
    void link(
            @Parameters(paramLabel = "NAME", description = NAME) String name,
            @Parameters(paramLabel = "KEY", arity = "1..*", description = "A .pub file, or the key itself.")
                    List<String> words,
            @Mixin AccountOptions options)
            throws IOException {
        SshKey key = KeyArgument.read(words);
        try (AccountAdmin accounts = allAccounts(options.loadAndWarn(), options)) {
            require(accounts.link(name, key), name);
            options.print("linked " + key.fingerprint() + " to " + name);
            warnOfObstacle(accounts, name, options);
        }
    }

    @Command(description = "Take a key off an account.")
    void unlink(
            @Parameters(paramLabel = "NAME", description = NAME) String name,
            @Parameters(
                            paramLabel = "KEY",
                            arity = "1..*",
                            description = "A fingerprint from \"user list --all\", a .pub file, or the key itself.")
                    List<String> words,
            @Mixin AccountOptions options)
            throws IOException {
        String fingerprint = KeyArgument.fingerprint(words);
        try (AccountAdmin accounts = allAccounts(options.loadAndWarn(), options)) {
            AccountAdmin.Entry entry = accounts.find(name).orElseThrow(() -> unknown(name));
            SshKey key = entry.keys().keySet().stream()
                    .filter(known -> known.fingerprint().equals(fingerprint))
                    .findFirst()
                    .orElseThrow(
                            () -> new ConfigurationException(name + " has no key " + fingerprint + "; " + SEE_ALL));
            if (!entry.account().keys().contains(key)) {
                throw new ConfigurationException(stillOpens(name, entry.keys().get(key)));
            }
            require(accounts.unlink(name, key), name);
            options.print("unlinked " + fingerprint + " from " + name);
            accounts.find(name)
                    .map(after -> after.keys().get(key))
                    .ifPresent(how -> Wirecurses.warn(options.command(), List.of(stillOpens(name, how))));
        }
    }

    private static String stillOpens(String name, @Nullable String how) {
        return "that key opens " + name + " " + how + "; change it there, or set auth.comment_opens_account = false";
    }

    @Command(description = "List the operator's accounts, one a line, with their roles.")
    void list(
            @Option(
                            names = "--all",
                            description = "List the apps' accounts too, with where each came from and its keys.")
                    boolean all,
            @Mixin AccountOptions options)
            throws IOException {
        Configuration configuration = options.loadAndWarn();
        if (all) {
            try (AccountAdmin accounts = allAccounts(configuration, options)) {
                AccountListing.inFull(accounts.list()).forEach(options::print);
            }
        } else {
            AccountListing.withRoles(fileOf(configuration).all()).forEach(options::print);
        }
    }

    private static AccountAdmin allAccounts(Configuration configuration, ConfigurationOptions options)
            throws IOException {
        Wirecurses.warn(options.command(), ServerPlan.appsOutOfReach(configuration));
        return ServerPlan.allAccounts(configuration);
    }

    /** The command has done its work by now, so an app that cannot be asked is no failure. */
    private static void warnOfNamesake(
            Configuration configuration, String name, String consequence, ConfigurationOptions options) {
        List<String> warnings;
        try (AccountAdmin accounts = ServerPlan.allAccounts(configuration)) {
            long own = fileOf(configuration).find(name).stream().count();
            long all = accounts.list().stream()
                    .filter(entry -> entry.account().name().equalsIgnoreCase(name))
                    .count();
            warnings = all > own ? List.of("an app has an account named " + name + " too, " + consequence) : List.of();
        } catch (IOException | ConfigurationException e) {
            warnings = List.of("could not look for an app's account of the same name: " + e.getMessage());
        }
        Wirecurses.warn(options.command(), warnings);
    }

    private static AccountFile fileOf(Configuration configuration) {
        return new AccountFile(configuration.get(Settings.DATA_DIR));
    }

    private static void update(Configuration configuration, String name, UnaryOperator<Account> change)
            throws IOException {
        try (AccountAdmin accounts = ServerPlan.operatorsAccounts(configuration)) {
            if (!accounts.update(name, change)) {
                throw missing(name, fileOf(configuration));
            }
        }
    }

    private static void warnOfObstacle(AccountAdmin accounts, String name, ConfigurationOptions options)
            throws IOException {
        accounts.find(name)
                .flatMap(AccountAdmin.Entry::obstacle)
                .ifPresent(why ->
                        Wirecurses.warn(options.command(), List.of(name + " still cannot get in (" + why + ")")));
    }

    private static void require(boolean found, String name) {
        if (!found) {
            throw unknown(name);
        }
    }

    private static ConfigurationException unknown(String name) {
        return new ConfigurationException("there is no account \"" + name + "\"; " + SEE_ALL);
    }

    private static Account named(String name) {
        try {
            return Account.named(name);
        } catch (IllegalArgumentException e) {
            throw new ConfigurationException("\"" + name + "\" cannot be an account: " + e.getMessage());
        }
    }

    static Account withNewPassword(Account account, ConfigurationOptions options) throws IOException {
        String password = NewPassword.read(
                account.name(), Wirecurses.above(options.command()).input());
        if (password.length() < ADVISED_LENGTH) {
            Wirecurses.warn(
                    options.command(), List.of("a password under " + ADVISED_LENGTH + " characters is easy to guess"));
        }
        try {
            return account.withPassword(password);
        } catch (IllegalArgumentException e) {
            throw new ConfigurationException(String.valueOf(e.getMessage()));
        }
    }

    private static List<String> checked(@Nullable List<String> roles) {
        if (roles == null) {
            return List.of();
        }
        for (String role : roles) {
            if (role.equals(Session.ADMIN)) {
                throw new ConfigurationException(
                        "no password gives the admin role; put the admin's SSH key in the file that auth.admin_keys names");
            }
            if (!role.matches("[\\w.:-]{1,64}")) {
                throw new ConfigurationException("\"" + role
                        + "\" cannot be a role: use 1 to 64 letters, digits, dots, colons, hyphens or underscores");
            }
        }
        return roles;
    }

    private static ConfigurationException noPassword(Configuration configuration, String name) {
        Logging.start(configuration);
        try (Store store = BbsOptions.store(configuration)) {
            if (store.accounts().find(name).isPresent()) {
                return new ConfigurationException(name + " signed up in the BBS; use \"bbs passwd " + name + "\"");
            }
        } catch (IOException | StoreException unreachable) {
            return new ConfigurationException(missing(name, fileOf(configuration))
                            .getMessage() + ", and \"bbs passwd\" is for those who signed up in the BBS");
        }
        return missing(name, fileOf(configuration));
    }

    private static ConfigurationException missing(String name, AccountFile file) {
        return new ConfigurationException(
                "there is no account \"" + name + "\" in " + file.path() + "; \"user list\" shows those there are");
    }
}
