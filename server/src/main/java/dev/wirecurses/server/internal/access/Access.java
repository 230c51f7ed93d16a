package dev.wirecurses.server.internal.access;

import dev.wirecurses.server.Account;
import dev.wirecurses.server.AccountException;
import dev.wirecurses.server.AccountException.Reason;
import dev.wirecurses.server.Authenticator;
import dev.wirecurses.server.Limit;
import dev.wirecurses.server.Protocol;
import dev.wirecurses.server.Refusal;
import dev.wirecurses.server.SshKey;
import dev.wirecurses.server.internal.Settings;
import dev.wirecurses.server.internal.net.Gatekeeper;
import dev.wirecurses.server.internal.net.Reporter;
import dev.wirecurses.server.internal.net.Threads;
import java.net.InetSocketAddress;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Decides who a caller is. No method blocks: passwords are checked on a small pool of their own. */
public final class Access implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Access.class);
    private static final int WAITING_PER_THREAD = 64;
    private static final int FINGERPRINT_START = "SHA256:".length();
    private static final int FINGERPRINT_SHOWN = 8;

    private final boolean guests;
    private final @Nullable Authenticator authenticator;
    private final Directory directory;
    private final Gatekeeper gatekeeper;
    private final Reporter reporter;
    private final ExecutorService hashing;

    public Access(Settings settings, Directory directory, Gatekeeper gatekeeper, Reporter reporter) {
        this.guests = settings.admitting().guests();
        this.authenticator = settings.admitting().authenticator();
        this.directory = directory;
        this.gatekeeper = gatekeeper;
        this.reporter = reporter;
        int threads = settings.limits().get(Limit.PASSWORD_CHECKS);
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
        return !hasPasswords() && !directory.hasKeys();
    }

    /** A guest of that name, or null if guests are off or the name is an account's. */
    public @Nullable Identity guest(String name) {
        if (!guests || isAccountName(name)) {
            return null;
        }
        return Account.isValidName(name) ? Identity.guest(name) : Identity.STRANGER;
    }

    boolean isAccountName(String name) {
        return directory.storeWith(name) != null
                || (authenticator != null && !name.equals(Identity.GUEST_NAME) && authenticator.claims(name));
    }

    /** Who the holder of a key would be, or null if the key is unknown. */
    public @Nullable Identity holderOf(SshKey key, String name) {
        String owner = directory.listedOwner(key);
        Account account = directory.holding(key);
        if (account == null && owner != null && owner.equals(IndexedStore.fold(name))) {
            account = directory.operators().named(name);
        }
        if (account == null && owner == null && authenticator != null) {
            account = authenticator.checkKey(name, key).orElse(null);
        }
        if (account != null) {
            return Identity.of(account).holding(key, directory.isAdmin(key));
        }
        if (owner == null) {
            return null;
        }
        // A listed key opens the door, but not someone else's account. No account's name has a colon.
        boolean free = Account.isValidName(name)
                && directory.storeWith(name) == null
                && (owner.equals(IndexedStore.fold(name)) || !isAccountName(name));
        String shown = free
                ? name
                : "key:" + key.fingerprint().substring(FINGERPRINT_START, FINGERPRINT_START + FINGERPRINT_SHOWN);
        return Identity.guest(shown).holding(key, directory.isAdmin(key));
    }

    /** Checks a password. The result fails with an {@link AccountException} only. */
    public CompletableFuture<Identity> logIn(Protocol protocol, InetSocketAddress from, String name, String password) {
        return hash(protocol, from, () -> {
            Account account = verify(name, password);
            if (account == null) {
                gatekeeper.loginFailed(from.getAddress());
                throw new AccountException(Reason.WRONG_LOGIN, reporter.refused(protocol, from, Refusal.WRONG_LOGIN));
            }
            return Identity.of(account);
        });
    }

    private @Nullable Account verify(String name, String password) throws Exception {
        if (password.length() > PasswordHash.MAX_PASSWORD_LENGTH) {
            return null;
        }
        Account account = Account.isValidName(name) ? directory.fetch(name) : null;
        if (account == null && authenticator != null) {
            return authenticator.checkPassword(name, password).orElse(null);
        }
        PasswordHash hash = Optional.ofNullable(account)
                .flatMap(Account::passwordHash)
                .map(PasswordHash::parse)
                .orElse(PasswordHash.DECOY);
        return hash.matches(password) ? account : null;
    }

    /** Runs work that hashes a password, for a caller who is not banned. */
    <T> CompletableFuture<T> hash(Protocol protocol, InetSocketAddress from, Callable<T> work) {
        CompletableFuture<T> result = new CompletableFuture<>();
        try {
            hashing.execute(() -> {
                try {
                    // Asked only now, so that guesses queued on many connections at once are stopped too.
                    if (gatekeeper.isBanned(from.getAddress())) {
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
