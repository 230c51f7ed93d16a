package dev.wirecurses.server;

import dev.wirecurses.curses.Screen;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One caller's visit. Who they are can change during it, through {@link Accounts}. Any thread may call these methods,
 * except {@link #open}. Later releases may add methods.
 */
public interface Session {
    /** The role of callers who proved a key listed in the admin keys. Nothing else grants it. */
    String ADMIN = "admin";

    /** A short random text that marks this session's lines in the log. */
    String id();

    /** The caller's screen, which belongs to the app's thread. */
    Screen screen();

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

    /** How the caller is connected. */
    Protocol protocol();

    /** The key that the caller proved to hold, if they came in by one. */
    Optional<SshKey> key();

    /**
     * The keys that the caller's client tried and the server did not know. They are unproven: good for asking "link
     * this key?", and no evidence of who the caller is.
     */
    List<SshKey> offeredKeys();

    /** The named apps that this caller may open now, in the order they were added. */
    List<NamedApp> apps();

    /**
     * Runs another app on this thread and screen, and returns when it does.
     *
     * @throws IllegalArgumentException if the name is not that of one of {@link #apps}
     * @throws Exception whatever the app throws
     */
    void open(String name) throws Exception;
}
