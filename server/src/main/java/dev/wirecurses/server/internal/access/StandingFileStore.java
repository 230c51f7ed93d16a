package dev.wirecurses.server.internal.access;

import dev.wirecurses.server.Account;
import dev.wirecurses.server.AccountStore;
import dev.wirecurses.server.internal.config.SharedFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Completes a store that does not {@linkplain AccountStore#keepsStanding keep standings}, by keeping them in a file with
 * a name and a standing to each line. The file is written first, so that after a crash the store has no account or key
 * whose standing is missing.
 */
final class StandingFileStore implements AccountStore {
    private static final Logger LOG = LoggerFactory.getLogger(StandingFileStore.class);

    private record Parsed(String text, Map<String, String> byName) {}

    private final AccountStore store;
    private final SharedFile file;
    private final boolean serving;
    private final Lock writing = new ReentrantLock();
    /** What could not be written. A server with nowhere to write must still take sign-ups. */
    private final Map<String, String> unsaved = new ConcurrentHashMap<>();

    private volatile Parsed last = new Parsed("", Map.of());

    StandingFileStore(AccountStore store, Path file, boolean serving) {
        this.store = store;
        this.file = new SharedFile(file);
        this.serving = serving;
    }

    /** @param app null for the operator's store */
    static Path fileOf(Path dataDirectory, @Nullable String app) {
        return dataDirectory.resolve(app == null ? "accounts.standing" : "accounts." + app + ".standing");
    }

    /** Makes the file, by which a command knows that the app has accounts. */
    void announce() {
        try {
            if (!Files.exists(file.path())) {
                file.edit(text -> text);
            }
        } catch (IOException e) {
            LOG.debug("Commands will not see these accounts", e);
        }
    }

    @Override
    public Collection<Account> all() throws IOException {
        Collection<Account> accounts = store.all();
        Map<String, String> standings = parse(file.read());
        return accounts.stream().map(account -> completed(account, standings)).toList();
    }

    @Override
    public Optional<Account> find(String name) throws IOException {
        Optional<Account> account = store.find(name);
        Map<String, String> standings = parse(file.read());
        return account.map(found -> completed(found, standings));
    }

    private Account completed(Account account, Map<String, String> standings) {
        String name = IndexedStore.fold(account.name());
        return account.withStanding(unsaved.getOrDefault(name, standings.getOrDefault(name, "")));
    }

    @Override
    public boolean add(Account account) throws IOException {
        writing.lock();
        try {
            if (store.find(account.name()).isPresent()) {
                return false;
            }
            save(account.name(), none -> account.standing());
            boolean added = store.add(account.withStanding(""));
            if (!added) {
                save(account.name(), ours -> "");
            }
            return added;
        } finally {
            writing.unlock();
        }
    }

    @Override
    public boolean update(String name, UnaryOperator<Account> change) throws IOException {
        writing.lock();
        try {
            Account before = find(name).orElse(null);
            if (before == null) {
                return false;
            }
            Account after = change.apply(before);
            boolean keyGoes = !after.keys().containsAll(before.keys());
            UnaryOperator<Account> plain = account ->
                    change.apply(account.withStanding(before.standing())).withStanding("");
            // A key with no record counts as proved, so a record comes before its key and goes after it.
            boolean found = !keyGoes || store.update(name, plain);
            if (!after.standing().equals(before.standing())) {
                save(name, old -> change.apply(before.withStanding(old)).standing());
            }
            return keyGoes ? found : store.update(name, plain);
        } finally {
            writing.unlock();
        }
    }

    @Override
    public boolean remove(String name) throws IOException {
        boolean removed = store.remove(name);
        save(name, old -> "");
        return removed;
    }

    private void save(String name, UnaryOperator<String> change) throws IOException {
        String folded = IndexedStore.fold(name);
        try {
            file.edit(text -> {
                Map<String, String> standings = new TreeMap<>(parse(text));
                standings.putAll(unsaved);
                standings.put(folded, change.apply(standings.getOrDefault(folded, "")));
                return standings.entrySet().stream()
                        .filter(entry -> !entry.getValue().isEmpty())
                        .map(entry -> entry.getKey() + " " + entry.getValue() + "\n")
                        .collect(Collectors.joining());
            });
            unsaved.clear();
        } catch (IOException e) {
            if (!serving) {
                throw e;
            }
            String old = unsaved.getOrDefault(folded, parse(file.read()).getOrDefault(folded, ""));
            unsaved.put(folded, change.apply(old));
            LOG.warn("After a restart {} will count as approved, and its keys as proved: {}", name, e.getMessage());
        }
    }

    private Map<String, String> parse(String text) throws IOException {
        Parsed known = last;
        if (known.text().equals(text)) {
            return known.byName();
        }
        Map<String, String> byName = new HashMap<>();
        int number = 0;
        for (String line : text.lines().toList()) {
            number++;
            String[] fields = (line.strip() + " ").split("\\s", 2);
            try {
                byName.put(
                        IndexedStore.fold(fields[0]), Standing.parse(fields[1]).toString());
            } catch (IllegalArgumentException e) {
                throw new IOException(file.path() + ":" + number + ": " + e.getMessage(), e);
            }
        }
        last = new Parsed(text, byName);
        return byName;
    }

    @Override
    public boolean reserves(String name) throws IOException {
        return store.reserves(name);
    }

    @Override
    public boolean keepsStanding() {
        return true;
    }

    @Override
    public void watch(Changes changes) {
        store.watch(changes);
    }

    @Override
    public boolean hasChanged() {
        return store.hasChanged();
    }
}
