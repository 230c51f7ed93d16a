package dev.wirecurses.server;

import dev.wirecurses.server.internal.access.PasswordHash;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A name with its password hash, roles and linked keys. Immutable.
 *
 * <p>Names are ASCII, so that none can look like another, and two that differ only in case are the same name.
 */
public final class Account {
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,31}");

    private final String name;
    private final @Nullable String passwordHash;
    private final Set<String> roles;
    private final Set<SshKey> keys;

    private Account(String name, @Nullable String passwordHash, Set<String> roles, Set<SshKey> keys) {
        this.name = name;
        this.passwordHash = passwordHash;
        this.roles = roles;
        this.keys = keys;
    }

    /**
     * An account with no password, roles or keys.
     *
     * @throws IllegalArgumentException if the name is not {@linkplain #isValidName valid}
     */
    public static Account named(String name) {
        if (!isValidName(name)) {
            throw new IllegalArgumentException(
                    "a name is 1 to 32 letters, digits, dots, hyphens or underscores, and begins with a letter or digit");
        }
        return new Account(name, null, Set.of(), Set.of());
    }

    /** Whether this is 1 to 32 ASCII letters, digits, dots, hyphens or underscores, led by a letter or digit. */
    public static boolean isValidName(String name) {
        return NAME.matcher(name).matches();
    }

    /** The name, in the case its owner chose. */
    public String name() {
        return name;
    }

    /** The Argon2id hash in its usual text form, {@code $argon2id$v=19$...}. Without one, no password opens it. */
    public Optional<String> passwordHash() {
        return Optional.ofNullable(passwordHash);
    }

    /** The roles. The server ignores {@link Session#ADMIN} here. */
    public Set<String> roles() {
        return roles;
    }

    /** The keys that log in to this account by themselves. */
    public Set<SshKey> keys() {
        return keys;
    }

    /**
     * This account with a new password. Hashing it takes about a tenth of a second.
     *
     * @throws IllegalArgumentException if the password is empty or longer than 1,024 characters
     */
    public Account withPassword(String password) {
        return new Account(name, PasswordHash.of(password).toString(), roles, keys);
    }

    /**
     * This account with a hash that was stored earlier.
     *
     * @throws IllegalArgumentException if it is not an Argon2id hash
     */
    public Account withPasswordHash(String hash) {
        return new Account(name, PasswordHash.parse(hash).toString(), roles, keys);
    }

    /** This account with these roles and no others. */
    public Account withRoles(Collection<String> roles) {
        return new Account(name, passwordHash, Set.copyOf(roles), keys);
    }

    /** This account with these keys and no others. */
    public Account withKeys(Collection<SshKey> keys) {
        return new Account(name, passwordHash, roles, Set.copyOf(keys));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Account account
                && name.equals(account.name)
                && Objects.equals(passwordHash, account.passwordHash)
                && roles.equals(account.roles)
                && keys.equals(account.keys);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, passwordHash, roles, keys);
    }

    /** The name and roles, and never the hash. */
    @Override
    public String toString() {
        return name + new TreeSet<>(roles);
    }
}
