package dev.wirecurses.server.internal.access;

import dev.wirecurses.server.Account;
import dev.wirecurses.server.AccountStore;
import dev.wirecurses.server.ServerException;
import dev.wirecurses.server.SshKey;
import dev.wirecurses.server.internal.Settings;
import dev.wirecurses.server.internal.net.Threads;
import dev.wirecurses.server.internal.text.Wording;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every name and key that the server knows: the key files, the operator's store, then the apps' stores. */
public final class Directory implements AutoCloseable {
    private static final int MAX_QUEUED_CHANGES = 10_000;

    private final KeyFile authorizedKeys;
    private final KeyFile adminKeys;
    private final IndexedStore operators;
    private final List<IndexedStore> stores = new CopyOnWriteArrayList<>();
    private final ExecutorService background = Threads.pool("accounts", 1, MAX_QUEUED_CHANGES);

    /** Reads the key files and the operator's accounts. */
    public Directory(Settings.Admitting settings, boolean watching) {
        authorizedKeys = new KeyFile(settings.authorizedKeys());
        adminKeys = new KeyFile(settings.adminKeys());
        operators = add(settings.accounts(), null, watching);
    }

    /** Adds an app's own store. */
    public void add(String app, AccountStore store) {
        add(store, app, true);
    }

    private IndexedStore add(AccountStore store, @Nullable String app, boolean watching) {
        IndexedStore indexed = new IndexedStore(store, app, background);
        if (watching) {
            store.watch(indexed);
        }
        try {
            indexed.load();
        } catch (IOException e) {
            throw new ServerException("cannot read the accounts: " + Wording.reason(e), e);
        }
        stores.add(indexed);
        return indexed;
    }

    public List<String> warnings() {
        return keyLists().flatMap(keys -> keys.warnings().stream()).distinct().toList();
    }

    /** Picks up changes to the files. It blocks. */
    public void refresh() {
        authorizedKeys.refresh();
        adminKeys.refresh();
        stores.forEach(IndexedStore::refresh);
    }

    boolean hasKeys() {
        return keyLists().anyMatch(keys -> !keys.owners().isEmpty());
    }

    boolean hasAccounts() {
        return !stores.stream().allMatch(IndexedStore::isEmpty);
    }

    boolean isAdmin(SshKey key) {
        return adminKeys.keys().owners().containsKey(key);
    }

    /** The name in the comment of a key from the files, "" if it has none, or null if the key is not in them. */
    @Nullable
    String listedOwner(SshKey key) {
        String owner = adminKeys.keys().owners().get(key);
        return owner != null ? owner : authorizedKeys.keys().owners().get(key);
    }

    boolean isListedOwner(String name) {
        return keyLists().anyMatch(keys -> keys.names().contains(IndexedStore.fold(name)));
    }

    IndexedStore operators() {
        return operators;
    }

    /** Where an app's sign-ups go. */
    IndexedStore storeOf(String app) {
        return stores.stream().filter(store -> store.belongsTo(app)).findFirst().orElse(operators);
    }

    /** The store that has a name, as far as the indexes know. */
    @Nullable
    IndexedStore storeWith(String name) {
        return stores.stream()
                .filter(store -> store.named(name) != null)
                .findFirst()
                .orElse(null);
    }

    /** The account that a key is linked to, unless an earlier store's account of the same name hides it. */
    @Nullable
    Account holding(SshKey key) {
        for (IndexedStore store : stores) {
            Account account = store.holding(key);
            if (account != null && store.equals(storeWith(account.name()))) {
                return account;
            }
        }
        return null;
    }

    /** Asks the stores themselves. It blocks. */
    @Nullable
    Account fetch(String name) throws IOException {
        for (IndexedStore store : stores) {
            Account account = store.fetch(name);
            if (account != null) {
                return account;
            }
        }
        return null;
    }

    private Stream<KeyList> keyLists() {
        return Stream.of(authorizedKeys.keys(), adminKeys.keys());
    }

    @Override
    public void close() {
        background.shutdownNow();
    }
}
