package dev.wirecurses.server;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Where accounts are kept. Names match without regard to case. The server calls a store from several threads at once,
 * but never from an event loop, so its methods may block.
 *
 * <p>Checks on the event loops read an index of names, roles and keys, which the server builds from {@link #all} and
 * keeps current through its own writes. A store that others write to as well reports that through {@link #watch} or
 * {@link #hasChanged}. Passwords are always checked against {@link #find}.
 */
public interface AccountStore {
    /** Every account. */
    Collection<Account> all() throws IOException;

    /** The account of that name. */
    Optional<Account> find(String name) throws IOException;

    /** Adds an account, unless its name is taken, as one atomic step. Returns whether it was added. */
    boolean add(Account account) throws IOException;

    /**
     * Replaces an account with what {@code change} makes of it, as one atomic step. The change keeps the name, and is
     * safe to apply more than once. Returns whether there was such an account.
     */
    boolean update(String name, UnaryOperator<Account> change) throws IOException;

    /**
     * Removes an account, and returns whether there was one.
     *
     * @throws UnsupportedOperationException by default, in which case {@link AccountAdmin} disables the account instead
     */
    default boolean remove(String name) throws IOException {
        throw new UnsupportedOperationException("this store cannot remove accounts");
    }

    /**
     * Whether this store's app still keeps someone's data under this name, though it may have no such account. Nobody
     * can sign up with such a name, in any app, and so inherit that data.
     */
    default boolean reserves(String name) throws IOException {
        return false;
    }

    /**
     * Whether this store saves each account's {@link Account#standing} and gives it back. If not, the server keeps those
     * in a file in its data folder, which suits one machine. A store that several machines share should save them.
     */
    default boolean keepsStanding() {
        return false;
    }

    /** Called once, before {@link #all}, with the place to report changes that were made elsewhere. */
    default void watch(Changes changes) {}

    /**
     * Whether {@link #all} would now give something else than it last did. It is asked as callers connect, and they wait
     * for the answer: this suits a look at a file's time stamp, but not a query.
     */
    default boolean hasChanged() {
        return false;
    }

    /** A store that starts with these accounts and forgets everything when the program ends. */
    static AccountStore inMemory(Account... accounts) {
        return new MemoryAccountStore(List.of(accounts));
    }

    /** Asks the server to read the store again. Any thread may call it, and it does not block. */
    interface Changes {
        /** One account was added, changed or removed. */
        void accountChanged(String name);

        /** Anything may have changed, as after a lost connection to a database. */
        void allChanged();
    }
}
