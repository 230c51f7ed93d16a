package dev.wirecurses.server.internal.access;

import dev.wirecurses.server.Account;
import dev.wirecurses.server.Session;
import dev.wirecurses.server.SshKey;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Who a caller is. */
public record Identity(
        String name,
        boolean guest,
        @Nullable String account,
        Set<String> roles,
        @Nullable SshKey key) {
    static final String GUEST_NAME = "guest";

    /** A caller who has given no name and proved nothing. */
    public static final Identity STRANGER = guest(GUEST_NAME);

    static Identity guest(String name) {
        return new Identity(name, true, null, Set.of(), null);
    }

    /** No store or authenticator can make an admin. */
    static Identity of(Account account) {
        Set<String> roles = new HashSet<>(account.roles());
        roles.remove(Session.ADMIN);
        return new Identity(account.name(), false, account.name(), Set.copyOf(roles), null);
    }

    /** The same person, having proved a key. */
    Identity holding(@Nullable SshKey proved, boolean admin) {
        Set<String> all = new HashSet<>(roles);
        if (admin) {
            all.add(Session.ADMIN);
        }
        return new Identity(name, false, account, Set.copyOf(all), proved);
    }

    /** This caller after logging in to an account. What their key gave them stays. */
    public Identity loggedInAs(Identity other) {
        return other.holding(key, roles.contains(Session.ADMIN));
    }
}
