package dev.wirecurses.server;

import java.io.IOException;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;

/** An app's own store, which can ban. With {@code keepsStanding} false, it is one written against the first release. */
final class MemberStore implements AccountStore {
    private final AccountStore rows = AccountStore.inMemory();
    private final Set<String> banned = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean changed = new AtomicBoolean();
    private final boolean keepsStanding;
    private volatile Changes changes;

    MemberStore(boolean keepsStanding) {
        this.keepsStanding = keepsStanding;
    }

    void ban(String name, boolean on) {
        boolean unused = on ? banned.add(name) : banned.remove(name);
        changed.set(true);
        changes.accountChanged(name);
    }

    private Account read(Account row) {
        return banned.contains(row.name()) ? row.withBan("You are banned.") : row;
    }

    private Account row(Account account) {
        return keepsStanding ? account : account.withStanding("");
    }

    @Override
    public Collection<Account> all() throws IOException {
        return rows.all().stream().map(this::read).toList();
    }

    @Override
    public Optional<Account> find(String name) throws IOException {
        return rows.find(name).map(this::read);
    }

    @Override
    public boolean add(Account account) throws IOException {
        return rows.add(row(account));
    }

    @Override
    public boolean update(String name, UnaryOperator<Account> change) throws IOException {
        return rows.update(name, change.andThen(this::row)::apply);
    }

    @Override
    public boolean remove(String name) throws IOException {
        banned.remove(name);
        return rows.remove(name);
    }

    @Override
    public boolean keepsStanding() {
        return keepsStanding;
    }

    @Override
    public void watch(Changes changes) {
        this.changes = changes;
    }

    @Override
    public boolean hasChanged() {
        return changed.getAndSet(false);
    }
}
