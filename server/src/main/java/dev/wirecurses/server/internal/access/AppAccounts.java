package dev.wirecurses.server.internal.access;

import dev.wirecurses.server.Account;
import dev.wirecurses.server.AccountException;
import dev.wirecurses.server.AccountException.Reason;
import dev.wirecurses.server.Accounts;
import dev.wirecurses.server.Session;
import dev.wirecurses.server.SshKey;
import dev.wirecurses.server.internal.net.Gatekeeper;
import java.io.IOException;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The accounts as one app uses them. */
public final class AppAccounts implements Accounts {
    private static final Logger LOG = LoggerFactory.getLogger(AppAccounts.class);
    private static final Set<String> RESERVED = Set.of(Identity.GUEST_NAME, Session.ADMIN, "root");
    private static final int MIN_PASSWORD_LENGTH = 8;
    private static final int MAX_KEYS = 20;

    private final String app;
    private final Access access;
    private final Directory directory;
    private final Gatekeeper gatekeeper;

    public AppAccounts(String app, Access access, Directory directory, Gatekeeper gatekeeper) {
        this.app = app;
        this.access = access;
        this.directory = directory;
        this.gatekeeper = gatekeeper;
    }

    @Override
    public boolean isAvailable(Session session, String name) {
        String folded = IndexedStore.fold(name);
        boolean ownName =
                session.key().map(directory::listedOwner).filter(folded::equals).isPresent();
        return Account.isValidName(name)
                && !RESERVED.contains(folded)
                && !access.isAccountName(name)
                && (ownName || !directory.isListedOwner(name));
    }

    @Override
    public void signUp(Session session, String name, String password) throws AccountException {
        Caller caller = caller(session);
        Account blank;
        try {
            blank = Account.named(name).withRoles(Set.of(app));
        } catch (IllegalArgumentException e) {
            throw new AccountException(
                    Reason.INVALID_NAME,
                    "A name is up to 32 letters, digits, dots, hyphens or underscores, led by a letter or digit.");
        }
        if (!isAvailable(session, name)) {
            throw nameTaken();
        }
        checkNew(password);
        if (!gatekeeper.allowSignUp(session.address().getAddress())) {
            throw new AccountException(
                    Reason.TOO_MANY_ATTEMPTS, "Too many sign-ups from your address. Try again later.");
        }
        Account account = hashed(session, blank, password);
        try {
            if (directory.fetch(name) != null || !directory.storeOf(app).add(account)) {
                throw nameTaken();
            }
        } catch (IOException e) {
            throw Access.unavailable(e);
        }
        LOG.info("{} signed up in {}", name, app);
        caller.loggedInAs(Identity.of(account));
    }

    @Override
    public void logIn(Session session, String name, String password) throws AccountException {
        caller(session).loggedInAs(verified(session, name, password));
    }

    @Override
    public void changePassword(Session session, String current, String replacement) throws AccountException {
        String name = accountOf(session);
        checkNew(replacement);
        verified(session, name, current);
        String hash =
                hashed(session, Account.named(name), replacement).passwordHash().orElseThrow();
        update(name, account -> account.withPasswordHash(hash));
        LOG.info("{} changed their password", name);
    }

    @Override
    public Set<SshKey> keys(Session session) {
        return session.account()
                .flatMap(name -> Optional.ofNullable(directory.storeWith(name)).map(store -> store.named(name)))
                .map(Account::keys)
                .orElse(Set.of());
    }

    @Override
    public void linkKey(Session session, SshKey key) throws AccountException {
        String name = accountOf(session);
        if (keys(session).contains(key)) {
            return;
        }
        boolean proved = session.key().filter(key::equals).isPresent();
        if (directory.holding(key) != null || (!proved && directory.listedOwner(key) != null)) {
            throw new AccountException(Reason.KEY_TAKEN, "That key is someone else's.");
        }
        if (keys(session).size() >= MAX_KEYS) {
            throw new AccountException(
                    Reason.TOO_MANY_KEYS, "An account can have " + MAX_KEYS + " keys. Remove one first.");
        }
        changeKeys(name, keys -> keys.add(key));
        LOG.info("{} linked the key {}", name, key.fingerprint());
    }

    @Override
    public void unlinkKey(Session session, SshKey key) throws AccountException {
        changeKeys(accountOf(session), keys -> keys.remove(key));
    }

    private void changeKeys(String name, Consumer<Set<SshKey>> change) throws AccountException {
        update(name, account -> {
            Set<SshKey> keys = new HashSet<>(account.keys());
            change.accept(keys);
            return account.withKeys(keys);
        });
    }

    private void update(String name, UnaryOperator<Account> change) throws AccountException {
        IndexedStore store = directory.storeWith(name);
        try {
            if (store == null || !store.update(name, change)) {
                throw new AccountException(Reason.NOT_LOGGED_IN, "Your account is not one that can be changed here.");
            }
        } catch (IOException e) {
            throw Access.unavailable(e);
        }
    }

    private Identity verified(Session session, String name, String password) throws AccountException {
        return Access.await(access.logIn(session.protocol(), session.address(), name, password));
    }

    private Account hashed(Session session, Account account, String password) throws AccountException {
        return Access.await(access.hash(session.protocol(), session.address(), () -> account.withPassword(password)));
    }

    private static void checkNew(String password) throws AccountException {
        if (password.codePointCount(0, password.length()) < MIN_PASSWORD_LENGTH) {
            throw new AccountException(
                    Reason.INVALID_PASSWORD, "A password needs at least " + MIN_PASSWORD_LENGTH + " characters.");
        }
        if (password.length() > PasswordHash.MAX_PASSWORD_LENGTH) {
            throw new AccountException(Reason.INVALID_PASSWORD, "That password is too long.");
        }
    }

    private static String accountOf(Session session) throws AccountException {
        return session.account().orElseThrow(() -> new AccountException(Reason.NOT_LOGGED_IN, "Log in first."));
    }

    private static AccountException nameTaken() {
        return new AccountException(Reason.NAME_TAKEN, "That name is taken.");
    }

    private static Caller caller(Session session) {
        if (session instanceof Caller caller) {
            return caller;
        }
        throw new IllegalArgumentException("the session is not one of this server's");
    }
}
