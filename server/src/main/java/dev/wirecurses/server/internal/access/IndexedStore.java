package dev.wirecurses.server.internal.access;

import dev.wirecurses.server.Account;
import dev.wirecurses.server.AccountStore;
import dev.wirecurses.server.SshKey;
import dev.wirecurses.server.internal.text.Wording;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** An account store with an index of it in memory, which the event loops may read. */
final class IndexedStore implements AccountStore.Changes {
    private static final Logger LOG = LoggerFactory.getLogger(IndexedStore.class);

    private record Index(Map<String, StoredAccount> byName, Map<SshKey, List<StoredAccount>> byKey) {
        Index() {
            this(new ConcurrentHashMap<>(), new ConcurrentHashMap<>());
        }

        /** Returns what was there before. */
        @Nullable
        StoredAccount put(String name, @Nullable StoredAccount stored) {
            StoredAccount old = stored == null ? byName.remove(fold(name)) : byName.put(fold(name), stored);
            Stream.of(old, stored)
                    .filter(Objects::nonNull)
                    .flatMap(either -> either.account().keys().stream())
                    .forEach(key -> byKey.compute(key, (same, holders) -> holders(key, holders, name, stored)));
            return old;
        }

        /** Anyone can paste a key into any number of accounts, so those links are left out: they are found by name. */
        private static @Nullable List<StoredAccount> holders(
                SshKey key, @Nullable List<StoredAccount> before, String name, @Nullable StoredAccount stored) {
            List<StoredAccount> holders = new ArrayList<>(before == null ? List.of() : before);
            holders.removeIf(holder -> holder.isNamed(name));
            if (stored != null && stored.account().keys().contains(key)) {
                Standing.KeyLink link = stored.standing().link(key);
                if (link == null || link.proved()) {
                    holders.add(stored);
                    holders.sort(Comparator.comparing(StoredAccount::name, String.CASE_INSENSITIVE_ORDER));
                }
            }
            return holders.isEmpty() ? null : List.copyOf(holders);
        }
    }

    private final AccountStore store;
    private final @Nullable String app;
    private final Executor background;
    private final Consumer<Set<String>> onChange;
    // Held across the store's calls, so that an older answer never replaces a newer. Readers do not take it.
    private final Lock reading = new ReentrantLock();
    private final AtomicBoolean reloadQueued = new AtomicBoolean();
    private volatile Index index = new Index();
    private volatile boolean stale;

    /**
     * @param app the app whose store this is, or null for the operator's
     * @param onChange hears the folded names of accounts that have come, changed or gone
     */
    IndexedStore(AccountStore store, @Nullable String app, Executor background, Consumer<Set<String>> onChange) {
        this.store = store;
        this.app = app;
        this.background = background;
        this.onChange = onChange;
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

    Collection<StoredAccount> all() {
        return index.byName().values();
    }

    @Nullable
    StoredAccount named(String name) {
        return index.byName().get(fold(name));
    }

    /** The accounts that have a key, other than by an unproved link, in the order of their names. */
    List<StoredAccount> holding(SshKey key) {
        return index.byKey().getOrDefault(key, List.of());
    }

    /** Asks the store itself, and updates the index with the answer. */
    @Nullable
    StoredAccount fetch(String name) throws IOException {
        reading.lock();
        try {
            StoredAccount stored = store.find(name).map(this::confined).orElse(null);
            StoredAccount old = index.put(name, stored);
            if (differ(old, stored)) {
                onChange.accept(Set.of(fold(name)));
            }
            return stored;
        } finally {
            reading.unlock();
        }
    }

    /** A standing is parsed from its account, and one with a certificate equals no other. */
    private static boolean differ(@Nullable StoredAccount one, @Nullable StoredAccount other) {
        return !Objects.equals(one == null ? null : one.account(), other == null ? null : other.account());
    }

    boolean reserves(String name) throws IOException {
        return store.reserves(name);
    }

    boolean remove(String name) throws IOException {
        boolean removed = store.remove(name);
        wrote(name);
        return removed;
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
            Map<String, StoredAccount> old = index.byName();
            index = fresh;
            onChange.accept(Stream.concat(old.keySet().stream(), fresh.byName().keySet().stream())
                    .filter(name -> differ(old.get(name), fresh.byName().get(name)))
                    .collect(Collectors.toSet()));
        } finally {
            reading.unlock();
        }
    }

    /**
     * Called as a caller connects. A store that failed is tried again in the background: nobody waits on it.
     *
     * @param edited whether a command has changed some account
     */
    void refresh(boolean edited) {
        if (stale) {
            allChanged();
        } else {
            attempt(() -> {
                if (edited || store.hasChanged()) {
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

    private StoredAccount confined(Account account) {
        Account allowed = app == null
                ? account
                : account.withRoles(account.roles().stream()
                        .filter(role -> role.equals(app) || role.startsWith(app + "."))
                        .toList());
        return new StoredAccount(allowed, Standing.of(account), app);
    }

    private interface Read {
        void run() throws IOException;
    }
}
