package dev.wirecurses.internal.terminfo;

/** What a terminal has beyond its entry, or gets wrong. */
public enum TerminalTrait {
    /** Takes text for its clipboard by OSC 52. */
    CLIPBOARD,
    /** Draws emoji that are joined by U+200D as one picture of two cells. */
    JOINED_CLUSTERS,
    /** Gives two cells to the characters whose East Asian width is ambiguous. */
    AMBIGUOUS_WIDE,
    /** Shows LF as CR LF. */
    NEWLINE_RETURNS,
    /** Spoils the row when it deletes a character. */
    BROKEN_DELETE,
    /** Is safe to ask for its secondary attributes and its background, though not like xterm otherwise. */
    SHORT_QUERIES,
    /** Sends some editing keys as its entry says only while the keypad is in application mode. */
    NEEDS_APPLICATION_KEYPAD,
    /** Keeps a lone ESC until the next key while the mouse is tracked. */
    MOUSE_HOLDS_ESCAPE,
    /** Passes the question of the background on, so that this answer comes after the one that should be last. */
    LATE_BACKGROUND,
    /** Cannot move its cursor, whatever its entry says. */
    CURSORLESS,
    /** Edits a line by itself, and may write over one that we leave open. */
    WHOLE_LINES,
    /** The caller or the app has asked for line mode. */
    LINE_MODE
}
