package dev.wirecurses.server.internal.access;

import dev.wirecurses.server.AccountStore;
import dev.wirecurses.server.ServerException;
import dev.wirecurses.server.SshKey;
import dev.wirecurses.server.internal.config.Settings;
import dev.wirecurses.server.internal.config.SharedFile;
import dev.wirecurses.server.internal.keys.KeyFiles;
import dev.wirecurses.server.internal.net.Threads;
import dev.wirecurses.server.internal.text.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Every name and key that the server knows: the key files, the operator's store, then the apps' stores. */
public final class AccountDirectory implements AutoCloseable {
    /** A command replaces this file after it has changed an account, since not every store can tell a server so. */
    public static final String EDIT_MARK = "accounts.changed";

    private static final Logger LOG = LoggerFactory.getLogger(AccountDirectory.class);
    private static final int MAX_QUEUED_CHANGES = 10_000;

    private final Path dataDirectory;
    private final boolean serving;
    private final boolean commentOpensAccount;
    private final KeyFiles keys;
    private final SharedFile editMark;
    private final IndexedStore operators;
    private final List<IndexedStore> stores = new CopyOnWriteArrayList<>();
    private final ExecutorService background = Threads.pool("accounts", 1, MAX_QUEUED_CHANGES);
    private final ExecutorService notifier = Threads.pool("account-changes", 1, 2);
    private final AtomicBoolean noticeQueued = new AtomicBoolean();
    private final Set<String> unreported = ConcurrentHashMap.newKeySet();
    private final Lock refreshing = new ReentrantLock();
    private volatile @Nullable Consumer<Set<String>> onChange;
    private volatile Set<String> commentsWarnedOf = Set.of();
    private String lastEdit;

    /** Reads the key files and the operator's accounts. */
    public AccountDirectory(Settings settings, boolean serving) {
        dataDirectory = settings.dataDirectory();
        this.serving = serving;
        commentOpensAccount = settings.admitting().commentOpensAccount();
        keys = new KeyFiles(settings.admitting());
        editMark = new SharedFile(dataDirectory.resolve(EDIT_MARK));
        lastEdit = readEditMark();
        operators = add(settings.admitting().accounts(), null);
    }

    /** Adds an app's own store. */
    public void add(String app, AccountStore store) {
        add(store, app);
    }

