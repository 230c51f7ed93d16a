package dev.wirecurses.internal.host;

import dev.wirecurses.curses.Screen;
import dev.wirecurses.internal.screen.ScreenState;
import java.util.ServiceLoader;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Finds the screen on the process's own terminal for the C-named functions. A process has at most one. */
public final class LocalScreens {
    private static final AtomicInteger SERVERS = new AtomicInteger();
    private static volatile @Nullable LocalScreen open;

    private LocalScreens() {}

    /**
     * Notes that the process runs a server, until the result is closed. Meanwhile a stray {@code initscr} on one of an
     * app's other threads must not take the operator's terminal.
     */
    public static AutoCloseable serverRuns() {
        SERVERS.incrementAndGet();
        return SERVERS::decrementAndGet;
    }

    /** The screen for {@code initscr} outside a session. Null with no extension or no terminal, and beside a server. */
    public static @Nullable LocalScreen forInitscr() {
        if (SERVERS.get() > 0) {
            return null;
        }
        return ServiceLoader.load(LocalScreenProvider.class, LocalScreens.class.getClassLoader())
                .findFirst()
                .map(LocalScreenProvider::open)
                .orElse(null);
    }

    /**
     * Comes before a read. After endwin nothing listens to the process's own terminal, so it is taken until {@link
     * #endRead}. These are two calls, since a lambda round the read would add to the stack that each idle session keeps.
     */
    public static @Nullable LocalScreen beginRead(ScreenState state) {
        LocalScreen released = state.compositor().isSuspended() ? of(state.screen()) : null;
        if (released != null) {
            released.acquire();
        }
        return released;
    }

    /** Takes what {@link #beginRead} returned. */
    public static void endRead(@Nullable LocalScreen released) {
        if (released != null) {
            released.release(() -> {});
        }
    }

    /** The extension has opened a screen, or with null, has closed it. */
    public static void setOpen(@Nullable LocalScreen screen) {
        open = screen;
    }

    /** The local side of a screen, or null if it is any other kind. */
    public static @Nullable LocalScreen of(Screen screen) {
        LocalScreen local = open;
        return local != null && local.screen().equals(screen) ? local : null;
    }
}
