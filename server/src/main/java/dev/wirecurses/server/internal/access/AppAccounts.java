package dev.wirecurses.server.internal.access;

import static java.util.Objects.requireNonNull;

import dev.wirecurses.server.Account;
import dev.wirecurses.server.AccountException;
import dev.wirecurses.server.AccountException.Reason;
import dev.wirecurses.server.Accounts;
import dev.wirecurses.server.Session;
import dev.wirecurses.server.SshKey;
import dev.wirecurses.server.internal.keys.KeyGrant;
import dev.wirecurses.server.internal.net.AddressLimiter;
import java.io.IOException;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The accounts as one app uses them. */
public final class AppAccounts implements Accounts {
    private static final Logger LOG = LoggerFactory.getLogger(AppAccounts.class);
    private static final Set<String> RESERVED = Set.of(Identity.GUEST_NAME, Session.ADMIN, "root");
    private static final int MIN_PASSWORD_LENGTH = 8;
    private static final int MAX_KEYS = 20;

    private final String app;
    private final AccessControl access;
    private final AccountDirectory directory;
    private final AddressLimiter addresses;

    public AppAccounts(String app, AccessControl access, AccountDirectory directory, AddressLimiter addresses) {
        this.app = app;
        this.access = access;
        this.directory = directory;
        this.addresses = addresses;
    }

    @Override
    public boolean isAvailable(Session session, String name) {
        String folded = IndexedStore.fold(name);
        boolean ownName = session.key()
                .map(directory.keys()::listedOwner)
                .filter(folded::equals)
                .isPresent();
        return Account.isValidName(name)
                && !RESERVED.contains(folded)
                && !access.rules().isAccountName(name)
                && (ownName || !directory.keys().isListedOwner(name));
    }

    @Override
    public void signUp(Session session, String name, String password) throws AccountException {
        LoginSession caller = caller(session);
        Account blank;
        try {
            blank = Account.named(name).withRoles(Set.of(app));
        } catch (IllegalArgumentException e) {
            throw new AccountException(
                    Reason.INVALID_NAME,
                    "A name is up to 32 letters, digits, dots, hyphens or underscores, led by a letter or digit.");
        }
        directory.refresh();
        if (!isAvailable(session, name)) {
            throw nameTaken();
        }
        checkNew(password);
        Admission admission = caller.identity().admission();
        if (access.rules().obstacle(admission, caller.identity().grant()) != null) {
            throw new AccountException(
                    Reason.SHUT_OUT, "What let you in has been taken away, so you cannot make an account.");
        }
        if (!addresses.allowSignUp(session.address().getAddress())) {
            throw new AccountException(
                    Reason.TOO_MANY_ATTEMPTS, "Too many sign-ups from your address. Try again later.");
        }
        Standing standing = Standing.madeIn(app, admission);
        Account account = hashed(session, blank, password).withStanding(standing.toString());
        try {
            if (directory.isTaken(name) || !directory.storeOf(app).add(account)) {
                throw nameTaken();
            }
        } catch (IOException e) {
            throw AccessControl.unavailable(e);
        }
        LOG.info("{} signed up in {}", name, app);
        // The store may give a new account fewer roles, as when someone has yet to approve it.
        StoredAccount stored = directory.storeOf(app).named(name);
        boolean readBack = stored != null && stored.standing().id().equals(standing.id());
        Set<String> roles = readBack ? requireNonNull(stored).account().roles() : Set.of();
        caller.loggedInAs(Identity.byPassword(new StoredAccount(account.withRoles(roles), standing, app)));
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
        update(session, account -> account.withPasswordHash(hash));
        caller(session).passwordChanged(hash);
        LOG.info("{} changed their password", name);
    }

    @Override
    public Set<SshKey> keys(Session session) {
        StoredAccount own = ownAccount(session);
        return own == null ? Set.of() : own.account().keys();
    }