    private IndexedStore add(AccountStore given, @Nullable String app) {
        AccountStore store = given.keepsStanding() ? given : completed(given, app);
        IndexedStore indexed = new IndexedStore(store, app, background, this::changed);
        if (serving) {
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

    private AccountStore completed(AccountStore given, @Nullable String app) {
        StandingFileStore store = new StandingFileStore(given, StandingFileStore.fileOf(dataDirectory, app), serving);
        if (serving && app != null) {
            store.announce();
        }
        return store;
    }

    public boolean hasStoreOf(String app) {
        return stores.stream().anyMatch(store -> store.belongsTo(app));
    }

    /** Whether an app brought a store that keeps no standings when a server last ran on this data folder. */
    public boolean hadStoreOf(String app) {
        return Files.exists(StandingFileStore.fileOf(dataDirectory, app));
    }

    /**
     * Sets what to run, in the background, with the folded names of accounts that have come, changed or gone. From now
     * on, new warnings go to the log.
     */
    public void onChange(Consumer<Set<String>> action) {
        commentsWarnedOf = Set.copyOf(commentWarnings());
        onChange = action;
    }

    private void changed(Set<String> names) {
        Consumer<Set<String>> action = onChange;
        if (action == null) {
            return;
        }
        unreported.addAll(names);
        if (noticeQueued.compareAndSet(false, true)) {
            try {
                notifier.execute(() -> {
                    noticeQueued.set(false);
                    Set<String> taken = Set.copyOf(unreported);
                    unreported.removeAll(taken);
                    action.accept(taken);
                    List<String> warnings = commentWarnings();
                    warnings.stream()
                            .filter(line -> !commentsWarnedOf.contains(line))
                            .forEach(LOG::warn);
                    commentsWarnedOf = Set.copyOf(warnings);
                });
            } catch (RejectedExecutionException stopped) {
                LOG.trace("The accounts are closed", stopped);
            }
        }
    }

    /** Runs a task that may block on a store, unless too many are waiting. */
    void inBackground(Runnable task) {
        try {
            background.execute(task);
        } catch (RejectedExecutionException fullOrStopped) {
            LOG.debug("Dropped a change to the accounts", fullOrStopped);
        }
    }

    public List<String> warnings() {
        return Stream.concat(keys.warnings().stream(), commentWarnings().stream())
                .distinct()
                .toList();
    }

    private List<String> commentWarnings() {
        List<String> warnings = new ArrayList<>();
        forEachOpeningByComment(
                (key, account) -> warnings.add(
                        keys.fileListing(key) + ": the key " + key.fingerprint()
                                + " opens the account " + account.name()
                                + " because of its comment, which the key's owner wrote; if it"
                                + " should, link it to the account (wirecurses user link); then set auth.comment_opens_account = false"));
        return warnings.stream().sorted().toList();
    }

    /** Visits each listed key that opens an account by its comment and has no link to it. */
    void forEachOpeningByComment(BiConsumer<SshKey, StoredAccount> visitor) {
        keys.listed().forEach(key -> {
            StoredAccount account = openedByComment(key);
            if (account != null && !account.listsForOperator(key)) {
                visitor.accept(key, account);
            }
        });
    }

    /** Picks up changes to the files. It blocks. */
    public void refresh() {
        refreshing.lock();
        try {
            if (keys.refresh()) {
                // Taking a key away ends no session, but the warnings may differ.
                changed(Set.of());
            }
            String edit = readEditMark();
            boolean edited = !edit.equals(lastEdit);
            lastEdit = edit;
            stores.forEach(store -> store.refresh(edited));
        } finally {
            refreshing.unlock();
        }
    }

    private String readEditMark() {
        try {
            return editMark.read();
        } catch (IOException e) {
            return "unreadable";
        }
    }

    /** Tells the servers that run on this data folder to read their accounts again. */
    void markEdited() throws IOException {
        if (!serving && Files.isDirectory(dataDirectory)) {
            editMark.edit(old -> UUID.randomUUID() + "\n");
        }
    }

    public KeyFiles keys() {
        return keys;
    }

    boolean hasAccounts() {
        return !stores.stream().allMatch(IndexedStore::isEmpty);
    }

    /** The operator's account that a listed key's comment names, if comments open accounts. */
    @Nullable
    StoredAccount openedByComment(SshKey key) {
        String owner = commentOpensAccount ? keys.listedOwner(key) : null;
        return owner == null ? null : operators.named(owner);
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

    @Nullable
    StoredAccount named(String name) {
        IndexedStore store = storeWith(name);
        return store == null ? null : store.named(name);
    }

    /** Every account, those that an earlier store's of the same name hides too. */
    Stream<StoredAccount> all() {
        return stores.stream().flatMap(store -> store.all().stream());
    }

    boolean isHidden(StoredAccount account) {
        StoredAccount shown = named(account.name());
        return shown == null || !Objects.equals(shown.app(), account.app());
    }

    /** The accounts that have a key, other than by an unproved link, in the order of their stores. */
    List<StoredAccount> holding(SshKey key) {
        return stores.stream()
                .flatMap(store -> store.holding(key).stream())
                .filter(account -> !isHidden(account))
                .toList();
    }

    /** Asks the stores themselves. It blocks. */
    @Nullable
    StoredAccount fetch(String name) throws IOException {
        for (IndexedStore store : stores) {
            StoredAccount account = store.fetch(name);
            if (account != null) {
                return account;
            }
        }
        return null;
    }

    /** Whether any store has an account of that name, or keeps the name for one that has gone. It blocks. */
    boolean isTaken(String name) throws IOException {
        for (IndexedStore store : stores) {
            if (store.fetch(name) != null || store.reserves(name)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void close() {
        background.shutdownNow();
        notifier.shutdownNow();
    }
}
