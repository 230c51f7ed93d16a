package dev.wirecurses.server.internal.access;

import dev.wirecurses.server.Account;
import dev.wirecurses.server.AccountStore;
import dev.wirecurses.server.SshKey;
import dev.wirecurses.server.internal.text.Wording;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** An account store with an index of it in memory, which the event loops may read. */
final class IndexedStore implements AccountStore.Changes {
    private static final Logger LOG = LoggerFactory.getLogger(IndexedStore.class);

    private record Index(Map<String, Account> byName, Map<SshKey, Account> byKey) {
        Index() {
            this(new ConcurrentHashMap<>(), new ConcurrentHashMap<>());
        }

        void put(String name, @Nullable Account account) {
            Account old = account == null ? byName.remove(fold(name)) : byName.put(fold(name), account);
            if (account != null) {
                // A key that two accounts list stays with the one that had it first.
                account.keys()
                        .forEach(
                                key -> byKey.merge(key, account, (holder, same) -> holder.equals(old) ? same : holder));
            }
            if (old != null && !old.equals(account)) {
                old.keys().forEach(key -> byKey.remove(key, old));
            }
        }
    }

    private final AccountStore store;
    private final @Nullable String app;
    private final Executor background;
    // Held across the store's calls, so that an older answer never replaces a newer. Readers do not take it.
    private final Lock reading = new ReentrantLock();
    private final AtomicBoolean reloadQueued = new AtomicBoolean();
    private volatile Index index = new Index();
    private volatile boolean stale;

    /** @param app the app whose store this is, or null for the operator's */
    IndexedStore(AccountStore store, @Nullable String app, Executor background) {
        this.store = store;
        this.app = app;
        this.background = background;
    }

    static String fold(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    boolean belongsTo(String name) {
        return name.equals(app);
    }

    boolean isEmpty() {
        return index.byName().isEmpty();
    }

    @Nullable
    Account named(String name) {
        return index.byName().get(fold(name));
    }

    @Nullable
    Account holding(SshKey key) {
        return index.byKey().get(key);
    }

    /** Asks the store itself, and updates the index with the answer. */
    @Nullable
    Account fetch(String name) throws IOException {
        reading.lock();
        try {
            Account account = store.find(name).map(this::confined).orElse(null);
            index.put(name, account);
            return account;
        } finally {
            reading.unlock();
        }
    }

    boolean add(Account account) throws IOException {
        boolean added = store.add(account);
        wrote(account.name());
        return added;
    }

    boolean update(String name, UnaryOperator<Account> change) throws IOException {
        boolean found = store.update(name, change);
        wrote(name);
        return found;
    }

    // The write stands even if reading it back fails.
    private void wrote(String name) {
        attempt(() -> fetch(name));
    }

    void load() throws IOException {
        reading.lock();
        try {
            Index fresh = new Index();
            store.all().forEach(account -> fresh.put(account.name(), confined(account)));
            index = fresh;
        } finally {
            reading.unlock();
        }
    }

    /** Called as a caller connects. A store that failed is tried again in the background: nobody waits on it. */
    void refresh() {
        if (stale) {
            allChanged();
        } else {
            attempt(() -> {
                if (store.hasChanged()) {
                    load();
                }
            });
        }
    }

    @Override
    public void accountChanged(String name) {
        inBackground(() -> fetch(name));
    }

    @Override
    public void allChanged() {
        if (reloadQueued.compareAndSet(false, true)) {
            inBackground(() -> {
                reloadQueued.set(false);
                load();
                stale = false;
            });
        }
    }

    private void inBackground(Read read) {
        try {
            background.execute(() -> attempt(read));
        } catch (RejectedExecutionException fullOrStopped) {
            reloadQueued.set(false);
            stale = true;
        }
    }

    private void attempt(Read read) {
        try {
            read.run();
        } catch (IOException | RuntimeException e) {
            if (!stale) {
                LOG.warn("Cannot read the accounts, so the last known ones stand: {}", Wording.reason(e));
            }
            stale = true;
        }
    }

    private Account confined(Account account) {
        return app == null
                ? account
                : account.withRoles(account.roles().stream()
                        .filter(role -> role.equals(app) || role.startsWith(app + "."))
                        .toList());
    }

    private interface Read {
        void run() throws IOException;
    }
}
