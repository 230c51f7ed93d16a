package dev.wirecurses.server.internal.access;

import dev.wirecurses.server.Account;
import dev.wirecurses.server.SshKey;
import org.jspecify.annotations.Nullable;

/**
 * An account as the index has it.
 *
 * @param app the app whose store has it, or null for the operator's
 */
record StoredAccount(
        Account account, Standing standing, @Nullable String app) {
    String name() {
        return account.name();
    }

    boolean isNamed(String other) {
        return IndexedStore.fold(name()).equals(IndexedStore.fold(other));
    }

    /** Whether the key is here on the operator's word. */
    boolean listsForOperator(SshKey key) {
        return app == null && account.keys().contains(key) && standing.link(key) == null;
    }

    /** Whether the key was linked under the first release, which kept no record of whether it was proved or only pasted. */
    boolean hasOldLink(SshKey key) {
        return app != null && account.keys().contains(key) && standing.link(key) == null;
    }
}
