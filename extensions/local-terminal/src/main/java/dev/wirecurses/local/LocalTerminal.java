package dev.wirecurses.local;

import dev.wirecurses.curses.DisconnectedException;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.curses.Shutdown;
import dev.wirecurses.local.internal.TtyScreen;
import dev.wirecurses.xopen.Curses;
import java.time.Duration;

/**
 * The terminal that started this process, as a {@link Screen}.
 *
 * <pre>{@code
 * try (LocalTerminal terminal = LocalTerminal.open()) {
 *     Screen screen = terminal.screen();
 *     screen.window().put(1, 2, "Hello", Style.DEFAULT.bold());
 *     screen.readKey();
 * }
 * }</pre>
 *
 * <p>If it is never closed, the terminal is put back when the JVM exits, or when the thread that opened it ends. So open
 * it on the thread that will use it.
 */
public final class LocalTerminal implements AutoCloseable {
    private final TtyScreen tty;

    private LocalTerminal(TtyScreen tty) {
        this.tty = tty;
    }

    /** Returns whether standard input and standard output are both a terminal. */
    public static boolean isAvailable() {
        return TtyScreen.isAvailable();
    }

    /**
     * Takes the terminal. If the calling thread has no screen for the C-named functions, this becomes it.
     *
     * @throws IllegalStateException if there is {@linkplain #isAvailable no terminal}, or it is already open
     */
    public static LocalTerminal open() {
        TtyScreen tty = TtyScreen.open();
        if (Curses.stdscr() == null) {
            Curses.set_term(tty.screen());
        }
        return new LocalTerminal(tty);
    }

    /** Returns the screen, which belongs to one thread as any other does. */
    public Screen screen() {
        return tty.screen();
    }

    /**
     * Does what Ctrl+Z does to other programs: restores the terminal and stops the job. When the shell continues it, the
     * screen is repainted and this returns. To the object API Ctrl+Z is a key, so call this on reading it.
     */
    public void suspend() {
        tty.stopJob();
    }

    /**
     * Sends the app a {@link Shutdown} event, gives it this long to close the terminal, and then closes it. Call it from
     * another thread than the app's.
     */
    public void stop(Duration grace) {
        tty.stop(grace);
    }

    /**
     * Puts the terminal back as it was. From then on the screen throws {@link DisconnectedException}, and the terminal
     * can be opened again. Any thread may call it, any number of times.
     */
    @Override
    public void close() {
        tty.close();
        Screen current = Curses.set_term(null);
        if (!screen().equals(current)) {
            Curses.set_term(current);
        }
    }
}
