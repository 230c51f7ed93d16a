package dev.wirecurses.server.internal.access;

import dev.wirecurses.server.Account;
import dev.wirecurses.server.SshKey;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Changes an account's keys together with what its standing says of them. */
final class KeyLinks {
    private KeyLinks() {}

    /** With a null link, the key is on the operator's word. */
    static Account add(Account account, SshKey key, Standing.@Nullable KeyLink link) {
        Set<SshKey> keys = new HashSet<>(account.keys());
        keys.add(key);
        return Standing.change(account.withKeys(keys), standing -> standing.withLink(key, link));
    }

    static Account remove(Account account, SshKey key) {
        Set<SshKey> keys = new HashSet<>(account.keys());
        keys.remove(key);
        return Standing.change(account.withKeys(keys), standing -> standing.withLink(key, null));
    }
}
