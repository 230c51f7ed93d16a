package dev.wirecurses.server;

import dev.wirecurses.server.internal.access.AccountEditor;
import dev.wirecurses.server.internal.access.Standing;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The operator's view of every account, whichever store has it. Get one from {@link CursesServer#accounts} or {@link
 * CursesServer.Builder#openAccounts}. The methods block. Those that take a name match it without regard to case, and
 * return whether there is such an account.
 */
public final class AccountAdmin implements AutoCloseable {
    /**
     * One account. The texts are for people, and their wording may change.
     *
     * @param origin where it was made, and what let its maker in
     * @param obstacle why it cannot get in just now, if it cannot
     * @param keys each key that is linked to it or opens it, with a note on how
     */
    public record Entry(Account account, String origin, Optional<String> obstacle, Map<SshKey, String> keys) {}

    private final AccountEditor editor;
    private final Runnable closing;

    AccountAdmin(AccountEditor editor, Runnable closing) {
        this.editor = editor;
        this.closing = closing;
    }

    /** Every account, in the order of their names. */
    public List<Entry> list() throws IOException {
        return editor.list();
    }

    /** The account of that name. */
    public Optional<Entry> find(String name) throws IOException {
        return editor.find(name);
    }

    /**
     * Adds an account to the operator's store, and returns false if that has the name already. It inherits nothing from
     * an earlier account of the same name.
     */
    public boolean add(Account account) throws IOException {
        return editor.add(account);
    }

    /** Changes an account, as {@link AccountStore#update} does: to give it a new password, say. */
    public boolean update(String name, UnaryOperator<Account> change) throws IOException {
        return editor.update(name, change);
    }

    /** Shuts an account out and ends its sessions. With guests off, that goes for the accounts that it made too. */
    public boolean disable(String name) throws IOException {
        return editor.restand(name, standing -> standing.withDisabled(true));
    }

    /** Undoes {@link #disable}. */
    public boolean enable(String name) throws IOException {
        return editor.restand(name, standing -> standing.withDisabled(false));
    }

    /** Lets an account that was made in an app get in whatever becomes of the key or account that let its maker in. */
    public boolean approve(String name) throws IOException {
        return editor.restand(name, Standing::asApproved);
    }

    /**
     * Removes an account, with the same effect as {@link #disable} on sessions and on the accounts that it made.
     *
     * @throws IOException also if its store cannot remove accounts, after disabling it
     */
    public boolean remove(String name) throws IOException {
        return editor.remove(name);
    }

    /** Links a key to an account. On the operator's word, it counts as proved. */
    public boolean link(String name, SshKey key) throws IOException {
        return editor.link(name, key);
    }

    /** Takes a key off an account, if it is there. */
    public boolean unlink(String name, SshKey key) throws IOException {
        return editor.unlink(name, key);
    }

    /** Closes the apps' stores, unless they are a running server's. */
    @Override
    public void close() {
        closing.run();
    }
}
