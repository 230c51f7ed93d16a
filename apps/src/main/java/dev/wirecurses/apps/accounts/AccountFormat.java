package dev.wirecurses.apps.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wirecurses.apps.config.ConfigurationException;
import dev.wirecurses.apps.config.SavedText;
import dev.wirecurses.apps.config.TomlFile;
import dev.wirecurses.server.Account;
import dev.wirecurses.server.SshKey;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/**
 * The text of the account file. Reading is strict, since whatever it passed over would be lost at the next write.
 *
 * <pre>
 * format = 2
 *
 * [accounts."NAME"]
 * password_hash = "$argon2id$v=19$..."
 * roles = ["staff"]
 * keys = ["ssh-ed25519 AAAA..."]
 * standing = "id=5f3a90c2e1d4b678 disabled"
 * </pre>
 *
 * Format 1 is the same without {@code standing}.
 */
final class AccountFormat {
    private static final long VERSION = 2;
    private static final String HEADER = """
            # The accounts of a wirecurses server. "wirecurses user" changes them, and a running server notices.
            # Comments are not kept.
            """;

    private AccountFormat() {}

    /** What accounts are looked up by. */
    static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    static byte[] write(Collection<Account> accounts) {
        StringBuilder text = new StringBuilder(HEADER + "format = " + VERSION + "\n");
        for (Account account : accounts) {
            text.append("\n[accounts.").append(quoted(account.name())).append("]\n");
            account.passwordHash().ifPresent(hash -> text.append("password_hash = " + quoted(hash) + "\n"));
            text.append(line("roles", account.roles())).append(line("keys", account.keys()));
            if (!account.standing().isEmpty()) {
                text.append("standing = " + quoted(account.standing()) + "\n");
            }
        }
        return text.toString().getBytes(UTF_8);
    }

    private static String line(String key, Collection<?> values) {
        if (values.isEmpty()) {
            return "";
        }
        return values.stream()
                .map(value -> quoted(value.toString()))
                .sorted()
                .collect(Collectors.joining(", ", key + " = [", "]\n"));
    }

    private static String quoted(String text) {
        return "\"" + Toml.tomlEscape(text) + "\"";
    }

    /**
     * The accounts by {@link #key}.
     *
     * @throws ConfigurationException naming the line that is wrong
     */
    static SortedMap<String, Account> read(Path path, byte[] bytes) {
        TomlFile file = TomlFile.parse(path, bytes);
        TomlTable root = file.root();
        if (!(root.get("format") instanceof Long format) || format < 1) {
            throw mistake(
                    file,
                    root,
                    "format",
                    "an account file begins with format = " + VERSION + "; restore it, or remove it");
        }
        if (format > VERSION) {
            throw mistake(file, root, "format", "format " + format + " is from a newer wirecurses; use that release");
        }
        for (String key : root.keySet()) {
            if (!key.equals("format") && !(key.equals("accounts") && root.isTable(key))) {
                throw mistake(file, root, key, "unknown key \"" + key + "\"; accounts go under [accounts.\"NAME\"]");
            }
        }
        SortedMap<String, Account> accounts = new TreeMap<>();
        TomlTable table = root.getTableOrEmpty("accounts");
        for (String name : table.keySet()) {
            if (accounts.put(key(name), account(file, table, name)) != null) {
                throw mistake(file, table, name, "another account is called \"" + name + "\", case aside; rename one");
            }
        }
        return accounts;
    }

    private static Account account(TomlFile file, TomlTable accounts, String name) {
        if (!(accounts.get(List.of(name)) instanceof TomlTable fields)) {
            throw mistake(file, accounts, name, "an account is a section, such as [accounts.\"" + name + "\"]");
        }
        Account account;
        try {
            account = Account.named(name);
        } catch (IllegalArgumentException e) {
            throw mistake(file, accounts, name, String.valueOf(e.getMessage()));
        }
        for (String key : fields.keySet()) {
            try {
                account = with(account, key, fields.get(List.of(key)));
            } catch (IllegalArgumentException e) {
                throw mistake(file, fields, key, key + " of " + name + ": " + e.getMessage());
            }
        }
        return account;
    }

    private static Account with(Account account, String key, @Nullable Object value) {
        return switch (key) {
            case "password_hash" -> account.withPasswordHash(text(value));
            case "roles" -> account.withRoles(texts(value));
            case "keys" ->
                account.withKeys(texts(value).stream().map(SshKey::parse).toList());
            case "standing" -> account.withStanding(text(value));
            default ->
                throw new IllegalArgumentException(
                        "unknown key; an account has password_hash, roles, keys and standing");
        };
    }

    private static List<String> texts(@Nullable Object value) {
        if (value instanceof TomlArray array) {
            return array.toList().stream().map(AccountFormat::text).toList();
        }
        throw new IllegalArgumentException("must be a list, such as [\"one\", \"two\"]");
    }

    private static String text(@Nullable Object value) {
        if (value instanceof String text && !SavedText.isDamaged(text)) {
            return text;
        }
        throw new IllegalArgumentException("must be UTF-8 text in quotes");
    }

    private static ConfigurationException mistake(TomlFile file, TomlTable table, String key, String complaint) {
        return new ConfigurationException(file.place(table, List.of(key)) + ": " + complaint);
    }
}
