package dev.wirecurses.widgets;

/** What a piece of a widget is for. A {@link Theme} gives each role its style. */
public enum Role {
    /** Ordinary text. Its colours lie beneath everything else. */
    TEXT,
    /** Placeholders, descriptions and counts. */
    MUTED,
    /** What should catch the eye: graphs, progress, the focused label. */
    ACCENT,
    /** The title of a box or dialog. */
    TITLE,
    /** Borders, rules and the track of a scroll bar. */
    BORDER,
    /** The border of a box with the focus inside. */
    FOCUSED_BORDER,
    /** A table's column titles. */
    HEADER,
    /** The focused row, button or tab. */
    SELECTED,
    /** The chosen row while the focus is elsewhere. */
    SELECTED_UNFOCUSED,
    /** The text and the empty part of a text field. */
    FIELD,
    /** The name of a key. */
    KEY,
    /** What a search found. */
    MATCH,
    /** All is well. */
    GOOD,
    /** Worth a look. */
    WARNING,
    /** Something is wrong. */
    ERROR
}
