package dev.wirecurses.server;

import dev.wirecurses.curses.Screen;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One caller's visit. Who they are can change during it, through {@link Accounts}. Any thread may call these methods,
 * except {@link #open}, {@link #resume} and {@link #endWith}. Later releases may add methods.
 */
public interface Session extends Caller {
    /** The role of callers who proved a key listed in the admin keys. Nothing else grants it. */
    String ADMIN = "admin";

    /**
     * Another session of the same caller's, which they could go back to.
     *
     * @param id its {@link Session#id}
     * @param app the name of the app that it shows
     * @param dropped false if the server still takes its line to be up
     * @param since when it dropped, or else when its line was connected
     */
    record Resumable(String id, String app, boolean dropped, Instant since) {}

    /** Something that an app holds for its caller apart from the screen; see {@link Session#lease}. */
    interface Lease extends AutoCloseable {
        /** Gives the memory back, and cancels the action. Any thread may call it, any number of times. */
        @Override
        void close();
    }

    @Override
    String id();

    /** The caller's screen, which belongs to the app's thread. */
    Screen screen();

    @Override
    String user();

    @Override
    boolean isGuest();

    @Override
    Optional<String> account();

    @Override
    Set<String> roles();

    @Override
    InetSocketAddress address();

    /** How the caller is connected. */
    Protocol protocol();

    @Override
    Optional<SshKey> key();

    /**
     * The keys that the caller's client tried and the server did not know. They are unproven: good for asking "link
     * this key?", and no evidence of who the caller is.
     */
    List<SshKey> offeredKeys();

    /** The named apps that this caller may open now, in the order they were added. A key with a forced command has none. */
    List<NamedApp> apps();

    /**
     * Runs another app on this thread and screen, and returns when it does.
     *
     * @throws IllegalArgumentException if the name is not that of one of {@link #apps}
     * @throws Exception whatever the app throws
     */
    void open(String name) throws Exception;

    /** The session that the caller could {@link #resume}: their latest dropped one, or else their latest live one. */
    default Optional<Resumable> resumable() {
        return Optional.empty();
    }

    /**
     * Moves the caller's terminal to the {@linkplain #resumable other session}, and ends this one as if they had left:
     * the next read or refresh throws {@link dev.wirecurses.curses.DisconnectedException}.
     *
     * @return false if that session has ended or is not theirs, in which case nothing has changed
     */
    default boolean resume(Resumable other) {
        return false;
    }

    /**
     * Whether the line has dropped and the app is {@linkplain App#isResumable living on} with nobody looking. A game
     * should pause then, and a reader should not take what it draws to have been seen.
     */
    default boolean isDropped() {
        return false;
    }

    /**
     * With false, makes a resumable app count as one that is not, until it calls this with true. Use it while showing
     * something that is not worth coming back to, such as the offer of another session.
     */
    default void keepIfDropped(boolean keep) {}

    /**
     * Sets the exit status that an SSH caller gets when this app returns, and text to leave on the terminal once it has
     * been restored. Call it from the app's thread.
     *
     * @param status from 0 to 255
     * @param text up to 65,536 characters, in any number of lines, or "" for none
     * @return false, with nothing set, if another app has opened this one, so that the session goes on after it
     */
    default boolean endWith(int status, String text) {
        return false;
    }

    /**
     * Counts memory against the server's budget, for something such as a process that must not outlive the session.
     *
     * @param onEnd runs if the session ends before the lease is closed, on any thread, and must not block
     * @return nothing if memory is short or the session has ended
     */
    default Optional<Lease> lease(long bytes, Runnable onEnd) {
        return Optional.of(() -> {});
    }
}
