package dev.wirecurses.apps.command;

import dev.wirecurses.apps.accounts.AccountFile;
import dev.wirecurses.apps.config.Configuration;
import dev.wirecurses.apps.config.ConfigurationException;
import dev.wirecurses.apps.config.Settings;
import dev.wirecurses.server.Account;
import dev.wirecurses.server.Session;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wirecurses user}. A password is never an argument, which other users and the shell's history would see. */
@Command(name = "user", description = "Manage the accounts that log in by password. A running server notices changes.")
final class User {
    static final String PASSWORD = " The password is asked for, or read from standard input.";
    private static final String NAME = "The account's name, in any case.";
    private static final int ADVISED_LENGTH = 8;

    @Command(description = "Add an account." + PASSWORD)
    void add(
            @Parameters(paramLabel = "NAME", description = NAME) String name,
            @Option(names = "--role", paramLabel = "ROLE", split = ",", description = "A role that apps can require.")
                    @Nullable
                    List<String> roles,
            @Mixin ConfigurationOptions options)
            throws IOException {
        AccountFile file = open(options);
        Account account = named(name).withRoles(checked(roles));
        if (file.find(name).isPresent() || !file.add(withNewPassword(account, options))) {
            throw new ConfigurationException("there is an account \"" + name + "\" in " + file.path()
                    + "; \"user passwd\" changes its password");
        }
        Wirecurses.print(options.command(), "added " + name + " to " + file.path());
    }

    @Command(description = "Change an account's password." + PASSWORD)
    void passwd(@Parameters(paramLabel = "NAME", description = NAME) String name, @Mixin ConfigurationOptions options)
            throws IOException {
        AccountFile file = open(options);
        Account account = file.find(name).orElseThrow(() -> missing(name, file));
        String hash = withNewPassword(account, options).passwordHash().orElseThrow();
        if (!file.update(name, current -> current.withPasswordHash(hash))) {
            throw missing(name, file);
        }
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
            @Mixin ConfigurationOptions options)
            throws IOException {
        AccountFile file = open(options);
        List<String> wanted = checked(roles);
        if (!file.update(name, current -> current.withRoles(wanted))) {
            throw missing(name, file);
        }
        Wirecurses.print(options.command(), "roles of " + name + ": " + (wanted.isEmpty() ? "none" : listed(wanted)));
    }

    @Command(description = "Remove an account. Sessions that are open stay open.")
    void remove(@Parameters(paramLabel = "NAME", description = NAME) String name, @Mixin ConfigurationOptions options)
            throws IOException {
        AccountFile file = open(options);
        if (file.find(name).isEmpty() || !file.remove(name)) {
            throw missing(name, file);
        }
        Wirecurses.print(options.command(), "removed " + name + " from " + file.path());
    }

    @Command(description = "List the accounts, one a line, with their roles.")
    void list(@Mixin ConfigurationOptions options) throws IOException {
        Collection<Account> accounts = open(options).all();
        int width = accounts.stream()
                .mapToInt(account -> account.name().length())
                .max()
                .orElse(1);
        for (Account account : accounts) {
            String line = String.format("%-" + width + "s  %s", account.name(), listed(account.roles()));
            Wirecurses.print(options.command(), line.stripTrailing());
        }
    }

    private static AccountFile open(ConfigurationOptions options) {
        Configuration configuration = options.load();
        Wirecurses.warn(options.command(), configuration.warnings());
        return new AccountFile(configuration.get(Settings.DATA_DIR));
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

    private static String listed(Collection<String> roles) {
        return String.join(",", new TreeSet<>(roles));
    }

    private static ConfigurationException missing(String name, AccountFile file) {
        return new ConfigurationException(
                "there is no account \"" + name + "\" in " + file.path() + "; \"user list\" shows those there are");
    }
}
