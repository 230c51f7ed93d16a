package dev.wirecurses.server;

import static java.util.Objects.requireNonNull;

import dev.wirecurses.server.internal.access.PasswordHash;
import dev.wirecurses.server.internal.access.Standing;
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
    private final String standing;
    private final @Nullable String ban;

    private Account(
            String name,
            @Nullable String passwordHash,
            Set<String> roles,
            Set<SshKey> keys,
            String standing,
            @Nullable String ban) {
        this.name = name;
        this.passwordHash = passwordHash;
        this.roles = roles;
        this.keys = keys;
        this.standing = standing;
        this.ban = ban;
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
        return new Account(name, null, Set.of(), Set.of(), "", null);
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

    /** The keys that log in to this account with no password. One that you put here counts as proved. */
    public Set<SshKey> keys() {
        return keys;
    }

    /**
     * This account with a new password. Hashing it takes about a tenth of a second.
     *
     * @throws IllegalArgumentException if the password is empty or longer than 1,024 characters
     */
    public Account withPassword(String password) {
        return new Account(name, PasswordHash.of(password).toString(), roles, keys, standing, ban);
    }

    /**
     * This account with a hash that was stored earlier.
     *
     * @throws IllegalArgumentException if it is not an Argon2id hash
     */
    public Account withPasswordHash(String hash) {
        return new Account(name, PasswordHash.parse(hash).toString(), roles, keys, standing, ban);
    }

    /** This account with these roles and no others. */
    public Account withRoles(Collection<String> roles) {
        return new Account(name, passwordHash, Set.copyOf(roles), keys, standing, ban);
    }

    /** This account with these keys and no others. */
    public Account withKeys(Collection<SshKey> keys) {
        return new Account(name, passwordHash, roles, Set.copyOf(keys), standing, ban);
    }

    /**
     * The server's own record of the account, as one line of ASCII: where it was made, what let its maker in, whether it
     * is approved or disabled, and which keys are proved. A store {@linkplain AccountStore#keepsStanding keeps} it as
     * it is. It is empty for an account that the server has never changed.
     */
    public String standing() {
        return standing;
    }

    /**
     * This account with a {@linkplain #standing standing} that was stored earlier.
     *
     * @throws IllegalArgumentException if the text is not one that a server wrote
     */
    public Account withStanding(String stored) {
        return new Account(
                name, passwordHash, roles, keys, Standing.parse(stored).toString(), ban);
    }

    /** What the holder is told, if the app that keeps this account has banned them. */
    public Optional<String> ban() {
        return Optional.ofNullable(ban);
    }

    /**
     * This account, banned by the app that keeps it. For as long as the app's store returns it so, it gets in nowhere,
     * and its open sessions end.
     *
     * @param message a sentence or two for the holder
     */
    public Account withBan(String message) {
        return new Account(name, passwordHash, roles, keys, standing, requireNonNull(message));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Account account
                && name.equals(account.name)
                && Objects.equals(passwordHash, account.passwordHash)
                && roles.equals(account.roles)
                && keys.equals(account.keys)
                && standing.equals(account.standing)
                && Objects.equals(ban, account.ban);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, passwordHash, roles, keys, standing, ban);
    }

    /** The name and roles, and never the hash. */
    @Override
    public String toString() {
        return name + new TreeSet<>(roles);
    }
}
