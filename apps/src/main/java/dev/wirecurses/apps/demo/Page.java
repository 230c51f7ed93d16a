package dev.wirecurses.apps.demo;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Window;
import dev.wirecurses.widgets.Theme;

/** One topic of the tour. A page keeps one caller's state. */
interface Page {
    String title();

    /** The page's own keys, for the footer. */
    default String hint() {
        return "";
    }

    /** Draws on a window that has just been erased. The theme is the same object until the terminal changes. */
    void draw(Window body, Theme theme);

    /** Whether {@link #tick} should be called while the page is shown. A still page causes no wake-ups. */
    default boolean moves() {
        return false;
    }

    default void tick() {}

    /** Takes an event that the tour has no use for. */
    default void handle(Event event) {}

    /** The tour has gone on to another page. */
    default void leave() {}
}
