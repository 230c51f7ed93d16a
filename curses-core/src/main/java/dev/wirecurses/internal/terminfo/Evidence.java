package dev.wirecurses.internal.terminfo;

/** What a terminal can be recognised by, from the least telling to the most. */
public enum Evidence {
    TERM("TERM"),
    /** The first name that a MUD client gives over telnet. */
    CLIENT("telnet name"),
    /** The parameters of the answer to {@code CSI c}. */
    PRIMARY("device attributes"),
    /** The parameters of the answer to {@code CSI > c}. */
    SECONDARY("secondary attributes"),
    /** The text of the answer to {@code CSI > q}. */
    VERSION("XTVERSION");

    private final String description;

    Evidence(String description) {
        this.description = description;
    }

    String description() {
        return description;
    }
}
