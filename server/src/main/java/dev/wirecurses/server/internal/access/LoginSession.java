package dev.wirecurses.server.internal.access;

import dev.wirecurses.server.Session;
import dev.wirecurses.server.SshKey;
import java.util.Optional;
import java.util.Set;

/** A session whose caller can log in during it. */
public interface LoginSession extends Session {
    /** The caller has given an account's password, or has just made the account. */
    void loggedInAs(Identity identity);

    /** Who the caller is now. */
    Identity identity();

    /** The caller has changed their own password, so their session is not one that the old password opened. */
    void passwordChanged(String hash);

    @Override
    default String user() {
        return identity().name();
    }

    @Override
    default boolean isGuest() {
        return identity().guest();
    }

    @Override
    default Optional<String> account() {
        return Optional.ofNullable(identity().account());
    }

    @Override
    default Set<String> roles() {
        return identity().roles();
    }

    @Override
    default Optional<SshKey> key() {
        return Optional.ofNullable(identity().key());
    }
}
