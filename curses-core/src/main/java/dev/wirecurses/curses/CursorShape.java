package dev.wirecurses.curses;

/** How the cursor looks. A terminal that cannot change its shape shows its usual one. */
public enum CursorShape {
    HIDDEN,
    /** Whatever the caller has configured. */
    DEFAULT,
    BLINKING_BLOCK,
    BLOCK,
    BLINKING_UNDERLINE,
    UNDERLINE,
    BLINKING_BAR,
    BAR
}