    @Override
    public boolean isProved(Session session, SshKey key) {
        StoredAccount own = ownAccount(session);
        StoredAccount usual = access.rules().usualAccount(key);
        return own != null && usual != null && usual.isNamed(own.name());
    }

    @Override
    public void linkKey(Session session, SshKey key) throws AccountException {
        String name = accountOf(session);
        Identity identity = caller(session).identity();
        boolean proved = key.equals(identity.key());
        directory.refresh();
        StoredAccount own = ownAccount(session);
        if (own != null && access.rules().isLinked(own, key) && (!proved || own.listsForOperator(key))) {
            return;
        }
        checkStillOpens(session);
        checkMayLink(identity);
        boolean operatorsWord = directory.keys().listedOwner(key) != null
                || directory.holding(key).stream().anyMatch(holder -> holder.listsForOperator(key));
        if (operatorsWord && !proved) {
            throw new AccountException(
                    Reason.KEY_TAKEN, "That key is someone else's. If it is yours, connect with it, and link it then.");
        }
        if (!keys(session).contains(key) && keys(session).size() >= MAX_KEYS) {
            throw new AccountException(
                    Reason.TOO_MANY_KEYS, "An account can have " + MAX_KEYS + " keys. Remove one first.");
        }
        Standing.KeyLink link =
                new Standing.KeyLink(proved, requireNonNull(identity.login()).grantor());
        update(session, account -> KeyLinks.add(account, key, link));
        LOG.info("{} linked the key {}{}", name, key.fingerprint(), proved ? "" : ", which is not proved yet");
    }

    @Override
    public void unlinkKey(Session session, SshKey key) throws AccountException {
        directory.refresh();
        checkStillOpens(session);
        update(session, account -> KeyLinks.remove(account, key));
    }

    /** A link would get in without the restrictions of the key that opened the account, and after its end. */
    private static void checkMayLink(Identity identity) throws AccountException {
        KeyGrant grant = identity.grant();
        if (grant != null
                && grant.conditional()
                && requireNonNull(identity.login()).passwordHash().isEmpty()) {
            throw new AccountException(
                    Reason.SHUT_OUT,
                    "A certificate or a restricted key cannot add keys. Log in with your password to do that.");
        }
    }

    private void checkStillOpens(Session session) throws AccountException {
        StoredAccount own = ownAccount(session);
        if (own != null && !access.sessions().stillOpens(caller(session).identity(), own)) {
            throw new AccountException(
                    Reason.SHUT_OUT,
                    "The key or password that you logged in with has gone. Log in again to change your keys.");
        }
    }

    /** Not an account that only has the same name as the session's, such as one that the authenticator's hides. */
    private @Nullable StoredAccount ownAccount(Session session) {
        Identity.Login login = caller(session).identity().login();
        return login == null ? null : access.rules().current(login.account(), login.id());
    }

    private void update(Session session, UnaryOperator<Account> change) throws AccountException {
        String name = accountOf(session);
        StoredAccount own = ownAccount(session);
        IndexedStore store = directory.storeWith(name);
        try {
            if (own == null || store == null || !store.update(name, change)) {
                throw new AccountException(Reason.NOT_LOGGED_IN, "Your account is not one that can be changed here.");
            }
        } catch (IOException e) {
            throw AccessControl.unavailable(e);
        }
    }

    private Identity verified(Session session, String name, String password) throws AccountException {
        return AccessControl.await(access.logIn(
                session.protocol(),
                session.address(),
                name,
                password,
                caller(session).identity().grant()));
    }

    private Account hashed(Session session, Account account, String password) throws AccountException {
        return AccessControl.await(
                access.hash(session.protocol(), session.address(), () -> account.withPassword(password)));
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

    private static LoginSession caller(Session session) {
        if (session instanceof LoginSession caller) {
            return caller;
        }
        throw new IllegalArgumentException("the session is not one of this server's");
    }
}
