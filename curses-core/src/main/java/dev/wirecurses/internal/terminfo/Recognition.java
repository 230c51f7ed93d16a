package dev.wirecurses.internal.terminfo;

import org.jspecify.annotations.Nullable;

/**
 * Which known terminal the caller has, and what gave it away.
 *
 * @param terminal null if no clue has matched; the evidence is then the most telling that was heard
 * @param evidence printable ASCII
 */
public record Recognition(@Nullable KnownTerminal terminal, Evidence clue, String evidence) {
    static Recognition of(Evidence clue, String evidence) {
        return new Recognition(KnownTerminals.find(clue, evidence), clue, evidence);
    }

    /** A match beats none, and otherwise the more telling clue wins. */
    boolean overrules(Recognition earlier) {
        if ((terminal == null) != (earlier.terminal == null)) {
            return terminal != null;
        }
        return clue.compareTo(earlier.clue) > 0;
    }

    boolean has(TerminalTrait trait) {
        return terminal != null && terminal.traits().contains(trait);
    }

    /** For people to read: {@code XTVERSION kitty(0.26.5)}. */
    public String reason() {
        return clue.description() + " " + evidence;
    }
}
