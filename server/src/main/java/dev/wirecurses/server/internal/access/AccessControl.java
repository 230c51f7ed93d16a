package dev.wirecurses.server.internal.access;

import dev.wirecurses.server.Account;
import dev.wirecurses.server.AccountException;
import dev.wirecurses.server.AccountException.Reason;
import dev.wirecurses.server.Authenticator;
import dev.wirecurses.server.Limit;
import dev.wirecurses.server.Limits;
import dev.wirecurses.server.Protocol;
import dev.wirecurses.server.Refusal;
import dev.wirecurses.server.SshKey;
import dev.wirecurses.server.internal.config.Settings;
import dev.wirecurses.server.internal.keys.KeyGrant;
import dev.wirecurses.server.internal.keys.KeyOffer;
import dev.wirecurses.server.internal.memory.Footprint;
import dev.wirecurses.server.internal.memory.MemoryBudget;
import dev.wirecurses.server.internal.memory.MemoryClaim;
import dev.wirecurses.server.internal.net.AddressLimiter;
import dev.wirecurses.server.internal.net.Reporter;
import dev.wirecurses.server.internal.net.Threads;
import dev.wirecurses.server.internal.text.Wording;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Decides who a caller is. No method blocks unless it says so: passwords are checked on a small pool of their own. */
public final class AccessControl implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(AccessControl.class);
    private static final int WAITING_PER_THREAD = 64;

    private final boolean guests;
    private final @Nullable Authenticator authenticator;
    private final AccountDirectory directory;
    private final AccessRules rules;
    private final SessionAccess sessions;
    private final AddressLimiter addresses;
    private final Reporter reporter;
    private final MemoryBudget memory;
    private final ExecutorService hashing;

    public AccessControl(
            Settings settings,
            AccountDirectory directory,
            AddressLimiter addresses,
            Reporter reporter,
            Limits limits,
            MemoryBudget memory) {
        this.memory = memory;
        this.guests = settings.admitting().guests();
        this.authenticator = settings.admitting().authenticator();
        this.directory = directory;
        rules = new AccessRules(settings.admitting(), directory);
        sessions = new SessionAccess(rules, directory);
        this.addresses = addresses;
        this.reporter = reporter;
        int threads = limits.get(Limit.PASSWORD_CHECKS);
        hashing = Threads.pool("passwords", threads, threads * WAITING_PER_THREAD);
    }

    public boolean admitsGuests() {
        return guests;
    }

    /** Whether any password could be right. */
    public boolean hasPasswords() {
        return authenticator != null || directory.hasAccounts();
    }

    /** Whether there is nobody to be but a guest. */
    public boolean knowsNobody() {
        return !hasPasswords() && !directory.keys().hasKeys();
    }

    /** A guest of that name, or null if guests are off or the name is an account's. */
    public @Nullable Identity guest(String name) {
        if (!guests || rules.isAccountName(name)) {
            return null;
        }
        return Account.isValidName(name) ? Identity.guest(name) : Identity.STRANGER;
    }

    public SessionAccess sessions() {
        return sessions;
    }

    AccessRules rules() {
        return rules;
    }

    /** Brings the keys, accounts and bans up to date. It blocks. */
    public void refresh() {
        directory.refresh();
        addresses.bans().refresh();
    }

    /**
     * Who the maker of an offer would be, or null if it does not let them in.
     *
     * @param objections hears what the key files have against it
     */
    public @Nullable Identity holderOf(KeyOffer offer, Consumer<String> objections) {
        return rules.holderOf(offer, objections);
    }

    /** Records that a login by name has proved a key that was pasted, or linked under the first release. It blocks. */
    public void proveKey(Identity identity) {
        SshKey key = identity.key();
        Identity.Login login = identity.login();
        StoredAccount account = login == null ? null : rules.current(login.account(), login.id());
        IndexedStore store = account == null ? null : directory.storeWith(account.name());
        if (key == null || account == null || store == null || !account.isNamed(identity.askedName())) {
            return;
        }
        if (!isUnproved(account.standing().link(key)) && !account.hasOldLink(key)) {
            return;
        }
        try {
            store.update(
                    account.name(),
                    stored -> Standing.change(stored, standing -> {
                        Standing.KeyLink link = standing.link(key);
                        return stored.keys().contains(key)
                                ? standing.withLink(key, new Standing.KeyLink(true, link == null ? "" : link.grantor()))
                                : standing;
                    }));
            LOG.info("{} proved the key {}", account.name(), key.fingerprint());
        } catch (IOException | RuntimeException e) {
            LOG.warn("The key {} of {} stays unproved: {}", key.fingerprint(), account.name(), Wording.reason(e));
        }
    }

    /** The same, on another thread. */
    public void proveKeySoon(Identity identity) {
        directory.inBackground(() -> proveKey(identity));
    }

    private static boolean isUnproved(Standing.@Nullable KeyLink link) {
        return link != null && !link.proved();
    }

    /** What the operator should look at among the accounts. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(waitingForApproval());
        directory
                .all()
                .forEach(account -> account.account().keys().stream()
                        .filter(key -> rules.isInDoubt(account, key))
                        .forEach(
                                key -> warnings.add(directory.keys().fileListing(key) + ": the key " + key.fingerprint()
                                        + " was linked to the account "
                                        + account.name()
                                        + " under the first release, perhaps by someone who only pasted it; confirm that with"
                                        + " wirecurses user link, or undo it with user unlink")));
        return warnings;
    }

    private List<String> waitingForApproval() {
        long waiting = directory
                .all()
                .map(rules::obstacle)
                .filter(obstacle -> obstacle != null && obstacle.needsApproval())
                .count();
        return waiting == 0
                ? List.of()
                : List.of(
                        waiting + (waiting == 1 ? " account" : " accounts")
                                + " made in apps cannot get in, as guests are off and"
                                + " what let their makers in is gone or restricted; see wirecurses user list --all, and user approve");
    }

    /** Checks a password. The result fails with an {@link AccountException} only. */
    public CompletableFuture<Identity> logIn(Protocol protocol, InetSocketAddress from, String name, String password) {
        return logIn(protocol, from, name, password, null);
    }

    /** The same, for a caller who has connected with a key. */
    CompletableFuture<Identity> logIn(
            Protocol protocol, InetSocketAddress from, String name, String password, @Nullable KeyGrant held) {
        return hash(protocol, from, () -> {
            Identity identity;
            try {
                identity = verify(name, password, held);
            } catch (AccountException e) {
                if (e.reason() == Reason.SHUT_OUT) {
                    reporter.refused(protocol, from, Refusal.ACCOUNT_SHUT_OUT);
                }
                throw e;
            }
            if (identity == null) {
                addresses.loginFailed(from.getAddress());
                throw new AccountException(Reason.WRONG_LOGIN, reporter.refused(protocol, from, Refusal.WRONG_LOGIN));
            }
            return identity;
        });
    }

    /** Only someone who has the password learns that an account is shut out. */
    private @Nullable Identity verify(String name, String password, @Nullable KeyGrant held) throws Exception {
        if (password.length() > PasswordHash.MAX_PASSWORD_LENGTH) {
            return null;
        }
        directory.refresh();
        StoredAccount account = Account.isValidName(name) ? directory.fetch(name) : null;
        if (account == null && authenticator != null) {
            return authenticator
                    .checkPassword(name, password)
                    .map(Identity::byAuthenticator)
                    .orElse(null);
        }
        PasswordHash hash = Optional.ofNullable(account)
                .flatMap(found -> found.account().passwordHash())
                .map(PasswordHash::parse)
                .orElse(PasswordHash.DECOY);
        if (!matches(hash, password) || account == null) {
            return null;
        }
        Exclusion obstacle = rules.obstacle(account, held);
        if (obstacle != null) {
            throw new AccountException(Reason.SHUT_OUT, obstacle.forCaller());
        }
        return Identity.byPassword(account);
    }

    /** Each thread of the pool has the memory for one of our own hashes. One made by another tool may need more. */
    private boolean matches(PasswordHash hash, String password) throws AccountException {
        MemoryBudget.Lease extra = memory.lease();
        try {
            if (!extra.resize(Math.max(0, hash.memoryBytes() - Footprint.PASSWORD_HASH), MemoryClaim.SURPLUS)) {
                throw new AccountException(Reason.UNAVAILABLE, "The server is short of memory. Try again later.");
            }
            return hash.matches(password);
        } finally {
            extra.close();
        }
    }

    /** Runs work that hashes a password, for a caller who is not banned. */
    <T> CompletableFuture<T> hash(Protocol protocol, InetSocketAddress from, Callable<T> work) {
        CompletableFuture<T> result = new CompletableFuture<>();
        try {
            hashing.execute(() -> {
                try {
                    // Asked only now, so that guesses queued on many connections at once are stopped too.
                    if (addresses.isBanned(from.getAddress())) {
                        throw new AccountException(
                                Reason.TOO_MANY_ATTEMPTS, reporter.refused(protocol, from, Refusal.BANNED));
                    }
                    result.complete(work.call());
                } catch (AccountException e) {
                    result.completeExceptionally(e);
                } catch (Exception | Error e) {
                    result.completeExceptionally(unavailable(e));
                }
            });
        } catch (RejectedExecutionException full) {
            result.completeExceptionally(
                    new AccountException(Reason.UNAVAILABLE, reporter.refused(protocol, from, Refusal.BUSY)));
        }
        return result;
    }

    /** Waits for one of this class's results, on an app's thread. */
    public static <T> T await(CompletableFuture<T> result) throws AccountException {
        try {
            return result.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof AccountException refusal ? refusal : unavailable(e);
        }
    }

    static AccountException unavailable(Throwable cause) {
        LOG.warn("The accounts cannot be reached", cause);
        return new AccountException(Reason.UNAVAILABLE, "Accounts are unavailable just now. Try again in a moment.");
    }

    @Override
    public void close() {
        hashing.shutdown();
    }
}
