package dev.wirecurses.server;

import java.net.InetSocketAddress;
import java.util.Optional;
import java.util.Set;

/**
 * Who is behind a {@link Session} or an {@link Invocation}, for code that serves both. Any thread may call these
 * methods. Later releases may add more.
 */
public interface Caller {
    /** A short random text that marks this visit's lines in the log. */
    String id();

    /**
     * A name to show, in printable ASCII. Guests, and holders of a key that is only listed in a file, choose theirs,
     * though never an account's. To key data by caller, use {@link #account}.
     */
    String user();

    /** Whether the caller has proved nothing about who they are. */
    boolean isGuest();

    /** The name of the account that the caller is logged in to. */
    Optional<String> account();

    /** The caller's roles. A guest has none. */
    Set<String> roles();

    /** Where the caller is. Behind a trusted proxy, this is the address that the proxy gave. */
    InetSocketAddress address();

    /** The key that the caller proved to hold, if they came in by one. */
    Optional<SshKey> key();
}
