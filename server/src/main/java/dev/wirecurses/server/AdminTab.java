package dev.wirecurses.server;

import dev.wirecurses.widgets.Ui;
import dev.wirecurses.widgets.Widget;
import java.time.Duration;

/** A page of your own in the {@link AdminConsole}. */
@FunctionalInterface
public interface AdminTab {
    /**
     * Makes the page for one admin, on their thread, when they first turn to it. If this, the page or one of its actions
     * throws, the exception is logged and the console goes back to its first tab.
     */
    Widget open(Context context);

    /** What the console gives a tab. Call it on the admin's thread. Later releases may add methods. */
    interface Context {
        /** The admin's interface, for dialogs and for posts from other threads. */
        Ui ui();

        /** The admin's own session. */
        Session session();

        /** Runs an action each time the admin turns to this tab, and then at a steady rate until they turn away. */
        void whileShown(Duration period, Runnable action);

        /**
         * Logs what the admin has done, with who they are, and shows it to them. Control characters are escaped.
         *
         * @param action words that follow the admin's name, such as {@code "paused the queue"}
         */
        void audit(String action);
    }
}
