package dev.wirecurses.internal.host;

import dev.wirecurses.curses.Screen;

/**
 * A screen on the terminal that started the process. Unlike a caller's, that terminal has a driver and is shared with a
 * shell. Each method returns when its work is done.
 */
public interface LocalScreen {
    Screen screen();

    /** {@code endwin}: sends what has been refreshed, runs {@code suspend}, and puts the driver's settings back. */
    void release(Runnable suspend);

    /** Reads the keyboard again after {@link #release}. A refresh does that by itself. */
    void acquire();

    /** Ctrl+Z: gives the terminal to the shell and stops the job, until the shell continues it. */
    void stopJob();

    /** Restores the terminal and ends the screen. */
    void close();
}
