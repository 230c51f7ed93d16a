package dev.wirecurses.apps.command;

import dev.wirecurses.server.Account;
import dev.wirecurses.server.AccountAdmin;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The lines that {@code user list} prints. */
final class AccountListing {
    private AccountListing() {}

    static List<String> withRoles(Collection<Account> accounts) {
        int width = nameWidth(accounts.stream());
        return accounts.stream()
                .map(account -> row(width, account.name(), roles(account.roles())))
                .toList();
    }

    /** A line for each account, which begins with its name, and under it an indented line for each way into it. */
    static List<String> inFull(List<AccountAdmin.Entry> entries) {
        int width = nameWidth(entries.stream().map(AccountAdmin.Entry::account));
        List<String> lines = new ArrayList<>();
        for (AccountAdmin.Entry entry : entries) {
            Account account = entry.account();
            lines.add(row(
                    width,
                    account.name(),
                    entry.origin()
                            + (account.roles().isEmpty() ? "" : "; roles " + roles(account.roles()))
                            + entry.obstacle().map(why -> "; SHUT OUT, " + why).orElse("")));
            account.passwordHash().ifPresent(hash -> lines.add(row(width, "", "password")));
            entry.keys()
                    .forEach((key, how) -> lines.add(row(width, "", "key " + key.fingerprint() + " (" + how + ")")));
        }
        return lines;
    }

    static String roles(Collection<String> roles) {
        return String.join(",", new TreeSet<>(roles));
    }

    private static int nameWidth(Stream<Account> accounts) {
        return accounts.mapToInt(account -> account.name().length()).max().orElse(1);
    }

    private static String row(int width, String name, String rest) {
        return String.format("%-" + width + "s  %s", name, rest).stripTrailing();
    }
}
