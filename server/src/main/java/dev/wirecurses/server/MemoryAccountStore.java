package dev.wirecurses.server;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** The store behind {@link AccountStore#inMemory}. */
final class MemoryAccountStore implements AccountStore {
    private final Map<String, Account> accounts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    MemoryAccountStore(List<Account> initial) {
        for (Account account : initial) {
            if (!add(account)) {
                throw new IllegalArgumentException("two accounts are named " + account.name());
            }
        }
    }

    @Override
    public synchronized Collection<Account> all() {
        return List.copyOf(accounts.values());
    }

    @Override
    public synchronized Optional<Account> find(String name) {
        return Optional.ofNullable(accounts.get(name));
    }

    @Override
    public synchronized boolean add(Account account) {
        return accounts.putIfAbsent(account.name(), account) == null;
    }

    @Override
    public synchronized boolean update(String name, UnaryOperator<Account> change) {
        return accounts.computeIfPresent(name, (key, account) -> change.apply(account)) != null;
    }

    @Override
    public synchronized boolean remove(String name) {
        return accounts.remove(name) != null;
    }

    @Override
    public boolean keepsStanding() {
        return true;
    }
}
