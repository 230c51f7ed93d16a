package dev.wirecurses.server;

import java.util.Optional;

/**
 * Lets in people whom the embedding program knows. It is asked about names and keys that the key files and the account
 * store do not have. The server takes the name and roles from the {@link Account} that it returns.
 */
@FunctionalInterface
public interface Authenticator {
    /**
     * Checks a password. It runs off the event loops and may block.
     *
     * @throws Exception which is logged; the caller is refused, and no failure is counted against them
     */
    Optional<Account> checkPassword(String name, String password) throws Exception;

    /**
     * Says whose key this is. It runs on an event loop and must not block. It is also asked about keys that the caller
     * has not proved to hold, so do not take a call for a login.
     */
    default Optional<Account> checkKey(String name, SshKey key) {
        return Optional.empty();
    }

    /**
     * Whether this name may be one of yours, so that no guest or sign-up can have it. It runs on an event loop and must
     * not block. By default every name may be, and guests must call themselves {@code guest}.
     */
    default boolean claims(String name) {
        return true;
    }

    /**
     * Whether someone whom you once let in is still one of yours. If not, their connection opens no further session, and
     * with guests off the accounts that they made in apps stop working. It runs on an event loop and must not block.
     */
    default boolean stillKnows(String name) {
        return true;
    }
}
