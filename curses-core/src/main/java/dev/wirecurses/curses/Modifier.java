package dev.wirecurses.curses;

/** A key held down together with another key or a mouse button. */
public enum Modifier {
    CTRL,
    ALT,
    SHIFT,
    /** The Windows or Command key. Few terminals report it. */
    SUPER
}
